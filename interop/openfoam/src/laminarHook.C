// SPDX-License-Identifier: GPL-3.0-or-later

#include "thermoViscosity.H"

#include "addToRunTimeSelectionTable.H"
#include "CompressibleTurbulenceModel.H"
#include "IncompressibleTurbulenceModel.H"
#include "ThermalDiffusivity.H"
#include "transportModel.H"
// In this order: each of the two includes the other.
#include "laminarModel.H"
#include "Stokes.H"

namespace Foam
{
namespace visc
{

//- The kinematic viscosity of an incompressible solver's momentum equation.
class incompressibleViscosity
{
    viscosityField nu_;

    static const dictionary& refuseMixture(const dictionary& coeffs, const volVectorField& U)
    {
        const auto* transport = U.db().findObject<IOdictionary>("transportProperties");
        if (transport && transport->found("phases"))
        {
            FatalIOErrorInFunction(coeffs)
                << "viscosityKernel: as a laminarModel it would give every phase the melt's viscosity." << nl
                << "Move viscosityKernelCoeffs to the melt's entry in transportProperties, and write there" << nl
                << "    transportModel viscosityKernel;"
                << exit(FatalIOError);
        }
        return coeffs;
    }

public:

    incompressibleViscosity(const dictionary& coeffs, const volVectorField& U, const word& group)
    :
        nu_(IOobject::groupName("nuKernel", group), refuseMixture(coeffs, U), U, viscosityField::quantity::kinematic, group)
    {}

    tmp<volScalarField> value()
    {
        return nu_.value();
    }

    tmp<scalarField> value(const label patchi)
    {
        return tmp<scalarField>::New(nu_.value().boundaryField()[patchi]);
    }

    void update()
    {
        nu_.update();
    }

    void read(const dictionary& coeffs)
    {
        nu_.read(coeffs);
    }
};


//- laminarModel viscosityKernel. It replaces nuEff, which the stress uses, and leaves nu, mu and the thermo alone:
//  solvers derive the diffusivities of heat and species from those.
template<class Family, class Viscosity>
class laminarHook
:
    public laminarModels::Stokes<Family>
{
    //- Mutable because the const nuEff() may be the first call after T appears.
    mutable Viscosity viscosity_;

    //- Not the base's coeffDict_, which is merged on a re-read and so keeps entries that the user has deleted.
    const dictionary& coeffs() const
    {
        return coeffsIn(this->subDict("laminar"));
    }

    // The incompressible family's density is the constant 1.
    static tmp<volScalarField> divide(const tmp<volScalarField>& nu, const geometricOneField&)
    {
        return nu;
    }

    static tmp<volScalarField> divide(const tmp<volScalarField>& mu, const volScalarField& rho)
    {
        return mu/rho;
    }

    static tmp<scalarField> divide(const tmp<scalarField>& nu, const geometricOneField&, label)
    {
        return nu;
    }

    static tmp<scalarField> divide(const tmp<scalarField>& mu, const volScalarField& rho, const label patchi)
    {
        return mu/rho.boundaryField()[patchi];
    }

public:

    TypeName("viscosityKernel");

    laminarHook
    (
        const typename Family::alphaField& alpha,
        const typename Family::rhoField& rho,
        const volVectorField& U,
        const surfaceScalarField& alphaRhoPhi,
        const surfaceScalarField& phi,
        const typename Family::transportModel& transport,
        const word& propertiesName
    )
    :
        laminarModels::Stokes<Family>(alpha, rho, U, alphaRhoPhi, phi, transport, propertiesName),
        viscosity_(coeffs(), U, alphaRhoPhi.group())
    {}

    //- The name is part of the keys that fvSchemes is searched for.
    tmp<volScalarField> nuEff() const override
    {
        const word name = IOobject::groupName("nuEff", this->alphaRhoPhi_.group());
        return tmp<volScalarField>::New(name, divide(viscosity_.value(), this->rho_));
    }

    tmp<scalarField> nuEff(const label patchi) const override
    {
        return divide(viscosity_.value(patchi), this->rho_, patchi);
    }

    //- The wall forces of a thermo-based solver come from these. An incompressible solver's are kinematic.
    tmp<volScalarField> muEff() const override
    {
        return tmp<volScalarField>::New(IOobject::groupName("muEff", this->alphaRhoPhi_.group()), viscosity_.value());
    }

    tmp<scalarField> muEff(const label patchi) const override
    {
        return viscosity_.value(patchi);
    }

    void correct() override
    {
        laminarModels::Stokes<Family>::correct();
        viscosity_.update();
    }

    bool read() override
    {
        // Stokes::read() reads nothing.
        if (!laminarModel<Family>::read())
        {
            return false;
        }
        viscosity_.read(coeffs());
        return true;
    }
};


using incompressibleFamily = IncompressibleTurbulenceModel<transportModel>;
using incompressibleTable = laminarModel<incompressibleFamily>;
using incompressibleHook = laminarHook<incompressibleFamily, incompressibleViscosity>;

using thermoFamily = ThermalDiffusivity<CompressibleTurbulenceModel<fluidThermo>>;
using thermoTable = laminarModel<thermoFamily>;
using thermoHook = laminarHook<thermoFamily, thermoViscosity>;

}

defineNamedTemplateTypeNameAndDebug(visc::incompressibleHook, 0);
defineNamedTemplateTypeNameAndDebug(visc::thermoHook, 0);

namespace visc
{

addToRunTimeSelectionTable(incompressibleTable, incompressibleHook, dictionary);
addToRunTimeSelectionTable(thermoTable, thermoHook, dictionary);

}
}
