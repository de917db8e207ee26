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
{
    "file", "TName", "solidFractionName", "liquidFractionName", "pName", "structureName", "structure", "flux", "outputs",
    "relaxation", "threads", "backend", "device"
};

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
    const size_t mostEdits = 2;
    const std::string& key = item.keyword();
    const auto distance = [&](const std::string& keyword)
    {
        const bool isCutShort = keyword.compare(0, key.size(), key) == 0;
        return isCutShort ? std::min(mostEdits, editDistance(key, keyword)) : editDistance(key, keyword);
    };
    const auto isNearer = [&](const char* one, const char* other) { return distance(one) < distance(other); };

    const char* nearest = *std::min_element(std::begin(keywords), std::end(keywords), isNearer);
    if (!item.isDict() && distance(nearest) <= mostEdits)
    {
        FatalIOErrorInFunction(coeffs)
            << "viscosityKernel: unknown keyword '" << key.c_str() << "'; did you mean '" << nearest << "'?"
            << exit(FatalIOError);
    }
}


//- <input>Name is a keyword for each of a model's inputs, so no list holds them all.
bool isKeyword(const std::string& key)
{
    const std::string suffix = "Name";
    const bool namesField = key.size() > suffix.size() && key.compare(key.size() - suffix.size(), suffix.size(), suffix) == 0;
    return namesField || std::count(std::begin(keywords), std::end(keywords), key);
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


wordList outputNames(const entry& item, const dictionary& coeffs)
{
    const tokenList tokens = item.isStream() ? static_cast<const tokenList&>(item.stream()) : tokenList();

    // OpenFOAM's own tools write a list's length before it.
    const label opening = tokens.size() && tokens[0].isLabel() ? 1 : 0;
    const label closing = tokens.size() - 1;
    bool valid = closing > opening && tokens[opening] == token::BEGIN_LIST && tokens[closing] == token::END_LIST;
    wordList names;
    for (label i = opening + 1; valid && i < closing; ++i)
    {
        names.append(textOf(tokens[i]));
        valid = !names.last().empty();
    }
    require(valid, item, coeffs, "a list of names", "(solidFraction drag)");
    return names;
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
    else if (key == "structure")
    {
        require(text == "transported" || text == "equilibrium", item, coeffs, "transported or equilibrium", "equilibrium");
        result.structureIsAtEquilibrium = text == "equilibrium";
    }
    else if (key == "flux")
    {
        result.fluxName = fieldName(item, coeffs, "phi");
    }
    else if (key == "outputs")
    {
        result.outputs = outputNames(item, coeffs);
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
    else if (key == "solidFractionName" || key == "liquidFractionName")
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
    else
    {
        result.fieldNames[key] = fieldName(item, coeffs, key.substr(0, key.rfind("Name")).c_str());
    }

    result.choosesEngine |= key == "threads" || key == "backend" || key == "device";
}

}


pluginKeywords::pluginKeywords(const dictionary& coeffs, const word& defaultTName)
:
    TName(defaultTName),
    fractionIsLiquid(false),
    structureIsAtEquilibrium(false),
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
        else if (!isKeyword(key))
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
