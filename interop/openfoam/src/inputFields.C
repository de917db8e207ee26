// SPDX-License-Identifier: GPL-3.0-or-later

#include "inputFields.H"
#include "forks.H"

namespace Foam
{
namespace visc
{
namespace
{

std::string scalarFieldNames(const fvMesh& mesh)
{
    std::string text;
    for (const word& name : mesh.lookupClass<volScalarField>().sortedToc())
    {
        text += " " + std::string(name);
    }
    return text;
}

}


IOobject fieldFile(const word& name, const fvMesh& mesh, const IOobject::readOption option)
{
    return IOobject(name, currentTimeName(mesh.time()), mesh, option, IOobject::NO_WRITE, false);
}


const volVectorField* velocitySource::find() const
{
    return field || !mesh.foundObject<volVectorField>(name) ? field : &mesh.lookupObject<volVectorField>(name);
}


inputFields::inputFields
(
    const velocitySource& velocity,
    const pluginKeywords& keywords,
    const kernelModel& model,
    const bool allowStandIns
)
:
    velocity_(velocity),
    mesh_(velocity.mesh),
    keywords_(keywords)
{
    U_ = model.needsShearRate() ? findVelocity(allowStandIns) : nullptr;
    T_ = model.needsTemperature() ? find(keywords.TName, allowStandIns) : nullptr;
    fraction_ = model.needsFraction() ? find(keywords.fractionName, allowStandIns) : nullptr;
    if (model.needsFraction() && !fraction_ && allowStandIns)
    {
        const dimensionedScalar liquid("liquid", dimless, keywords.fractionIsLiquid ? 1.0 : 0.0);
        fraction_ = keep(new volScalarField(fieldFile(keywords.fractionName, mesh_, IOobject::NO_READ), mesh_, liquid));
    }
    lacksU_ = model.needsShearRate() && !U_;
    lacksT_ = model.needsTemperature() && !T_;
    lacksFraction_ = model.needsFraction() && !fraction_;
}


const volScalarField* inputFields::keep(volScalarField* standIn)
{
    standIns_.append(standIn);
    return standIn;
}


const volScalarField* inputFields::find(const word& name, const bool allowStandIn)
{
    if (mesh_.foundObject<volScalarField>(name))
    {
        return &mesh_.lookupObject<volScalarField>(name);
    }
    if (allowStandIn && holdsField<volScalarField>(fieldFile(name, mesh_)))
    {
        return keep(new volScalarField(fieldFile(name, mesh_), mesh_));
    }
    return nullptr;
}


const volVectorField* inputFields::findVelocity(const bool allowStandIn)
{
    if (velocity_.find())
    {
        return velocity_.find();
    }
    if (allowStandIn && holdsField<volVectorField>(fieldFile(velocity_.name, mesh_)))
    {
        velocityStandIn_.reset(new volVectorField(fieldFile(velocity_.name, mesh_), mesh_));
    }
    return velocityStandIn_.get();
}


void inputFields::stopUnlessComplete() const
{
    if (lacksU_)
    {
        FatalErrorInFunction
            << "viscosityKernel: the model depends on the shear rate, but this run has no field " << velocity_.name
            << '.' << exit(FatalError);
    }
    if (lacksT_)
    {
        const word& name = keywords_.TName;
        FatalErrorInFunction
            << "viscosityKernel: the model depends on temperature, but this run has no field " << name << '.' << nl
            << "Its scalar fields are" << scalarFieldNames(mesh_).c_str() << ". To use one of them, write" << nl
            << "    TName <field>;" << nl
            << "In a solver with no energy equation, give the start time a file " << name
            << " and " << transportHint(name).c_str()
            << "For an isothermal run, write" << nl
            << "    temperature { law constant; eta <viscosity in Pa s>; }"
            << exit(FatalError);
    }
    if (lacksFraction_)
    {
        FatalErrorInFunction
            << "viscosityKernel: " << keywords_.fractionKeyword() << " is " << keywords_.fractionName
            << ", but this run has no such field." << nl
            << "Its scalar fields are" << scalarFieldNames(mesh_).c_str() << '.' << nl
            << "For a " << meltingSourceHint().c_str() << ", write" << nl
            << "    liquidFractionName <the option's name>:alpha1;" << nl
            << "To have the solid fraction follow T, remove " << keywords_.fractionKeyword() << " and write" << nl
            << "    solidFraction { law linear; liquidus <K>; solidus <K>; }"
            << exit(FatalError);
    }
}


inputArrays inputFields::inCells(const tensor* gradU) const
{
    return {T_ ? T_->cdata() : nullptr, fraction_ ? fraction_->cdata() : nullptr, gradU};
}


inputArrays inputFields::onPatch(const label patchi, const tensor* gradU) const
{
    return
    {
        T_ ? T_->boundaryField()[patchi].cdata() : nullptr,
        fraction_ ? fraction_->boundaryField()[patchi].cdata() : nullptr,
        gradU
    };
}

}
}
