// SPDX-License-Identifier: GPL-3.0-or-later

#include "forks.H"
#include "solverWarnings.H"

#include "addToRunTimeSelectionTable.H"
#include "viscosityModel.H"

namespace Foam
{
namespace viscosityModels
{

//- The hook of the incompressible solvers: transportModel viscosityKernel.
class viscosityKernel
:
    public viscosityModel
{
    //- Mutable because the const nu() may be the first call after an input appears.
    mutable visc::viscosityField field_;

    //- A solver of two phases calls the fields nu1 and nu2, so there only the dictionary has the phase's name.
    static word phaseOf(const word& name, const dictionary& properties)
    {
        const word group = IOobject::group(name);
        return group.empty() && visc::describesPhase(properties) ? properties.dictName() : group;
    }

public:

    TypeName("viscosityKernel");

    viscosityKernel
    (
        const word& name,
        const dictionary& properties,
        const volVectorField& U,
        const surfaceScalarField& phi
    )
    :
        viscosityModel(name, properties, U, phi),
        field_(name, visc::coeffsIn(properties), U, visc::viscosityField::quantity::kinematic, phaseOf(name, properties))
    {
        visc::warnOfSolverTraps(properties, field_, U.time());
    }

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
    }

    bool read(const dictionary& properties) override
    {
        viscosityModel::read(properties);
        field_.read(visc::coeffsIn(properties));
        visc::warnOfSolverTraps(properties, field_, U_.time());
        return true;
    }
};


defineTypeNameAndDebug(viscosityKernel, 0);
addToRunTimeSelectionTable(viscosityModel, viscosityKernel, dictionary);

}
}
