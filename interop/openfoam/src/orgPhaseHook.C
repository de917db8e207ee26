// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverWarnings.H"

#include "addToRunTimeSelectionTable.H"
#include "viscosityModel.H"

namespace Foam
{
namespace viscosityModels
{

//- openfoam.org's hook in physicalProperties, for an incompressible fluid or phase: viscosityModel viscosityKernel.
class viscosityKernel
:
    public viscosityModel
{
    //- Mutable because the const nu() may be the first call after an input appears.
    mutable visc::viscosityField field_;

    bool warningsAreDue_;

    const dictionary& coeffs() const
    {
        return visc::coeffsIn(*this);
    }

public:

    TypeName("viscosityKernel");

    viscosityKernel(const fvMesh& mesh, const word& group)
    :
        viscosityModel(mesh, group),
        // By name, because the VoF solvers build their mixture before they read U.
        field_(IOobject::groupName("nu", group), coeffs(), {mesh, "U"}, visc::viscosityField::quantity::kinematic, group),
        warningsAreDue_(true)
    {}

    tmp<volScalarField> nu() const override
    {
        return field_.value();
    }

    tmp<scalarField> nu(const label patchi) const override
    {
        return field_.value().boundaryField()[patchi];
    }

    void correct() override
    {
        field_.update();

        // The warnings need the temperatures of an update, and a relaxed restart makes none before its first step.
        if (warningsAreDue_ && time().timeIndex() != time().startTimeIndex())
        {
            visc::warnOfSolverTraps(*this, field_, time());
            warningsAreDue_ = false;
        }
    }

    bool read() override
    {
        if (!viscosityModel::read())
        {
            return false;
        }
        field_.read(coeffs());
        warningsAreDue_ = true;
        return true;
    }
};


defineTypeNameAndDebug(viscosityKernel, 0);
addToRunTimeSelectionTable(viscosityModel, viscosityKernel, dictionary);

}
}
