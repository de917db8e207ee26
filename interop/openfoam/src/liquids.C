// SPDX-License-Identifier: GPL-3.0-or-later

#include "liquids.H"
#include "liquidTypes.H"

#include "eConstThermo.H"
#include "perfectFluid.H"

namespace Foam
{
namespace visc
{
namespace
{

template<class Species>
class stockLiquid final
:
    public liquid
{
    const Species species_;

public:

    explicit stockLiquid(const dictionary& mixture)
    :
        species_(mixture)
    {}

    static std::shared_ptr<const liquid> read(const dictionary& mixture)
    {
        const liquid* made = new stockLiquid(mixture);
        return std::shared_ptr<const liquid>(made);
    }

    bool incompressible() const override { return Species::incompressible; }
    bool isochoric() const override { return Species::isochoric; }
    scalar W() const override { return species_.W(); }
    scalar Hc() const override { return species_.Hc(); }
    scalar rho(const scalar p, const scalar T) const override { return species_.rho(p, T); }
    scalar psi(const scalar p, const scalar T) const override { return species_.psi(p, T); }
    scalar CpMCv(const scalar p, const scalar T) const override { return species_.CpMCv(p, T); }
    scalar Cp(const scalar p, const scalar T) const override { return species_.Cp(p, T); }
    scalar Cv(const scalar p, const scalar T) const override { return species_.Cv(p, T); }
    scalar Hs(const scalar p, const scalar T) const override { return species_.Hs(p, T); }
    scalar Es(const scalar p, const scalar T) const override { return species_.Es(p, T); }
    scalar mu(const scalar p, const scalar T) const override { return species_.mu(p, T); }
    scalar kappa(const scalar p, const scalar T) const override { return species_.kappa(p, T); }
    scalar alphah(const scalar p, const scalar T) const override { return species_.alphah(p, T); }
};


using combinationTable = std::map<std::string, liquidCombination>;


std::string combinationName
(
    const std::string& transport,
    const std::string& thermo,
    const std::string& equationOfState,
    const std::string& energy
)
{
    return transport + '<' + thermo + '<' + equationOfState + "<specie>>," + energy + '>';
}


//- No property of a liquid depends on which energy the solver transports, so both share one class.
template<template<class> class Transport, class Thermo>
void add(combinationTable& table, const char* transport, const char* thermo, const char* equationOfState)
{
    const auto read = stockLiquid<enthalpyLiquid<Transport, Thermo>>::read;
    table[combinationName(transport, thermo, equationOfState, "sensibleEnthalpy")] = {read, true};
    table[combinationName(transport, thermo, equationOfState, "sensibleInternalEnergy")] = {read, false};
}


template<class Thermo>
void addEachTransport(combinationTable& table, const char* thermo, const char* equationOfState)
{
    add<constTransport, Thermo>(table, "const", thermo, equationOfState);
    add<polynomial8Transport, Thermo>(table, "polynomial", thermo, equationOfState);
    #ifdef VISC_HAS_TABULATED
    add<tabulatedTransport, Thermo>(table, "tabulated", thermo, equationOfState);
    #endif
}


template<class EquationOfState>
void addEachThermo(combinationTable& table, const char* equationOfState)
{
    addEachTransport<hConstThermo<EquationOfState>>(table, "hConst", equationOfState);
    addEachTransport<eConstThermo<EquationOfState>>(table, "eConst", equationOfState);
    addEachTransport<hPolynomialThermo<EquationOfState>>(table, "hPolynomial", equationOfState);
    #ifdef VISC_HAS_TABULATED
    addEachTransport<hTabulatedThermo<EquationOfState>>(table, "hTabulated", equationOfState);
    #endif
}


combinationTable everyCombination()
{
    combinationTable table;
    addEachThermo<rhoConst<specie>>(table, "rhoConst");
    addEachThermo<Boussinesq<specie>>(table, "Boussinesq");
    addEachThermo<icoPolynomial<specie>>(table, "icoPolynomial");
    addEachThermo<perfectFluid<specie>>(table, "perfectFluid");
    #ifdef VISC_HAS_TABULATED
    addEachThermo<icoTabulated<specie>>(table, "icoTabulated");
    #endif
    return table;
}

}


const std::map<std::string, liquidCombination>& liquidCombinations()
{
    static const combinationTable table = everyCombination();
    return table;
}


std::string chosenCombination(const dictionary& properties)
{
    if (properties.isDict("thermoType"))
    {
        const dictionary& parts = properties.subDict("thermoType");
        return combinationName
        (
            parts.get<word>("transport"),
            parts.get<word>("thermo"),
            parts.get<word>("equationOfState"),
            parts.get<word>("energy")
        );
    }

    // The older form is one word: package<mixture<combination>>.
    const std::string name = properties.get<word>("thermoType");
    const size_t start = name.find('<', name.find('<') + 1) + 1;
    const size_t closingBrackets = 2;
    return name.substr(start, name.size() - start - closingBrackets);
}


chosenLiquid::chosenLiquid(const dictionary& mixture)
{
    const std::string name = chosenCombination(mixture.parent());
    const auto combination = liquidCombinations().find(name);
    // OpenFOAM has checked it at the start, but not after an edit.
    if (combination == liquidCombinations().end())
    {
        FatalIOErrorInFunction(mixture)
            << "viscosityKernel: kernelRhoThermo has no combination " << name.c_str() << '.' << exit(FatalIOError);
    }
    liquid_ = combination->second.read(mixture);
}


scalar chosenLiquid::S(scalar, scalar) const
{
    FatalErrorInFunction
        << "viscosityKernel: the solver asks for the entropy, which kernelRhoThermo does not give." << exit(FatalError);
    return 0;
}

}
}
