// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverWarnings.H"
#include "forks.H"

namespace Foam
{
namespace visc
{
namespace
{

//- The name of a function object that diffuses this field with nu, or nothing.
word transportThatDiffusesWithNu(const word& field, const Time& runTime)
{
    const dictionary functions = functionObjectEntries(runTime);
    for (const entry& item : functions)
    {
        if
        (
            item.isDict()
         && item.dict().lookupOrDefault<word>("type", "") == "scalarTransport"
         && item.dict().lookupOrDefault<word>("field", "s") == field
         && diffusesWithNu(item.dict())
        )
        {
            return item.keyword();
        }
    }
    return word();
}


void warnOfConduction(const dictionary& properties, const viscosityField& nu, const Time& runTime)
{
    const bool isBoussinesq = selectsBoussinesqConduction(properties);
    const word transport = transportThatDiffusesWithNu(nu.keywords().TName, runTime);
    if ((!isBoussinesq && transport.empty()) || !nu.dependsOnSolidFraction())
    {
        return;
    }

    if (isBoussinesq)
    {
        WarningInFunction
            << "viscosityKernel: the Boussinesq solvers take thermal diffusivity as nu/Pr, so this mushy viscosity"
            << " inflates heat conduction." << nl
            << "    Give transportProperties the liquid's Newtonian nu, and write in turbulenceProperties" << nl
            << "        simulationType laminar;" << nl
            << "        laminar { laminarModel viscosityKernel; viscosityKernelCoeffs { ... } }" << nl << endl;
    }
    if (!transport.empty())
    {
        WarningInFunction
            << "viscosityKernel: the function object " << transport << " takes its diffusivity from nu, so this mushy"
            << " viscosity inflates heat conduction." << nl
            << "    Add to it" << nl
            << "        " << constantDiffusivityHint().c_str() << nl << endl;
    }
}


void warnOfPhaseTraps(const dictionary& phase, const viscosityField& nu)
{
    const kernelModel& model = nu.model();
    const temperatureRange& T = nu.summaryTemperatures();
    const scalar hotEta = model.sample(T.hottest, 1, 0, false);
    const scalar hotNu = model.sample(T.hottest, 1, 0, true);
    if (hotEta <= 0 || hotNu <= 0)
    {
        return;
    }

    const scalar rho = dimensionedScalar("rho", dimDensity, phase).value();
    const scalar density = hotEta/hotNu;
    if (mag(density - rho) > 0.01*rho)
    {
        WarningInFunction
            << "viscosityKernel: the model's density is " << name(density) << " kg/m^3, but the solver multiplies nu"
            << " by the phase's rho, so it uses " << name(rho/density) << " times the model's viscosity." << nl
            << "    Give the model" << nl
            << "        density " << name(rho) << ';' << nl << endl;
    }

    const scalar coldEta = model.sample(T.coldest, 1, 0, false);
    if (coldEta > 1000*hotEta)
    {
        WarningInFunction
            << "viscosityKernel: the model gives " << name(coldEta) << " Pa s at " << name(T.coldest) << " K, and "
            << name(hotEta) << " Pa s at " << name(T.hottest) << " K." << nl
            << "    It is also evaluated in the other phases' cells, and the solver interpolates those values onto the"
            << " free surface." << nl
            << "    If this phase never gets so cold, give the model" << nl
            << "        limits { TMin <its lowest temperature in K>; }" << nl << endl;
    }
}

}


void warnOfSolverTraps(const dictionary& properties, const viscosityField& nu, const Time& runTime)
{
    warnOfConduction(properties, nu, runTime);

    if (describesPhase(properties) && properties.found("rho"))
    {
        warnOfPhaseTraps(properties, nu);
    }
}

}
}
