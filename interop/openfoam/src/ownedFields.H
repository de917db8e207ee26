// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_ownedFields_H
#define visc_ownedFields_H

#include "forks.H"

namespace Foam
{
namespace visc
{

//- In place of the index of a patch.
const label allCells = -1;


inline const scalarField& valuesOf(const volScalarField& field, const label patchi)
{
    return patchi == allCells ? field.primitiveField() : static_cast<const scalarField&>(field.boundaryField()[patchi]);
}


inline scalarField& valuesToSet(volScalarField& field, const label patchi)
{
    return patchi == allCells ? field.primitiveFieldRef() : static_cast<scalarField&>(field.boundaryFieldRef()[patchi]);
}


//- It is registered, so OpenFOAM maps it when the mesh changes. The caller owns it.
inline volScalarField* newZeroField
(
    const word& name,
    const fvMesh& mesh,
    const dimensionSet& dimensions,
    const bool isWritten,
    const word& patchType = "calculated"
)
{
    const IOobject::writeOption writing = isWritten ? IOobject::AUTO_WRITE : IOobject::NO_WRITE;
    const IOobject file(name, currentTimeName(mesh.time()), mesh, IOobject::NO_READ, writing);
    return new volScalarField(file, mesh, dimensionedScalar(name, dimensions, 0.0), patchType);
}


//- OpenFOAM would leave the second field of a name unregistered, and so unwritten, without a word.
inline void stopIfNameIsTaken(const word& name, const fvMesh& mesh, const char* remedy)
{
    if (mesh.foundObject<regIOobject>(name))
    {
        FatalErrorInFunction
            << "viscosityKernel: the plugin keeps a field " << name << ", but this run already has one of that name." << nl
            << remedy << exit(FatalError);
    }
}

}
}

#endif
