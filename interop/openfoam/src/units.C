// SPDX-License-Identifier: GPL-3.0-or-later

#include "units.H"

#include <array>
#include <cctype>
#include <locale>
#include <map>
#include <sstream>

namespace Foam
{
namespace visc
{
namespace
{

//- The powers of kg, m, s, K, mol, A and cd, which is the order of a dimensionSet.
typedef std::array<scalar, 7> basePowers;


bool readProduct(std::istream& text, basePowers& product);


bool readSymbol(std::istream& text, basePowers& powers)
{
    static const std::map<std::string, basePowers> symbols =
    {
        {"1", {{0, 0, 0, 0, 0, 0, 0}}},
        {"kg", {{1, 0, 0, 0, 0, 0, 0}}},
        {"m", {{0, 1, 0, 0, 0, 0, 0}}},
        {"s", {{0, 0, 1, 0, 0, 0, 0}}},
        {"K", {{0, 0, 0, 1, 0, 0, 0}}},
        {"mol", {{0, 0, 0, 0, 1, 0, 0}}},
        {"A", {{0, 0, 0, 0, 0, 1, 0}}},
        {"N", {{1, 1, -2, 0, 0, 0, 0}}},
        {"Pa", {{1, -1, -2, 0, 0, 0, 0}}},
        {"J", {{1, 2, -2, 0, 0, 0, 0}}},
        {"W", {{1, 2, -3, 0, 0, 0, 0}}},
        {"V", {{1, 2, -3, 0, 0, -1, 0}}},
        {"T", {{1, 0, -2, 0, 0, -1, 0}}}
    };

    std::string symbol;
    while (std::isalnum(text.peek()))
    {
        symbol += char(text.get());
    }
    const auto known = symbols.find(symbol);
    if (known != symbols.end())
    {
        powers = known->second;
    }
    return known != symbols.end();
}


//- Moves past the next character, and any spaces before it, if it is this one.
bool skipPast(std::istream& text, const char sign)
{
    while (text.peek() == ' ')
    {
        text.get();
    }
    return text.peek() == sign && text.get();
}


//- A symbol or a product in brackets, with or without ^power.
bool readFactor(std::istream& text, basePowers& factor)
{
    const bool hasBase = skipPast(text, '(') ? readProduct(text, factor) && skipPast(text, ')') : readSymbol(text, factor);
    scalar exponent = 1;
    if (!hasBase || (skipPast(text, '^') && !(text >> exponent)))
    {
        return false;
    }
    for (scalar& power : factor)
    {
        power *= exponent;
    }
    return true;
}


//- Up to a closing bracket or the end. A slash divides by the one factor that follows it.
bool readProduct(std::istream& text, basePowers& product)
{
    product.fill(0);
    for (bool divides = false; ; )
    {
        basePowers factor;
        if (!readFactor(text, factor))
        {
            return false;
        }
        for (size_t i = 0; i < product.size(); ++i)
        {
            product[i] += divides ? -factor[i] : factor[i];
        }

        divides = skipPast(text, '/');
        const bool multiplies = !divides && skipPast(text, '*');
        if (!divides && !multiplies && (text.peek() == ')' || text.peek() == EOF))
        {
            return true;
        }
    }
}

}


std::unique_ptr<dimensionSet> dimensionsOfUnit(const std::string& unit)
{
    std::istringstream text(unit.empty() ? "1" : unit);
    text.imbue(std::locale::classic());
    basePowers of;
    if (!readProduct(text, of) || text.peek() != EOF)
    {
        return nullptr;
    }
    return std::unique_ptr<dimensionSet>(new dimensionSet(of[0], of[1], of[2], of[3], of[4], of[5], of[6]));
}

}
}
