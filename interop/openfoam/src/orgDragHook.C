// SPDX-License-Identifier: GPL-3.0-or-later

#include "dragSource.H"

#include "addToRunTimeSelectionTable.H"
#include "fvModel.H"

namespace Foam
{
namespace fv
{

//- openfoam.org's hook in fvModels: type viscosityKernelDrag.
class viscosityKernelDrag
:
    public fvModel
{
    visc::dragSource source_;

public:

    TypeName("viscosityKernelDrag");

    #if VISC_ORG >= 11
    viscosityKernelDrag(const word& name, const word& modelType, const fvMesh& mesh, const dictionary& entries)
    :
        fvModel(name, modelType, mesh, entries),
    #else
    viscosityKernelDrag(const word& name, const word& modelType, const dictionary& entries, const fvMesh& mesh)
    :
        fvModel(name, modelType, entries, mesh),
    #endif
        source_(name, entries)
    {}

    wordList addSupFields() const override
    {
        return wordList(1, source_.UName());
    }

    // One each for a kinematic equation, one with a density, and that of a phase.
    using fvModel::addSup;

    #if VISC_ORG >= 12
    void addSup(const volVectorField&, fvMatrix<vector>& equation) const override
    {
        source_.addTo(equation);
    }

    void addSup(const volScalarField&, const volVectorField&, fvMatrix<vector>& equation) const override
    {
        source_.addTo(equation);
    }

    void addSup(const volScalarField&, const volScalarField&, const volVectorField&, fvMatrix<vector>& equation) const override
    {
        source_.addTo(equation);
    }
    #else
    void addSup(fvMatrix<vector>& equation, const word&) const override
    {
        source_.addTo(equation);
    }

    void addSup(const volScalarField&, fvMatrix<vector>& equation, const word&) const override
    {
        source_.addTo(equation);
    }

    void addSup(const volScalarField&, const volScalarField&, fvMatrix<vector>& equation, const word&) const override
    {
        source_.addTo(equation);
    }
    #endif

    // It keeps nothing that depends on the mesh.
    bool movePoints() override
    {
        return true;
    }

    void topoChange(const polyTopoChangeMap&) override
    {}

    void mapMesh(const polyMeshMap&) override
    {}

    void distribute(const polyDistributionMap&) override
    {}

    bool read(const dictionary& entries) override
    {
        source_ = visc::dragSource(name(), entries);
        return fvModel::read(entries);
    }
};


defineTypeNameAndDebug(viscosityKernelDrag, 0);
addToRunTimeSelectionTable(fvModel, viscosityKernelDrag, dictionary);

}
}
