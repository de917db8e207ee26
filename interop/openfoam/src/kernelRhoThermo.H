// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_kernelRhoThermo_H
#define visc_kernelRhoThermo_H

#include "liquids.H"
#include "packageViscosity.H"

#include "rhoThermo.H"

namespace Foam
{
namespace visc
{

//- thermoType { type kernelRhoThermo; }: a stock Package with the model's mu, which every turbulence model asks for.
//  Heat conduction stays that of the dictionary transport.
//
//  It keeps the stock package's type name, since the phase change models are selected by that name.
template<class Package>
class kernelRhoThermo
:
    public Package
{
    //- Mutable because the const mu() may be the first call after U appears.
    mutable packageViscosity viscosity_;

public:

    template<class... FileName>
    kernelRhoThermo(const fvMesh& mesh, const word& phase, const FileName&... file)
    :
        Package(mesh, phase, file...),
        viscosity_(*this, phase, this->T_, this->mu_)
    {}

    tmp<volScalarField> mu() const override
    {
        viscosity_.refresh();
        return rhoThermo::mu();
    }

    tmp<scalarField> mu(const label patchi) const override
    {
        viscosity_.refresh();
        return rhoThermo::mu(patchi);
    }

    void correct() override
    {
        Package::correct();
        viscosity_.update();
    }

    bool read() override
    {
        if (!Package::read())
        {
            return false;
        }
        viscosity_.read(*this);
        return true;
    }
};


//- For a Package whose species is a chosenLiquid, and so knows its combination only when it is built.
template<class Package>
class anyLiquidThermo
:
    public kernelRhoThermo<Package>
{
    const liquid& properties() const
    {
        return this->cellMixture(0).properties();
    }

public:

    using kernelRhoThermo<Package>::kernelRhoThermo;

    word thermoName() const override
    {
        return chosenCombination(*this);
    }

    bool incompressible() const override
    {
        return properties().incompressible();
    }

    bool isochoric() const override
    {
        return properties().isochoric();
    }
};

}
}

#endif
