// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_entryText_H
#define visc_entryText_H

#include "dictionary.H"

namespace Foam
{
namespace visc
{

//- The value of an entry, or an undefined token unless it is exactly one.
inline token onlyToken(const entry& item)
{
    return item.isStream() && item.stream().size() == 1 ? item.stream()[0] : token();
}


//- Empty unless it is a word or a quoted text.
inline std::string textOf(const token& value)
{
    if (value.isWord())
    {
        return value.wordToken();
    }
    return value.isString() ? std::string(value.stringToken()) : std::string();
}

}
}

#endif
