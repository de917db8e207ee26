// SPDX-License-Identifier: GPL-3.0-or-later

#include "packageViscosity.H"
#include "forks.H"

namespace Foam
{
namespace visc
{
namespace
{

const dictionary& coeffsBesideThermoType(const dictionary& properties)
{
    if (!properties.isDict("viscosityKernelCoeffs"))
    {
        FatalIOErrorInFunction(properties)
            << "viscosityKernel: kernelRhoThermo needs its model beside thermoType, for example" << nl
            << "    viscosityKernelCoeffs { material A356; }" << exit(FatalIOError);
    }
    const dictionary& coeffs = coeffsIn(properties);
    if (coeffs.found("phase"))
    {
        FatalIOErrorInFunction(coeffs)
            << "viscosityKernel: kernelRhoThermo describes the fluid of its own file. Remove the entry phase."
            << exit(FatalIOError);
    }
    return coeffs;
}


//- The phases of a VoF solver share U, and those of an Euler-Euler solver each have their own.
word velocityName(const fvMesh& mesh, const word& phase)
{
    const word own = IOobject::groupName("U", phase);
    const bool isSolvedFor = !mesh.foundObject<volVectorField>("U") && holdsField<volVectorField>(fieldFile(own, mesh));
    return isSolvedFor ? own : word("U");
}


//- A VoF solver takes the mean by volume without clipping the fractions, and an undershoot of 1e-6 times a frozen
//  viscosity would turn the gas's negative. So where the fraction is negative, mu stays at most the liquid's.
void copyWherePresent(const scalarField& fraction, const scalarField& model, scalarField& mu)
{
    forAll(mu, i)
    {
        mu[i] = fraction[i] < 0 ? min(model[i], mu[i]) : model[i];
    }
}

}


packageViscosity::packageViscosity
(
    const dictionary& properties,
    const word& phase,
    const volScalarField& T,
    volScalarField& mu
)
:
    mu_(mu),
    phase_(phase),
    field_
    (
        IOobject::groupName("muKernel", phase),
        coeffsBesideThermoType(properties),
        velocitySource(mu.mesh(), velocityName(mu.mesh(), phase)),
        viscosityField::quantity::dynamic,
        phase,
        T.name()
    ),
    origin_
    (
        IOobject
        (
            IOobject::groupName("muKernelOrigin", phase),
            mu.time().timeName(),
            "uniform",
            mu.mesh(),
            IOobject::READ_IF_PRESENT,
            IOobject::AUTO_WRITE
        )
    ),
    copiedEvent_(-1)
{
    // Solvers correct the package before they correct U and p, so those that were written are not the ones that gave mu.
    const bool isSameModel = origin_.lookupOrDefault<word>("model", word::null) == field_.model().digest();
    const bool followsFlow = field_.model().needsShearRate() || field_.model().quantities().reads(quantityNames::pressure);
    if (isSameModel && followsFlow)
    {
        field_.restore();
    }
}


void packageViscosity::refresh()
{
    if (field_.value().eventNo() != copiedEvent_)
    {
        copyToPackage();
    }
}


void packageViscosity::update()
{
    field_.update();
    copyToPackage();
}


void packageViscosity::read(const dictionary& properties)
{
    field_.read(coeffsBesideThermoType(properties));
}


void packageViscosity::copyToPackage()
{
    const volScalarField& model = field_.value();
    const volScalarField* fraction =
        phase_.empty() ? nullptr : mu_.mesh().findObject<volScalarField>(IOobject::groupName("alpha", phase_));

    if (fraction)
    {
        copyWherePresent(*fraction, model, mu_.primitiveFieldRef());
        forAll(model.boundaryField(), i)
        {
            copyWherePresent(fraction->boundaryField()[i], model.boundaryField()[i], mu_.boundaryFieldRef()[i]);
        }
    }
    else
    {
        mu_ == model;
    }

    copiedEvent_ = model.eventNo();
    origin_.set("model", field_.model().digest());
}

}
}
