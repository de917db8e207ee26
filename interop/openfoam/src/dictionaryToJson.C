// SPDX-License-Identifier: GPL-3.0-or-later

#include "dictionaryToJson.H"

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


void writeEntryValue(std::ostream& json, const entry& item)
{
    const ITstream& tokens = item.stream();

    // OpenFOAM's own tools write a list's length before it: 2(300 400).
    const bool counted = isAt(tokens, 1, token::BEGIN_LIST) && tokens[0].isLabel();
    label position = counted ? 1 : 0;
    const bool valid =
        counted ? writeList(json, tokens, position) == tokens[0].labelToken() : writeValue(json, tokens, position);

    if (!valid || position != tokens.size())
    {
        FatalIOErrorInFunction(tokens)
            << "viscosityKernel: " << item.keyword() << " must be one number, word, quoted text or ( ) list." << nl
            << "Write numbers in SI without dimensions, put a formula in quotes, as in \"0.8*aT\"," << nl
            << "and end each entry with a semicolon."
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
            writeEntryValue(json, item);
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
