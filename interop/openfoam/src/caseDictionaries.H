// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_caseDictionaries_H
#define visc_caseDictionaries_H

#include "dictionary.H"

#include <functional>

namespace Foam
{
namespace visc
{

//- Visits each of a case's files in which a viscosity may be chosen, in every region.
//
//  It works before the solver has read them, on the calling rank alone. A file that cannot be read is left out,
//  since the solver will say what is wrong with it.
void forEachPropertiesFile
(
    const fileName& casePath,
    const std::function<void(const fileName& file, const dictionary& contents)>& visit
);

}
}

#endif
