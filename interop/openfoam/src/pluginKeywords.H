// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_pluginKeywords_H
#define visc_pluginKeywords_H

#include "Time.H"
#include "dictionary.H"

#include <map>

namespace Foam
{
namespace visc
{

//- The plugin's dictionary, beside the entry that selects the plugin. A fatal error if it is not there.
inline const dictionary& coeffsIn(const dictionary& properties)
{
    return properties.subDict("viscosityKernelCoeffs");
}


//- The entries of viscosityKernelCoeffs that are the plugin's own, checked, and apart from them the model's.
struct pluginKeywords
{
    //- Empty if the dictionary spells the model out.
    fileName file;

    word TName;

    //- Empty if neither solidFractionName nor liquidFractionName is given.
    word fractionName;
    bool fractionIsLiquid;

    //- The other entries that end in Name, such as pName, each with its field. Only the model knows which are right.
    std::map<word, word> fieldNames;

    //- As the case spells them.
    wordList outputs;

    bool structureIsAtEquilibrium;

    //- Empty unless flux gives one.
    word fluxName;

    scalar relaxation;

    //- False if none of threads, backend and device is given, which leaves the choice to VISC_BACKEND.
    bool choosesEngine;
    label threads;
    int backend;
    std::string device;

    dictionary model;

    //- In kg/m^3, to suggest if the model has no density.
    scalar likelyDensity;

    //- A wrong value or a misspelt keyword is a fatal error.
    pluginKeywords(const dictionary& coeffs, const word& defaultTName);

    //- The full path of file, or nothing.
    fileName modelFile(const Time& runTime) const;

    const char* fractionKeyword() const
    {
        return fractionIsLiquid ? "liquidFractionName" : "solidFractionName";
    }

    //- All of them, for a message.
    static std::string list();
};

}
}

#endif
