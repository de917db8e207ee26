// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_solverWarnings_H
#define visc_solverWarnings_H

#include "viscosityField.H"

namespace Foam
{
namespace visc
{

//- Warns of what a solver does with nu when that is the fluid's own viscosity, and not only the stress's.
//  properties holds the entry that selects the plugin.
void warnOfSolverTraps(const dictionary& properties, const viscosityField& nu, const Time& runTime);

}
}

#endif
