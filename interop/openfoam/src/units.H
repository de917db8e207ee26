// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_units_H
#define visc_units_H

#include "dimensionSet.H"

#include <memory>
#include <string>

namespace Foam
{
namespace visc
{

//- The dimensions of a unit as the library writes it, such as "Pa s/K" or "kg/(m^3 s)". An empty unit has none.
//  Null if it is not made of SI units without prefixes, since a field could then not be in it by its dimensions alone.
std::unique_ptr<dimensionSet> dimensionsOfUnit(const std::string& unit);

}
}

#endif
