// SPDX-License-Identifier: GPL-3.0-or-later

#include "inputFields.H"
#include "ownedFields.H"
#include "units.H"

#include <algorithm>

namespace Foam
{
namespace visc
{
namespace
{

const char* const hydrostaticFreePressure = "p_rgh";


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
    keywords_(keywords),
    model_(model)
{
    U_ = model.needsShearRate() ? findVelocity(allowStandIns) : nullptr;
    T_ = model.needsTemperature() ? find(keywords.TName, allowStandIns) : nullptr;
    fraction_ = model.needsFraction() ? find(keywords.fractionName, allowStandIns) : nullptr;
    if (model.needsFraction() && !fraction_ && allowStandIns)
    {
        const dimensionedScalar liquid("liquid", dimless, keywords.fractionIsLiquid ? 1.0 : 0.0);
        fraction_ = keep(new volScalarField(fieldFile(keywords.fractionName, mesh_, IOobject::NO_READ), mesh_, liquid));
    }
    for (const namedInput& input : model.quantities().inputs)
    {
        named_.push_back(findNamed(input, allowStandIns));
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


const volScalarField* inputFields::findNamed(const namedInput& input, const bool allowStandIn)
{
    const volScalarField* field = find(input.fieldName, allowStandIn);
    if (field || !allowStandIn || !input.isPressure())
    {
        return field;
    }
    const volScalarField* pRgh = find(hydrostaticFreePressure, allowStandIn);
    return pRgh ? keep(new volScalarField(fieldFile(pRgh->name(), mesh_, IOobject::NO_READ), *pRgh)) : nullptr;
}


bool inputFields::complete() const
{
    return !lacksU_ && !lacksT_ && !lacksFraction_ && !std::count(named_.begin(), named_.end(), nullptr);
}


void inputFields::stopAtMissing(const namedInput& input) const
{
    const word& name = input.fieldName;
    OSstream& message = FatalErrorInFunction;
    message
        << "viscosityKernel: the model reads " << input.name.c_str() << ", but this run has no field " << name << '.' << nl
        << "Its scalar fields are" << scalarFieldNames(mesh_).c_str() << ". To use one of them, write" << nl
        << "    " << input.keyword << " <field>;" << nl;
    if (!input.isPressure())
    {
        message << "To have it carried with the flow, give the start time a file " << name << " and "
            << transportHint(name, name).c_str();
    }
    message << exit(FatalError);
}


void inputFields::stopUnlessDimensionsFit(const size_t index) const
{
    const namedInput& input = model_.quantities().inputs[index];
    const volScalarField& field = *named_[index];
    if (isKinematicPressure(index))
    {
        if (!model_.hasDensity())
        {
            FatalErrorInFunction
                << "viscosityKernel: " << field.name() << " is a kinematic pressure, and the model needs it in Pa." << nl
                << "Give the model the fluid's density in kg/m^3." << exit(FatalError);
        }
        return;
    }

    const std::unique_ptr<dimensionSet> needed = dimensionsOfUnit(input.unit);
    if (needed && field.dimensions() != *needed)
    {
        FatalErrorInFunction
            << "viscosityKernel: the model reads " << input.name.c_str() << " with the dimensions " << *needed
            << (input.isPressure() ? ", or those of a kinematic pressure" : "") << ", but the field " << field.name()
            << " has " << field.dimensions() << '.' << nl
            << (input.isPressure() ? "Name another field with" : "Correct the input's unit, or name another field with") << nl
            << "    " << input.keyword << " <field>;" << exit(FatalError);
    }
}


void inputFields::stopUnlessUsable() const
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
            << " and " << transportHint("temperature", name).c_str()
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
    for (size_t i = 0; i < named_.size(); ++i)
    {
        named_[i] ? stopUnlessDimensionsFit(i) : stopAtMissing(model_.quantities().inputs[i]);
    }
}


bool inputFields::isKinematicPressure(const size_t index) const
{
    return model_.quantities().inputs[index].isPressure() && named_[index]->dimensions() == dimPressure/dimDensity;
}


bool inputFields::hasKinematicPressure() const
{
    bool found = false;
    for (size_t i = 0; i < named_.size(); ++i)
    {
        found = found || isKinematicPressure(i);
    }
    return found;
}


void inputFields::convertKinematicPressure(const volScalarField& density)
{
    for (size_t i = 0; i < named_.size(); ++i)
    {
        if (isKinematicPressure(i))
        {
            convertedPressure_.reset(new volScalarField(fieldFile(named_[i]->name(), mesh_, IOobject::NO_READ), *named_[i]*density));
            named_[i] = convertedPressure_.get();
        }
    }
}


std::string inputFields::remark(const size_t index) const
{
    const namedInput& input = model_.quantities().inputs[index];
    std::string text;
    if (named_[index] == convertedPressure_.get())
    {
        text += "; the field is kinematic, so it is multiplied by the model's density";
    }
    if (named_[index]->name() != input.fieldName)
    {
        text += "; " + std::string(named_[index]->name()) + " stands in until the solver has made it";
    }
    if (!dimensionsOfUnit(input.unit))
    {
        text += "; its dimensions are not checked, since that is no SI unit";
    }
    return text;
}


inputArrays inputFields::arrays(const label patchi, const tensor* gradU) const
{
    const auto values = [&](const volScalarField* field) { return field ? valuesOf(*field, patchi).cdata() : nullptr; };

    inputArrays result{values(T_), values(fraction_), gradU, {}};
    for (size_t i = 0; i < named_.size(); ++i)
    {
        result.named.push_back({model_.quantities().inputs[i].name.c_str(), values(named_[i]), 0});
    }
    return result;
}

}
}
