// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_liquids_H
#define visc_liquids_H

#include "dictionary.H"

#include <map>
#include <memory>

namespace Foam
{
namespace visc
{

//- One combination of OpenFOAM's transport, thermo and equation of state, behind virtual functions.
//
//  A thermo package takes seconds to compile for each combination. Through this class, one serves them all.
class liquid
{
public:

    virtual ~liquid() = default;

    virtual bool incompressible() const = 0;
    virtual bool isochoric() const = 0;

    // The names and units are those of OpenFOAM's species.
    virtual scalar W() const = 0;
    virtual scalar Hc() const = 0;
    virtual scalar rho(scalar p, scalar T) const = 0;
    virtual scalar psi(scalar p, scalar T) const = 0;
    virtual scalar CpMCv(scalar p, scalar T) const = 0;
    virtual scalar Cp(scalar p, scalar T) const = 0;
    virtual scalar Cv(scalar p, scalar T) const = 0;
    virtual scalar Hs(scalar p, scalar T) const = 0;
    virtual scalar Es(scalar p, scalar T) const = 0;
    virtual scalar mu(scalar p, scalar T) const = 0;
    virtual scalar kappa(scalar p, scalar T) const = 0;
    virtual scalar alphah(scalar p, scalar T) const = 0;
};


struct liquidCombination
{
    //- From the dictionary mixture.
    std::shared_ptr<const liquid> (*read)(const dictionary&);

    //- Otherwise its energy is the internal one.
    bool usesEnthalpy;
};


//- Every combination, by a name such as const<hConst<rhoConst<specie>>,sensibleEnthalpy>.
const std::map<std::string, liquidCombination>& liquidCombinations();

//- The name of the combination that a thermophysicalProperties file chooses.
std::string chosenCombination(const dictionary& properties);


//- The liquid that its file chooses, in the form that OpenFOAM's species::thermo takes.
class chosenLiquid
{
    std::shared_ptr<const liquid> liquid_;

public:

    // Only an object knows these, so the package answers for them.
    static const bool incompressible = false;
    static const bool isochoric = false;

    static word typeName()
    {
        return "chosenLiquid";
    }

    explicit chosenLiquid(const dictionary& mixture);

    const liquid& properties() const
    {
        return *liquid_;
    }

    //- None of the combinations bounds the temperature.
    scalar limit(const scalar T) const { return T; }

    scalar W() const { return liquid_->W(); }
    scalar Hc() const { return liquid_->Hc(); }
    scalar rho(const scalar p, const scalar T) const { return liquid_->rho(p, T); }
    scalar psi(const scalar p, const scalar T) const { return liquid_->psi(p, T); }
    scalar CpMCv(const scalar p, const scalar T) const { return liquid_->CpMCv(p, T); }
    scalar Cp(const scalar p, const scalar T) const { return liquid_->Cp(p, T); }
    scalar Cv(const scalar p, const scalar T) const { return liquid_->Cv(p, T); }
    scalar Hs(const scalar p, const scalar T) const { return liquid_->Hs(p, T); }
    scalar Ha(const scalar p, const scalar T) const { return Hs(p, T) + Hc(); }
    scalar Ea(const scalar p, const scalar T) const { return Es(p, T) + Hc(); }
    scalar Es(const scalar p, const scalar T) const { return liquid_->Es(p, T); }
    scalar mu(const scalar p, const scalar T) const { return liquid_->mu(p, T); }
    scalar kappa(const scalar p, const scalar T) const { return liquid_->kappa(p, T); }
    scalar alphah(const scalar p, const scalar T) const { return liquid_->alphah(p, T); }

    //- A fatal error. Only reactions need the entropy, and OpenFOAM's hTabulated cannot give it.
    scalar S(scalar p, scalar T) const;
};

}
}

#endif
