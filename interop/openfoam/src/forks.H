// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_forks_H
#define visc_forks_H

#include "Time.H"
#include "coupledFvPatch.H"
#include "transformField.H"
#include "volFields.H"

namespace Foam
{
namespace visc
{

// What openfoam.com, which defines OPENFOAM, and openfoam.org spell differently.

#ifdef OPENFOAM

inline word currentTimeName(const Time& runTime)
{
    return runTime.timeName();
}

template<class Field>
bool holdsField(IOobject file)
{
    return file.typeHeaderOk<Field>();
}

inline const tokenList& gradientScheme(const fvMesh& mesh, const word& name)
{
    return mesh.gradScheme(name);
}

inline bool isCached(const fvMesh& mesh, const word& name)
{
    return mesh.cache(name);
}

inline void turnFromNeighbour(const coupledFvPatch& patch, tensorField& values)
{
    if (!patch.parallel())
    {
        transform(values, patch.forwardT(), values);
    }
}

#else

inline word currentTimeName(const Time& runTime)
{
    return runTime.name();
}

template<class Field>
bool holdsField(const IOobject& file)
{
    return typeIOobject<Field>(file).headerOk();
}

inline const tokenList& gradientScheme(const fvMesh& mesh, const word& name)
{
    return mesh.schemes().grad(name);
}

inline bool isCached(const fvMesh& mesh, const word& name)
{
    return mesh.solution().cache(name);
}

inline void turnFromNeighbour(const coupledFvPatch& patch, tensorField& values)
{
    patch.transform().transform(values, values);
}

#endif

}
}

#endif
