// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_dictionaryToJson_H
#define visc_dictionaryToJson_H

#include "dictionary.H"

#include <string>

namespace Foam
{
namespace visc
{

//- Sub-dictionaries become objects, ( ) lists arrays, true and false stay as they are, and other words become strings.
//  It knows no key of the model file: validation is the library's job.
std::string dictionaryToJson(const dictionary& dict);

}
}

#endif
