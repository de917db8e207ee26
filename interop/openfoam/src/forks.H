// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_forks_H
#define visc_forks_H

#include "Time.H"
#include "cyclicFvPatch.H"
#include "transformField.H"
#include "volFields.H"

#ifdef OPENFOAM
    #include "StringStream.H"
#else
    #include "IStringStream.H"
#endif

#if !defined(OPENFOAM) && !defined(VISC_ORG)
    #error "Neither OPENFOAM nor VISC_ORG is defined: build the plugin with its Allwmake."
#endif

namespace Foam
{
namespace visc
{

// What the forks spell differently. openfoam.com defines OPENFOAM, and Make/options.org sets VISC_ORG to the version.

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

inline const dictionary& schemeEntries(const fvMesh& mesh)
{
    return mesh.schemesDict();
}

inline const dictionary& solutionEntries(const fvMesh& mesh)
{
    return mesh.solutionDict();
}

const char* const sourcesFile = "fvOptions";

inline void turnFromNeighbour(const coupledFvPatch& patch, tensorField& values)
{
    if (!patch.parallel())
    {
        transform(values, patch.forwardT(), values);
    }
}

inline label neighbourPatchIndex(const cyclicFvPatch& patch)
{
    return patch.neighbPatchID();
}

inline dictionary functionObjectEntries(const Time& runTime)
{
    return runTime.controlDict().subOrEmptyDict("functions");
}

//- Whether a scalarTransport function object with these entries takes its diffusivity from the solver's nu.
inline bool diffusesWithNu(const dictionary& transport)
{
    return !transport.found("D") && !transport.found("nut") && transport.lookupOrDefault<scalar>("alphaD", 1) != 0;
}

//- The entries that make it take a constant.
inline std::string constantDiffusivityHint()
{
    return "D <thermal diffusivity in m^2/s>;";
}

//- How to have a function object of this name solve for a field. It continues a sentence, and ends its last line.
inline std::string transportHint(const std::string& functionName, const std::string& field)
{
    return
        "add to functions in controlDict:\n"
        "    " + functionName + " { type scalarTransport; libs (\"libsolverFunctionObjects.so\"); field " + field
      + "; D <diffusivity in m^2/s>; }\n";
}

//- The stock source that registers a liquid fraction, and the file that selects it.
inline std::string meltingSourceHint()
{
    return "solidificationMeltingSource in fvOptions";
}

//- Whether the dictionary that selects a viscosity model is a phase's. A single fluid's is a whole file.
inline bool describesPhase(const dictionary& properties)
{
    return !dynamic_cast<const regIOobject*>(&properties);
}

//- Whether that dictionary belongs to a solver that takes thermal diffusivity as nu/Pr.
inline bool selectsBoussinesqConduction(const dictionary& properties)
{
    return properties.found("Pr");
}

#else

inline word currentTimeName(const Time& runTime)
{
    #if VISC_ORG >= 11
    return runTime.name();
    #else
    return runTime.timeName();
    #endif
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

inline const dictionary& schemeEntries(const fvMesh& mesh)
{
    return mesh.schemes().dict();
}

inline const dictionary& solutionEntries(const fvMesh& mesh)
{
    return mesh.solution().dict();
}

const char* const sourcesFile = "fvModels";

inline void turnFromNeighbour(const coupledFvPatch& patch, tensorField& values)
{
    patch.transform().transform(values, values);
}

inline label neighbourPatchIndex(const cyclicFvPatch& patch)
{
    #if VISC_ORG >= 12
    return patch.nbrPatchIndex();
    #else
    return patch.nbrPatchID();
    #endif
}

inline dictionary functionObjectEntries(const Time& runTime)
{
    #if VISC_ORG >= 12
    return static_cast<const dictionary&>(runTime.functionObjects());
    #else
    return runTime.controlDict().subOrEmptyDict("functions");
    #endif
}

inline std::string diffusivityKeyword()
{
    return VISC_ORG >= 11 ? "diffusivity" : "diffusion";
}

inline bool diffusesWithNu(const dictionary& transport)
{
    const word source = transport.lookupOrDefault<word>(diffusivityKeyword(), "none");
    return source == "viscosity" && transport.lookupOrDefault<scalar>("alphal", 1) != 0;
}

inline std::string constantDiffusivityHint()
{
    return diffusivityKeyword() + " constant; D <thermal diffusivity in m^2/s>;";
}

inline std::string transportHint(const std::string&, const std::string& field)
{
    const std::string place = VISC_ORG >= 12 ? "system/functions" : "functions in system/controlDict";
    const std::string arguments = field + ", " + diffusivityKeyword() + "=constant, D=<diffusivity in m^2/s>";
    return
        "add to " + place + ":\n"
        "    #includeFunc scalarTransport(" + arguments + ")\n"
        "to system/fvSchemes:\n"
        "    divSchemes { div(phi," + field + ") Gauss limitedLinear 1; }\n"
        "and to system/fvSolution:\n"
        "    solvers { \"" + field + "(Final)?\" { solver PBiCGStab; preconditioner DILU; tolerance 1e-9; } }\n";
}

inline std::string meltingSourceHint()
{
    return VISC_ORG >= 12 ? "solidificationMelting in fvModels" : "solidificationMeltingSource in fvModels";
}

//- A phase has a file of its own, such as physicalProperties.melt.
inline bool describesPhase(const dictionary& properties)
{
    const auto* file = dynamic_cast<const regIOobject*>(&properties);
    return file && !file->group().empty();
}

//- Boussinesq flow is thermo-based here.
inline bool selectsBoussinesqConduction(const dictionary&)
{
    return false;
}

#endif

}
}

#endif
