// SPDX-License-Identifier: GPL-3.0-or-later
//
// Warns of entries for the plugin in places where the solver does not look for them.
//
// A solver that ignores an entry never calls the plugin. So the check runs as the library loads, on the case's files.

#include "caseDictionaries.H"
#include "entryText.H"

#include "OSspecific.H"
#include "Pstream.H"

#include <cerrno>
#include <vector>

namespace Foam
{
namespace visc
{
namespace
{

//- A dictionary that names the plugin or holds its coefficients.
struct pluginEntry
{
    const fileName& file;
    const dictionary& wholeFile;

    //- The sub-dictionaries that lead to it. Empty at the top of the file.
    const std::vector<std::string>& blocks;

    const dictionary& dict;

    bool isIn(const char* fileStem) const
    {
        return fileName(file.name()).lessExt() == fileStem;
    }

    bool isAt(const std::vector<std::string>& place) const
    {
        return blocks == place;
    }
};


//- Empty unless the entry is there, and is one word, quoted or not.
std::string wordAt(const dictionary& dict, const char* key)
{
    for (const entry& item : dict)
    {
        if (item.keyword() == key)
        {
            return textOf(onlyToken(item));
        }
    }
    return "";
}


bool selectsPlugin(const dictionary& dict, const char* key)
{
    return wordAt(dict, key) == "viscosityKernel";
}


//- The C library knows the program's name. openfoam.org does not put it into the environment.
bool isIcoFoam()
{
    return std::string(program_invocation_short_name) == "icoFoam";
}


bool mentionsPlugin(const dictionary& dict)
{
    return
        dict.isDict("viscosityKernelCoeffs")
     || selectsPlugin(dict, "transportModel")
     || selectsPlugin(dict, "laminarModel")
     || selectsPlugin(dict, "viscosityModel")
     || selectsPlugin(dict, "model");
}


#ifdef OPENFOAM

std::string whyIgnoredInTransport(const pluginEntry& found)
{
    const bool isMixture = found.wholeFile.found("phases");
    const std::string thermoFile = "thermophysicalProperties" + (found.blocks.empty() ? "" : "." + found.blocks.back());

    if (!selectsPlugin(found.dict, "transportModel"))
    {
        return "nothing beside it selects the plugin. Write transportModel viscosityKernel; there.";
    }
    if (isMixture && found.blocks.empty())
    {
        return "each phase has its own model. Move the entries into the melt's dictionary.";
    }
    if (isFile(found.file.path()/thermoFile))
    {
        return
            "a thermo-based solver takes its viscosity from " + thermoFile
          + ". Move viscosityKernelCoeffs there, and write type kernelRhoThermo; in thermoType.";
    }
    if (isIcoFoam())
    {
        return "icoFoam reads one constant nu. Run nonNewtonianIcoFoam or pimpleFoam.";
    }
    return "";
}


std::string whyIgnoredInTurbulence(const pluginEntry& found)
{
    const std::string simulation = wordAt(found.wholeFile, "simulationType");
    if (simulation != "laminar")
    {
        return
            "simulationType is " + simulation + ", and only laminar takes the plugin from this file. Select it with"
            " transportModel viscosityKernel; in transportProperties, or type kernelRhoThermo; in thermoType.";
    }
    if (!found.isAt({"laminar"}) || !(selectsPlugin(found.dict, "laminarModel") || selectsPlugin(found.dict, "model")))
    {
        return "it is read only as laminar { laminarModel viscosityKernel; viscosityKernelCoeffs { ... } }.";
    }
    return "";
}


std::string whyIgnoredInThermo(const pluginEntry& found)
{
    const std::string package =
        found.wholeFile.isDict("thermoType")
      ? wordAt(found.wholeFile.subDict("thermoType"), "type")
      : wordAt(found.wholeFile, "thermoType");
    if (!found.blocks.empty() || package.rfind("kernelRhoThermo", 0) != 0)
    {
        return "it is read only beside a thermoType with type kernelRhoThermo; in the melt's own file.";
    }
    return "";
}


//- Empty if the solver will read it.
std::string whyIgnored(const pluginEntry& found)
{
    return
        found.isIn("transportProperties") ? whyIgnoredInTransport(found)
      : found.isIn("turbulenceProperties") ? whyIgnoredInTurbulence(found)
      : found.isIn("thermophysicalProperties") ? whyIgnoredInThermo(found)
      : "this file is openfoam.org's, and the solver is openfoam.com's.";
}

#else

const char* const unselected = "nothing beside it selects the plugin. Write viscosityModel viscosityKernel; there.";


//- The sub-dictionary that the stress model reads in place of its whole block, if the block has it.
std::string coeffsName(const std::string& simulation, const std::string& model)
{
    // Version 13 asks for the model's name while RAS or LES is being constructed, and so gets theirs.
    const bool knowsModel = VISC_ORG < 13 || simulation == "laminar";
    return (knowsModel ? model : simulation) + "Coeffs";
}


std::string whyIgnoredInMomentumTransport(const pluginEntry& found)
{
    const std::string simulation = wordAt(found.wholeFile, "simulationType");
    if (simulation == "twoPhaseTransport")
    {
        return "under twoPhaseTransport each phase has its own files. Move the entries into the melt's.";
    }
    if (found.blocks.empty() || found.blocks.front() != simulation)
    {
        return "simulationType is " + simulation + ", and only that block is read. Move the entries into it.";
    }

    const dictionary& block = found.wholeFile.subDict(simulation);
    const std::string model = wordAt(block, block.found("model") ? "model" : (simulation + "Model").c_str());
    if (simulation == "laminar" && model != "generalisedNewtonian")
    {
        return "the laminar model is " + model + ". Write model generalisedNewtonian; viscosityModel viscosityKernel;";
    }

    const std::string coeffs = coeffsName(simulation, model);
    if (block.isDict(coeffs) && !found.isAt({simulation, coeffs}))
    {
        return "this version looks for viscosityModel in " + coeffs + " once that exists. Move the entries into it.";
    }
    if (!block.isDict(coeffs) && !found.isAt({simulation}))
    {
        return "this version looks for viscosityModel directly under " + simulation + ". Move the entries there.";
    }
    return selectsPlugin(found.dict, "viscosityModel") ? "" : unselected;
}


std::string whyIgnoredInProperties(const pluginEntry& found)
{
    const bool hasPhaseFiles = isFile(found.file.path()/"phaseProperties");
    // The VoF solvers split such a file into one for each phase.
    const bool isOldMixture = found.isIn("transportProperties") && found.wholeFile.found("phases") && !hasPhaseFiles;
    const bool isPhaseFile = !found.file.ext().empty();

    if (found.wholeFile.found("thermoType"))
    {
        return "a thermo-based solver takes the plugin from momentumTransport only. Move the entries there.";
    }
    if ((hasPhaseFiles && !isPhaseFile) || (isOldMixture && found.blocks.empty()))
    {
        return "each phase has its own model. Move the entries into physicalProperties.<the melt's name>.";
    }
    if (!found.blocks.empty() && !isOldMixture)
    {
        return "viscosityModel is read only at the top of this file. Move the entries there.";
    }
    if (isIcoFoam())
    {
        return "icoFoam reads one constant nu. Run the module incompressibleFluid, or pimpleFoam in version 10.";
    }
    const char* const key = found.dict.found("viscosityModel") ? "viscosityModel" : "transportModel";
    return selectsPlugin(found.dict, key) ? "" : unselected;
}


//- Empty if the solver will read it.
std::string whyIgnored(const pluginEntry& found)
{
    const bool isStress = found.isIn("momentumTransport") || found.isIn("turbulenceProperties");

    // The other names are older ones, which count only while there is no file of this name.
    const word stem = isStress ? "momentumTransport" : "physicalProperties";
    const std::string phase = found.file.ext();
    const std::string preferred = stem + (phase.empty() ? "" : "." + phase);
    if (!found.isIn(stem.c_str()) && isFile(found.file.path()/preferred))
    {
        return preferred + " is read in place of this file. Move the entries there.";
    }
    return isStress ? whyIgnoredInMomentumTransport(found) : whyIgnoredInProperties(found);
}

#endif


void warnIfIgnored(const pluginEntry& found)
{
    const std::string reason = mentionsPlugin(found.dict) ? whyIgnored(found) : "";
    if (!reason.empty())
    {
        std::string place;
        for (const std::string& block : found.blocks)
        {
            place += (place.empty() ? ", under " : "/") + block;
        }
        WarningInFunction
            << "viscosityKernel: the solver will ignore the plugin's entry in " << found.file.c_str() << place.c_str()
            << ':' << nl << "    " << reason.c_str() << nl << endl;
    }

    for (const entry& item : found.dict)
    {
        if (item.isDict())
        {
            std::vector<std::string> blocks = found.blocks;
            blocks.push_back(item.keyword());
            warnIfIgnored({found.file, found.wholeFile, blocks, item.dict()});
        }
    }
}


struct checkAtLoad
{
    checkAtLoad()
    {
        // A solver that is linked to the library loads it before there is a case, and reads its own entries.
        const fileName casePath = getEnv("FOAM_CASE");
        if (casePath.empty() || !UPstream::master())
        {
            return;
        }
        forEachPropertiesFile(casePath, [](const fileName& file, const dictionary& contents)
        {
            warnIfIgnored({file, contents, {}, contents});
        });
    }
};

const checkAtLoad check;

}
}
}
