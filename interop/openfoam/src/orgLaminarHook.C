// SPDX-License-Identifier: GPL-3.0-or-later

#include "coeffsEdits.H"
#include "solverWarnings.H"
#include "thermoViscosity.H"

#include "addToRunTimeSelectionTable.H"
#include "generalisedNewtonianViscosityModel.H"

#include <memory>

namespace Foam
{
namespace visc
{

//- The plugin's entries as they stand in momentumTransport now.
//
//  What a viscosity model is handed will not do after an edit: up to version 12 it is a copy, and in 13 it is freed.
class momentumTransportEntries
{
    IOdictionary& file_;

    //- laminar, RAS or LES.
    const word section_;

    //- The sub-dictionary of the section that selects the plugin, if the section does not do so itself.
    const word holder_;

public:

    //- The file is found by its name, since a copy does not know its parent.
    momentumTransportEntries(const dictionary& properties, const objectRegistry& registry, const word& phase)
    :
        file_(registry.lookupObjectRef<IOdictionary>(IOobject::groupName("momentumTransport", phase))),
        section_(file_.lookup("simulationType")),
        holder_(properties.dictName())
    {}

    bool isLaminar() const
    {
        return section_ == "laminar";
    }

    const dictionary& properties() const
    {
        return file_.subDict(section_).optionalSubDict(holder_);
    }

    const dictionary& coeffs() const
    {
        return coeffsIn(properties());
    }

    void readFile()
    {
        // Not the virtual read(), which is the caller's caller.
        file_.regIOobject::read();
    }
};

}


namespace laminarModels
{
namespace generalisedNewtonianViscosityModels
{

//- openfoam.org's hook in momentumTransport: viscosityModel viscosityKernel, under generalisedNewtonian, RAS or LES.
class viscosityKernel
:
    public generalisedNewtonianViscosityModel
{
    //- Null in an incompressible solver, and for a mixture of phases.
    const fluidThermo* thermo_;

    //- Empty unless the phase has a stress model of its own.
    const word phase_;

    visc::momentumTransportEntries entries_;

    //- Mutable because the const nu() is the first call of a time step under RAS and LES.
    mutable visc::coeffsEdits edits_;

    // Exactly one of the two is set.
    std::unique_ptr<visc::thermoViscosity> mu_;
    std::unique_ptr<visc::viscosityField> nu_;

    bool isThermoBased() const
    {
        return U_.db().lookupClass<fluidThermo>().size();
    }

    const dictionary& refuseMixture(const dictionary& properties) const
    {
        if (!isThermoBased() && U_.db().foundObject<IOdictionary>("phaseProperties"))
        {
            FatalIOErrorInFunction(properties)
                << "viscosityKernel: in an incompressible mixture it belongs to a phase, not to the stress." << nl
                << "Move viscosityKernelCoeffs to the melt's physicalProperties file, and write there" << nl
                << "    viscosityModel viscosityKernel;"
                << exit(FatalIOError);
        }
        return properties;
    }

    const volScalarField& mixtureRho() const
    {
        return U_.db().lookupObject<volScalarField>("rho");
    }

    void warnOfTraps() const
    {
        // generalisedNewtonian gives the result to the stress alone. RAS and LES also give it out as the fluid's nu.
        if (nu_ && !entries_.isLaminar())
        {
            visc::warnOfSolverTraps(entries_.properties(), *nu_, U_.time());
        }
    }

    void applyEdit() const
    {
        if (edits_.takeEdit(entries_.coeffs()))
        {
            mu_ ? mu_->read(entries_.coeffs()) : nu_->read(entries_.coeffs());
            warnOfTraps();
        }
    }

    //- RAS and LES read an edited file, but do not tell their viscosity model.
    void applyEditOnceEachStep() const
    {
        if (edits_.takeNewStep())
        {
            applyEdit();
        }
    }

public:

    TypeName("viscosityKernel");

    viscosityKernel(const dictionary& properties, const Foam::viscosity& molecular, const volVectorField& U)
    :
        generalisedNewtonianViscosityModel(properties, molecular, U),
        thermo_(dynamic_cast<const fluidThermo*>(&molecular)),
        phase_(thermo_ ? thermo_->phaseName() : U.group()),
        entries_(refuseMixture(properties), U.db(), phase_),
        edits_(entries_.coeffs(), U.time())
    {
        const dictionary& coeffs = entries_.coeffs();
        if (isThermoBased())
        {
            mu_.reset(new visc::thermoViscosity(coeffs, U, phase_));
        }
        else
        {
            const word name = IOobject::groupName("nuKernel", phase_);
            nu_.reset(new visc::viscosityField(name, coeffs, U, visc::viscosityField::quantity::kinematic, phase_));
        }
        warnOfTraps();
    }

    tmp<volScalarField> nu() const override
    {
        applyEditOnceEachStep();
        if (nu_)
        {
            return nu_->value();
        }
        return thermo_ ? mu_->value()/thermo_->rho() : mu_->value()/mixtureRho();
    }

    tmp<scalarField> nu(const label patchi) const override
    {
        if (nu_)
        {
            return nu_->value().boundaryField()[patchi];
        }
        const tmp<scalarField> mu = mu_->value(patchi);
        return thermo_ ? mu/thermo_->rho(patchi) : mu/mixtureRho().boundaryField()[patchi];
    }

    void correct() override
    {
        applyEditOnceEachStep();
        mu_ ? mu_->update() : nu_->update();
    }

    //- generalisedNewtonian calls this when the file has changed, but does not read the file. Left so, the file
    //  would count as changed at every step, and from version 12 on would keep other edited files from being read.
    bool read(const dictionary&) override
    {
        entries_.readFile();
        applyEdit();
        return true;
    }
};


defineTypeNameAndDebug(viscosityKernel, 0);
addToRunTimeSelectionTable(generalisedNewtonianViscosityModel, viscosityKernel, dictionary);

}
}
}
