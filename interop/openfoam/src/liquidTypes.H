// SPDX-License-Identifier: GPL-3.0-or-later
//
// OpenFOAM's templates for a liquid's properties.

#ifndef visc_liquidTypes_H
#define visc_liquidTypes_H

// First, since the others take it for granted.
#include "specie.H"

#include "Boussinesq.H"
#include "constTransport.H"
#include "hConstThermo.H"
#include "hPolynomialThermo.H"
#include "icoPolynomial.H"
#include "polynomialTransport.H"
#include "rhoConst.H"
#include "sensibleEnthalpy.H"
#include "thermo.H"

// v1912 has no tabulated properties.
#if __has_include("tabulatedTransport.H") && __has_include("hTabulatedThermo.H") && __has_include("icoTabulated.H")
    #define VISC_HAS_TABULATED
    #include "hTabulatedThermo.H"
    #include "icoTabulated.H"
    #include "tabulatedTransport.H"
#endif

namespace Foam
{
namespace visc
{

//- With eight coefficients, as in every stock package.
template<class Thermo>
using polynomial8Transport = polynomialTransport<Thermo, 8>;

template<template<class> class Transport, class Thermo>
using enthalpyLiquid = Transport<species::thermo<Thermo, sensibleEnthalpy>>;

}
}

#endif
