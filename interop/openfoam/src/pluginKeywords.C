// SPDX-License-Identifier: GPL-3.0-or-later

#include "pluginKeywords.H"
#include "entryText.H"

#include <viscosity_kernel.h>

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

namespace Foam
{
namespace visc
{
namespace
{

const char* const keywords[] =
    {"file", "TName", "solidFractionName", "liquidFractionName", "relaxation", "threads", "backend", "device"};

//- The model's keys that are true or false. OpenFOAM has several words for each.
namespace switches
{
const char* const keywords[] = {"semiSolid"};
}


//- Levenshtein's, blind to letter case.
size_t editDistance(const std::string& from, const std::string& to)
{
    std::vector<size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const unsigned char letter : from)
    {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i < row.size(); ++i)
        {
            const size_t replaced = diagonal + (std::tolower(letter) != std::tolower(to[i - 1]));
            diagonal = row[i];
            row[i] = std::min(replaced, std::min(row[i], row[i - 1]) + 1);
        }
    }
    return row.back();
}


//- The library suggests spellings for the model's keys, but does not know the plugin's.
void refuseNearMiss(const entry& item, const dictionary& coeffs)
{
    const std::string& key = item.keyword();
    for (const std::string keyword : keywords)
    {
        const bool isCutShort = keyword.compare(0, key.size(), key) == 0;
        if (!item.isDict() && (isCutShort || editDistance(key, keyword) <= 2))
        {
            FatalIOErrorInFunction(coeffs)
                << "viscosityKernel: unknown keyword '" << key.c_str() << "'; did you mean '" << keyword.c_str() << "'?"
                << exit(FatalIOError);
        }
    }
}


void require(const bool valid, const entry& item, const dictionary& coeffs, const char* what, const char* example)
{
    if (!valid)
    {
        FatalIOErrorInFunction(coeffs)
            << "viscosityKernel: " << item.keyword() << " must be " << what << ", for example" << nl
            << "    " << item.keyword() << ' ' << example << ';'
            << exit(FatalIOError);
    }
}


word fieldName(const entry& item, const dictionary& coeffs, const char* example)
{
    const std::string name = textOf(onlyToken(item));
    const bool valid = !name.empty() && std::all_of(name.begin(), name.end(), [](char c) { return word::valid(c); });
    require(valid, item, coeffs, "the name of a field", example);
    return name;
}


//- In the one spelling that dictionaryToJson writes as JSON's true or false.
word switchValue(const entry& item, const dictionary& coeffs)
{
    const std::string text = textOf(onlyToken(item));
    const bool isOn = text == "true" || text == "yes" || text == "on";
    const bool isOff = text == "false" || text == "no" || text == "off";
    require(isOn || isOff, item, coeffs, "true, yes or on, or else false, no or off", "true");
    return isOn ? "true" : "false";
}


//- A VoF solver multiplies by the phase's rho again, so there no other value would be right.
scalar densityBeside(const dictionary& coeffs)
{
    const scalar liquidAluminium = 2400;
    for (const entry& item : coeffs.parent())
    {
        if (item.keyword() == "rho" && item.isStream() && item.stream().size() && item.stream().last().isNumber())
        {
            return item.stream().last().number();
        }
    }
    return liquidAluminium;
}


void readKeyword(const entry& item, const dictionary& coeffs, pluginKeywords& result)
{
    const word& key = item.keyword();
    const token value = onlyToken(item);
    const std::string text = textOf(value);

    if (key == "file")
    {
        require(!text.empty(), item, coeffs, "a path", "\"constant/melt.json\"");
        result.file = text;
    }
    else if (key == "TName")
    {
        result.TName = fieldName(item, coeffs, "T");
    }
    else if (key == "relaxation")
    {
        const bool valid = value.isNumber() && value.number() > 0 && value.number() <= 1;
        require(valid, item, coeffs, "above 0 and at most 1", "0.5");
        result.relaxation = value.number();
    }
    else if (key == "threads")
    {
        const bool valid = value.isLabel() && value.labelToken() >= 0;
        require(valid, item, coeffs, "a whole number, or 0 for every core that the process may use", "4");
        result.threads = value.labelToken();
    }
    else if (key == "backend")
    {
        require(text == "cpu" || text == "opencl" || text == "auto", item, coeffs, "cpu, opencl or auto", "opencl");
        result.backend = text == "cpu" ? VISC_BACKEND_CPU : text == "opencl" ? VISC_BACKEND_OPENCL : VISC_BACKEND_AUTO;
    }
    else if (key == "device")
    {
        result.device = value.isLabel() ? std::to_string(value.labelToken()) : text;
        require(!result.device.empty(), item, coeffs, "an index, a type or part of a device's name", "gpu");
    }
    else
    {
        if (!result.fractionName.empty())
        {
            FatalIOErrorInFunction(coeffs)
                << "viscosityKernel: solidFractionName and liquidFractionName are both given. Remove one."
                << exit(FatalIOError);
        }
        result.fractionIsLiquid = key == "liquidFractionName";
        result.fractionName = fieldName(item, coeffs, result.fractionIsLiquid ? "melting:alpha1" : "fs");
    }

    result.choosesEngine |= key == "threads" || key == "backend" || key == "device";
}

}


pluginKeywords::pluginKeywords(const dictionary& coeffs, const word& defaultTName)
:
    TName(defaultTName),
    fractionIsLiquid(false),
    relaxation(1),
    choosesEngine(false),
    threads(1),
    backend(VISC_BACKEND_CPU),
    model(coeffs),
    likelyDensity(densityBeside(coeffs))
{
    for (const entry& item : coeffs)
    {
        const std::string& key = item.keyword();
        if (std::count(std::begin(switches::keywords), std::end(switches::keywords), key))
        {
            model.set(item.keyword(), switchValue(item, coeffs));
        }
        else if (std::find(std::begin(keywords), std::end(keywords), key) == std::end(keywords))
        {
            refuseNearMiss(item, coeffs);
        }
        else
        {
            readKeyword(item, coeffs, *this);
            model.remove(item.keyword());
        }
    }

    if (!file.empty() && !model.empty())
    {
        FatalIOErrorInFunction(coeffs)
            << "viscosityKernel: " << model.first()->keyword()
            << " cannot stand beside file, which gives the whole model." << nl
            << "Move it into the model file, or remove file. The plugin's own keywords are " << list().c_str() << '.'
            << exit(FatalIOError);
    }

    if (!device.empty() && backend == VISC_BACKEND_CPU)
    {
        FatalIOErrorInFunction(coeffs)
            << "viscosityKernel: device has no effect on the CPU. Remove it, or add" << nl
            << "    backend opencl;"
            << exit(FatalIOError);
    }
}


fileName pluginKeywords::modelFile(const Time& runTime) const
{
    fileName path(file);
    path.expand();
    // In a parallel run, path() is this rank's processor folder.
    return file.empty() || path.isAbsolute() ? path : runTime.globalPath()/path;
}


std::string pluginKeywords::list()
{
    std::string text;
    for (const char* keyword : keywords)
    {
        text += (text.empty() ? "" : ", ") + std::string(keyword);
    }
    return text;
}

}
}
