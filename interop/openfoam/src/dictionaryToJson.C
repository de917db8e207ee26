// SPDX-License-Identifier: GPL-3.0-or-later

#include "dictionaryToJson.H"

#include "dimensionedScalar.H"
#include "dimensionSets.H"
#include "labelList.H"
#include "scalarList.H"

#include <algorithm>
#include <iomanip>
#include <limits>
#include <locale>
#include <sstream>

namespace Foam
{
namespace visc
{
namespace
{

void writeString(std::ostream& json, const std::string& text)
{
    json << '"';
    for (const unsigned char c : text)
    {
        if (c < ' ' || c == '"' || c == '\\')
        {
            json << "\\u" << std::hex << std::setfill('0') << std::setw(4) << unsigned(c) << std::dec;
        }
        else
        {
            // Not <<, which OpenFOAM overloads to print an unsigned char as a number.
            json.put(c);
        }
    }
    json << '"';
}


bool isAt(const tokenList& tokens, const label position, const token::punctuationToken punctuation)
{
    return position < tokens.size() && tokens[position] == punctuation;
}


bool writeValue(std::ostream& json, const tokenList& tokens, label& position);


//- Starts at the opening bracket. Returns the number of items, or -1 if the list is malformed.
label writeList(std::ostream& json, const tokenList& tokens, label& position)
{
    label items = 0;
    json << '[';
    for (++position; !isAt(tokens, position, token::END_LIST); ++items)
    {
        json << (items ? "," : "");
        if (!writeValue(json, tokens, position))
        {
            return -1;
        }
    }
    ++position;
    json << ']';
    return items;
}


//- OpenFOAM reads List<scalar> 2(300 400) as one token. False if it holds another type.
template<class Number>
bool writeTypedList(std::ostream& json, const token& value)
{
    const auto* numbers = dynamic_cast<const List<Number>*>(&value.compoundToken());
    if (numbers)
    {
        json << '[';
        forAll(*numbers, i)
        {
            json << (i ? "," : "") << (*numbers)[i];
        }
        json << ']';
    }
    return numbers;
}


//- Writes the value at position and moves past it. False if no value starts there.
bool writeValue(std::ostream& json, const tokenList& tokens, label& position)
{
    if (position == tokens.size())
    {
        return false;
    }
    if (isAt(tokens, position, token::BEGIN_LIST))
    {
        return writeList(json, tokens, position) >= 0;
    }

    const token& value = tokens[position++];
    if (value.isCompound())
    {
        return writeTypedList<scalar>(json, value) || writeTypedList<label>(json, value);
    }
    if (value.isNumber())
    {
        json << value.number();
    }
    else if (value.isWord() && (value.wordToken() == "true" || value.wordToken() == "false"))
    {
        json << value.wordToken().c_str();
    }
    else if (value.isWord())
    {
        writeString(json, value.wordToken());
    }
    else if (value.isString())
    {
        writeString(json, value.stringToken());
    }
    return value.isNumber() || value.isWord() || value.isString();
}


//- OpenFOAM reads 316L as a number and a word, and 6061 as a number.
bool isNameThatStartsWithDigit(const entry& item)
{
    const tokenList& tokens = item.stream();
    const bool endsAsName = tokens.size() == 1 || (tokens.size() == 2 && tokens[1].isWord());
    return item.keyword() == "material" && endsAsName && tokens[0].isNumber();
}


std::string joinName(const tokenList& tokens)
{
    std::ostringstream name;
    name.imbue(std::locale::classic());
    name.precision(std::numeric_limits<double>::digits10);
    name << tokens[0].number() << (tokens.size() == 2 ? tokens[1].wordToken().c_str() : "");
    return name.str();
}


bool hasDimensions(const tokenList& tokens)
{
    return std::any_of(tokens.begin(), tokens.end(), [](const token& part) { return part == token::BEGIN_SQR; });
}


//- Dimensions are never dropped unchecked: eta $nu; would be wrong by the density.
dimensionSet dimensionsOf(const entry& item)
{
    const std::string& key = item.keyword();
    if (key == "density")
    {
        return dimDensity;
    }
    if (key.compare(0, 3, "eta") == 0)
    {
        return dimPressure*dimTime;
    }
    if (key == "TRef" || key == "TMin" || key == "TMax" || key == "liquidus" || key == "solidus")
    {
        return dimTemperature;
    }

    FatalIOErrorInFunction(item.stream())
        << "viscosityKernel: write " << item.keyword() << " as a number in SI without dimensions." << nl
        << "Only density, a viscosity such as etaRef, TRef, TMin, TMax, liquidus and solidus may have them."
        << exit(FatalIOError);
    return dimless;
}


scalar valueInSI(const entry& item, const dictionary& dict)
{
    const dimensionSet needed = dimensionsOf(item);

    // OpenFOAM checks them too, but aborts with a stack trace. openfoam.org converts units, so there its check stands.
    #ifdef OPENFOAM
    dimensionedScalar given;
    item.stream() >> given;
    if (given.dimensions() != needed)
    {
        FatalIOErrorInFunction(item.stream())
            << "viscosityKernel: " << item.keyword() << " has the dimensions " << given.dimensions() << ", and needs "
            << needed << '.' << nl << "The model's viscosities are dynamic, in Pa s." << exit(FatalIOError);
    }
    #endif
    return dimensionedScalar(item.keyword(), needed, dict).value();
}


void writeEntryValue(std::ostream& json, const entry& item, const dictionary& dict)
{
    const ITstream& tokens = item.stream();
    if (isNameThatStartsWithDigit(item))
    {
        writeString(json, joinName(tokens));
        return;
    }
    if (hasDimensions(tokens))
    {
        json << valueInSI(item, dict);
        return;
    }

    // OpenFOAM's own tools write a list's length before it: 2(300 400).
    const bool counted = isAt(tokens, 1, token::BEGIN_LIST) && tokens[0].isLabel();
    label position = counted ? 1 : 0;
    const bool valid =
        counted ? writeList(json, tokens, position) == tokens[0].labelToken() : writeValue(json, tokens, position);

    if (!valid || position != tokens.size())
    {
        FatalIOErrorInFunction(tokens)
            << "viscosityKernel: " << item.keyword() << " must be one number, word, quoted text or ( ) list." << nl
            << "Write numbers in SI, put a formula in quotes, as in \"0.8*aT\", and end each entry with a semicolon."
            << exit(FatalIOError);
    }
}


void writeObject(std::ostream& json, const dictionary& dict)
{
    const char* separator = "";
    json << '{';
    for (const entry& item : dict)
    {
        json << separator;
        separator = ",";
        writeString(json, item.keyword());
        json << ':';
        if (item.isDict())
        {
            writeObject(json, item.dict());
        }
        else
        {
            writeEntryValue(json, item, dict);
        }
    }
    json << '}';
}

}


std::string dictionaryToJson(const dictionary& dict)
{
    std::ostringstream json;
    json.imbue(std::locale::classic());
    json.precision(std::numeric_limits<double>::max_digits10);
    writeObject(json, dict);
    return json.str();
}

}
}
