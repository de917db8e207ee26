// SPDX-License-Identifier: GPL-3.0-or-later

#include "modelQuantities.H"
#include "units.H"

#include <algorithm>
#include <cctype>

namespace Foam
{
namespace visc
{
namespace
{

//- The library's rule: letter case and underscores do not count.
bool isSameName(const std::string& one, const std::string& other)
{
    const auto folded = [](const std::string& name)
    {
        std::string letters;
        for (const unsigned char letter : name)
        {
            letters.append(letter == '_' ? 0 : 1, char(std::tolower(letter)));
        }
        return letters;
    };
    return folded(one) == folded(other);
}


std::string camelCase(const std::string& name)
{
    std::string joined;
    for (size_t i = 0; i < name.size(); ++i)
    {
        const bool startsWord = i > 0 && name[i - 1] == '_';
        joined.append(name[i] == '_' ? 0 : 1, startsWord ? char(std::toupper(name[i])) : name[i]);
    }
    return joined;
}


void appendToList(std::string& list, const std::string& item)
{
    list += (list.empty() ? "" : ", ") + item;
}


std::vector<visc_quantity> listQuantities(const visc_model* model)
{
    std::vector<visc_quantity> quantities;
    for (;;)
    {
        visc_quantity quantity{sizeof(visc_quantity), VISC_ROLE_NONE, "", ""};
        visc_error report{};
        if (visc_model_quantity(model, int32_t(quantities.size()), &quantity, &report) != VISC_OK)
        {
            throw modelError(report.message);
        }
        if (quantity.role == VISC_ROLE_NONE)
        {
            return quantities;
        }
        quantities.push_back(quantity);
    }
}


//- Those that have members of their own in visc_fields.
bool isBasicInput(const std::string& name)
{
    return name == "temperature" || name == "shear_rate" || name == "solid_fraction";
}


void chooseInputs(const std::vector<visc_quantity>& listed, const pluginKeywords& keywords, modelQuantities& chosen)
{
    std::map<word, word> unused = keywords.fieldNames;
    std::string offered;
    for (const visc_quantity& quantity : listed)
    {
        const std::string name = quantity.name;
        if (quantity.role == VISC_ROLE_OUTPUT || isBasicInput(name))
        {
            continue;
        }

        const std::string usualField = name == quantityNames::pressure ? "p" : name;
        const word keyword(camelCase(usualField) + "Name");
        appendToList(offered, keyword);

        word givenField;
        for (const auto& given : keywords.fieldNames)
        {
            if (isSameName(given.first, keyword))
            {
                givenField = given.second;
                unused.erase(given.first);
            }
        }

        if (name == quantityNames::structure)
        {
            chosen.hasStructure = true;
            chosen.structureName = givenField;
        }
        else if (quantity.role == VISC_ROLE_NEEDED_INPUT || !givenField.empty())
        {
            chosen.inputs.push_back({name, quantity.unit, keyword, givenField.empty() ? word(usualField) : givenField, 0});
        }
    }

    if (!unused.empty())
    {
        throw modelError
        (
            std::string(unused.begin()->first) + " names the field of an input that this model does not have.\n"
            "Beside TName, solidFractionName and liquidFractionName, it takes " + (offered.empty() ? "none" : offered) + "."
        );
    }
}


void chooseOutputs(const std::vector<visc_quantity>& listed, const pluginKeywords& keywords, modelQuantities& chosen)
{
    wordHashSet unknown(keywords.outputs);
    std::string offered;
    for (const visc_quantity& quantity : listed)
    {
        const std::string name = quantity.name;
        // A transported structure is written as the field that it is.
        if (quantity.role != VISC_ROLE_OUTPUT || (name == quantityNames::advancedStructure && chosen.transportsStructure))
        {
            continue;
        }
        appendToList(offered, camelCase(name));

        bool isWritten = false;
        for (const word& request : keywords.outputs)
        {
            if (isSameName(request, name))
            {
                isWritten = true;
                unknown.erase(request);
            }
        }

        if (isWritten && !dimensionsOfUnit(quantity.unit))
        {
            throw modelError
            (
                "the output " + camelCase(name) + " is in " + quantity.unit + ", for which OpenFOAM has no dimensions.\n"
                "Give the model's inputs SI units without prefixes, such as \"mol/m^3\", or \"\" for a pure number."
            );
        }
        if (isWritten || name == quantityNames::drag)
        {
            chosen.outputs.push_back({name, quantity.unit, word(camelCase(name) + "Kernel"), isWritten});
        }
    }

    if (unknown.size())
    {
        throw modelError("this model has no output " + std::string(unknown.sortedToc()[0]) + ". It has " + offered + ".");
    }
}


void refuseIdleStructureKeywords(const pluginKeywords& keywords, const modelQuantities& chosen)
{
    if (!chosen.hasStructure && keywords.structureIsAtEquilibrium)
    {
        throw modelError("structure has no effect on a model without a thixotropy block. Remove it.");
    }
    if (!chosen.transportsStructure && !(keywords.fluxName.empty() && chosen.structureName.empty()))
    {
        const std::string keyword = keywords.fluxName.empty() ? "structureName" : "flux";
        throw modelError(keyword + " has no effect unless the structure of a thixotropy block is transported. Remove it.");
    }
}

}


modelQuantities::modelQuantities(const visc_model* model, const pluginKeywords& keywords)
{
    const std::vector<visc_quantity> listed = listQuantities(model);
    chooseInputs(listed, keywords, *this);
    transportsStructure = hasStructure && !keywords.structureIsAtEquilibrium;
    refuseIdleStructureKeywords(keywords, *this);
    chooseOutputs(listed, keywords, *this);
}


bool modelQuantities::reads(const char* input) const
{
    return std::any_of(inputs.begin(), inputs.end(), [&](const namedInput& item) { return item.name == input; });
}


bool modelQuantities::gives(const char* output) const
{
    return std::any_of(outputs.begin(), outputs.end(), [&](const namedOutput& item) { return item.name == output; });
}

}
}
