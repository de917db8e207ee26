// SPDX-License-Identifier: GPL-3.0-or-later

#include "dragSource.H"

#include "addToRunTimeSelectionTable.H"
#include "fvOption.H"

namespace Foam
{
namespace fv
{

//- openfoam.com's hook in fvOptions: type viscosityKernelDrag.
class viscosityKernelDrag
:
    public option
{
    visc::dragSource source_;

    void selectVelocity()
    {
        fieldNames_ = wordList(1, source_.UName());
        applied_.setSize(1, false);
    }

public:

    TypeName("viscosityKernelDrag");

    viscosityKernelDrag(const word& name, const word& modelType, const dictionary& entries, const fvMesh& mesh)
    :
        option(name, modelType, entries, mesh),
        source_(name, entries)
    {
        selectVelocity();
    }

    // The base hands the equation of a phase on to the second of these.
    using option::addSup;

    void addSup(fvMatrix<vector>& equation, const label) override
    {
        source_.addTo(equation);
    }

    void addSup(const volScalarField&, fvMatrix<vector>& equation, const label) override
    {
        source_.addTo(equation);
    }

    bool read(const dictionary& entries) override
    {
        source_ = visc::dragSource(name(), entries);
        selectVelocity();
        return option::read(entries);
    }
};


defineTypeNameAndDebug(viscosityKernelDrag, 0);
addToRunTimeSelectionTable(option, viscosityKernelDrag, dictionary);

}
}
