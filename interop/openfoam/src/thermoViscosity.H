// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_thermoViscosity_H
#define visc_thermoViscosity_H

#include "viscosityField.H"

#include "fluidThermo.H"

namespace Foam
{
namespace visc
{

//- The dynamic viscosity of a thermo-based solver's fluid. In a mixture of phases, the model describes the one
//  that the keyword phase names, and the others keep their thermo's viscosity.
class thermoViscosity
{
    const fvMesh& mesh_;

    //- The phases that share the momentum equation. Empty if there is one fluid.
    const wordList phases_;

    word phase_;
    viscosityField mu_;

    static word thermoName(const word& phase)
    {
#ifdef OPENFOAM
        return IOobject::groupName(basicThermo::dictName, phase);
#else
        return IOobject::groupName(physicalProperties::typeName, phase);
#endif
    }

    static wordList findPhases(const fvMesh& mesh)
    {
        wordList phases;
        for (const word& thermo : mesh.lookupClass<fluidThermo>().sortedToc())
        {
            const word phase = IOobject::group(thermo);
            if (!phase.empty() && mesh.foundObject<volScalarField>(IOobject::groupName("alpha", phase)))
            {
                phases.append(phase);
            }
        }
        return phases;
    }

    //- Keeps its parent, through which an edit of the model file is noticed.
    static dictionary withoutPhase(const dictionary& coeffs)
    {
        dictionary rest(coeffs.parent(), coeffs);
        rest.remove("phase");
        return rest;
    }

    word readPhase(const dictionary& coeffs) const
    {
        const word phase = coeffs.lookupOrDefault<word>("phase", word::null);
        if (phases_.empty() && !phase.empty())
        {
            FatalIOErrorInFunction(coeffs)
                << "viscosityKernel: this momentum equation has one fluid. Remove the entry phase."
                << exit(FatalIOError);
        }
        if (!phases_.empty() && !wordHashSet(phases_).found(phase))
        {
            OSstream& message = FatalIOErrorInFunction(coeffs);
            message << "viscosityKernel: name the phase that the model describes."
                << " In viscosityKernelCoeffs, write one of";
            for (const word& candidate : phases_)
            {
                message << nl << "    phase " << candidate << ';';
            }
            message << exit(FatalIOError);
        }
        if (mesh_.foundObject<IOdictionary>(IOobject::groupName("muKernelOrigin", phase)))
        {
            FatalIOErrorInFunction(coeffs)
                << "viscosityKernel: kernelRhoThermo already gives this fluid its viscosity." << nl
                << "Remove the laminarModel, or write type heRhoThermo; in thermoType." << exit(FatalIOError);
        }
        return phase;
    }

    //- Clipped, because an undershoot of 1e-6 times a mushy viscosity would turn the gas's viscosity negative.
    tmp<volScalarField> fraction(const word& phase) const
    {
        const volScalarField& alpha = mesh_.lookupObject<volScalarField>(IOobject::groupName("alpha", phase));
        return min(max(alpha, scalar(0)), scalar(1));
    }

public:

    thermoViscosity(const dictionary& coeffs, const volVectorField& U, const word& group)
    :
        mesh_(U.mesh()),
        phases_(group.empty() ? findPhases(mesh_) : wordList()),
        phase_(readPhase(coeffs)),
        mu_
        (
            IOobject::groupName("muKernel", group),
            withoutPhase(coeffs),
            U,
            viscosityField::quantity::dynamic,
            phases_.empty() ? group : phase_
        )
    {}

    //- In Pa s. A mixture's is the mean by volume, as in the stock solvers.
    tmp<volScalarField> value()
    {
        if (phases_.empty())
        {
            return mu_.value();
        }

        tmp<volScalarField> mixture = fraction(phase_)*mu_.value();
        for (const word& other : phases_)
        {
            if (other != phase_)
            {
                mixture.ref() += fraction(other)*mesh_.lookupObject<fluidThermo>(thermoName(other)).mu();
            }
        }
        return mixture;
    }

    tmp<scalarField> value(const label patchi)
    {
        return tmp<scalarField>(new scalarField(value()().boundaryField()[patchi]));
    }

    void update()
    {
        mu_.update();
    }

    void read(const dictionary& coeffs)
    {
        phase_ = readPhase(coeffs);
        if (!phases_.empty())
        {
            mu_.setPhase(phase_);
        }
        mu_.read(withoutPhase(coeffs));
    }
};

}
}

#endif
