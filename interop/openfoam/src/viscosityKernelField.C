// SPDX-License-Identifier: GPL-3.0-or-later

#include "viscosityKernelField.H"
#include "dictionaryToJson.H"
#include "viscosityField.H"

namespace Foam
{

class viscosityKernelField::implementation
{
    // By name, since the solver's dictionary need not outlive this object.
    const objectRegistry& registry_;
    const word propertiesName_;

    std::string coeffsText_;
    label checkedTimeIndex_;

    static const dictionary& coeffs(const dictionary& properties)
    {
        return properties.subDict("viscosityKernelCoeffs");
    }

    static visc::viscosityField::quantity quantityOf(const word& name, const dimensionSet& dimensions)
    {
        const bool isKinematic = dimensions == dimArea/dimTime;
        if (!isKinematic && dimensions != dimPressure*dimTime)
        {
            FatalErrorInFunction
                << "viscosityKernel: the solver asks for " << name << " in " << dimensions << '.' << nl
                << "A viscosity is in dimArea/dimTime (kinematic) or in dimPressure*dimTime (dynamic)."
                << exit(FatalError);
        }
        return isKinematic ? visc::viscosityField::quantity::kinematic : visc::viscosityField::quantity::dynamic;
    }

public:

    visc::viscosityField field;

    implementation
    (
        const word& name,
        const dimensionSet& dimensions,
        const IOdictionary& properties,
        const volVectorField& U
    )
    :
        registry_(properties.db()),
        propertiesName_(properties.name()),
        checkedTimeIndex_(U.time().timeIndex()),
        field(name, coeffs(properties), U, quantityOf(name, dimensions))
    {
        coeffsText_ = visc::dictionaryToJson(coeffs(properties));
    }

    //- OpenFOAM reads edited files between time steps only.
    void readIfEdited()
    {
        const label timeIndex = registry_.time().timeIndex();
        if (timeIndex == checkedTimeIndex_ || !registry_.foundObject<IOdictionary>(propertiesName_))
        {
            return;
        }
        checkedTimeIndex_ = timeIndex;

        const dictionary& current = coeffs(registry_.lookupObject<IOdictionary>(propertiesName_));
        const std::string text = visc::dictionaryToJson(current);
        if (text != coeffsText_)
        {
            coeffsText_ = text;
            field.read(current);
        }
    }
};


viscosityKernelField::viscosityKernelField
(
    const word& name,
    const dimensionSet& dimensions,
    const IOdictionary& properties,
    const volVectorField& U
)
:
    implementation_(new implementation(name, dimensions, properties, U))
{}


viscosityKernelField::~viscosityKernelField() = default;


void viscosityKernelField::correct()
{
    implementation_->readIfEdited();
    implementation_->field.update();
}


const volScalarField& viscosityKernelField::operator()() const
{
    return implementation_->field.value();
}

}
