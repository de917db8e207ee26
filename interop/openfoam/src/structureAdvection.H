// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_structureAdvection_H
#define visc_structureAdvection_H

#include "volFields.H"

namespace Foam
{
namespace visc
{

//- A fatal error if fvSchemes gives the structure no time step: in a steady solver, or with local time stepping.
void stopUnlessTransient(const volScalarField& structure);

//- One implicit Euler step of ds/dt + U.grad(s) = 0, by a flux of volume or of mass, or no change if that is called none.
//  It returns the flux, the scheme and the solver that it used, as a sentence that lacks its subject.
std::string advect(volScalarField& structure, const word& fluxName);

}
}

#endif
