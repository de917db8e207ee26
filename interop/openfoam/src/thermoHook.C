// SPDX-License-Identifier: GPL-3.0-or-later
//
// Offers kernelRhoThermo to the solvers, once for each combination of liquids.C.

#include "kernelRhoThermo.H"
#include "liquidTypes.H"

#include "SpecieMixture.H"
#include "heRhoThermo.H"
#include "pureMixture.H"
#include "rhoReactionThermo.H"
#include "sensibleInternalEnergy.H"
#include "singleComponentMixture.H"

namespace Foam
{
namespace visc
{

//- The kind of package that chtMultiRegionFoam asks for. It is also a rhoThermo, which the other solvers ask for.
template<template<class> class Energy>
using anyLiquidPackage =
    heRhoThermo<rhoReactionThermo, SpecieMixture<singleComponentMixture<species::thermo<chosenLiquid, Energy>>>>;

using enthalpyPackage = anyLiquidPackage<sensibleEnthalpy>;
using internalEnergyPackage = anyLiquidPackage<sensibleInternalEnergy>;

}

defineTemplateTypeNameAndDebugWithName(visc::enthalpyPackage, "kernelRhoThermo<sensibleEnthalpy>", 0);
defineTemplateTypeNameAndDebugWithName(visc::internalEnergyPackage, "kernelRhoThermo<sensibleInternalEnergy>", 0);

namespace visc
{
namespace
{

//- A package's entries in the two tables of one kind of thermo.
template<class Kind, class Package>
class tableEntries
{
    typename Kind::template addfvMeshConstructorToTable<Package> byMesh_;
    typename Kind::template addfvMeshDictPhaseConstructorToTable<Package> byFile_;

public:

    explicit tableEntries(const word& name)
    :
        byMesh_(name),
        byFile_(name)
    {}
};


class everyPackage
{
    //- By kind of thermo, and combination.
    std::map<std::pair<std::string, std::string>, std::shared_ptr<void>> entries_;

    //- The first package that is added for a kind and a combination stays.
    template<class Kind, class Package>
    void add(const std::string& combination)
    {
        std::shared_ptr<void>& entries = entries_[{Kind::typeName_(), combination}];
        if (!entries)
        {
            const word name("kernelRhoThermo<pureMixture<" + combination + ">>");
            entries = std::make_shared<tableEntries<Kind, Package>>(name);
        }
    }

    template<template<class> class Transport, class Thermo>
    void addAsStockType()
    {
        using Species = enthalpyLiquid<Transport, Thermo>;
        add<rhoThermo, kernelRhoThermo<heRhoThermo<rhoThermo, pureMixture<Species>>>>(Species::typeName());
    }

    template<class Package>
    void addForEverySolver(const std::string& combination)
    {
        add<basicThermo, anyLiquidThermo<Package>>(combination);
        add<fluidThermo, anyLiquidThermo<Package>>(combination);
        add<rhoThermo, anyLiquidThermo<Package>>(combination);
        add<rhoReactionThermo, anyLiquidThermo<Package>>(combination);
    }

public:

    everyPackage()
    {
        // The phase change models of icoReactingMultiphaseInterFoam know these, and look them up by their C++ types.
        addAsStockType<constTransport, hConstThermo<rhoConst<specie>>>();
        addAsStockType<constTransport, hConstThermo<Boussinesq<specie>>>();
        addAsStockType<polynomial8Transport, hPolynomialThermo<icoPolynomial<specie>>>();
        #ifdef VISC_HAS_TABULATED
        addAsStockType<tabulatedTransport, hTabulatedThermo<icoTabulated<specie>>>();
        #endif

        for (const auto& combination : liquidCombinations())
        {
            if (combination.second.usesEnthalpy)
            {
                addForEverySolver<enthalpyPackage>(combination.first);
            }
            else
            {
                addForEverySolver<internalEnergyPackage>(combination.first);
            }
        }
    }
};

const everyPackage packages;

}
}
}
