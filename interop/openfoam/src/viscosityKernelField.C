// SPDX-License-Identifier: GPL-3.0-or-later

#include "viscosityKernelField.H"
#include "coeffsEdits.H"
#include "viscosityField.H"

namespace Foam
{

class viscosityKernelField::implementation
{
    // By name, since the solver's dictionary need not outlive this object.
    const objectRegistry& registry_;
    const word propertiesName_;

    visc::coeffsEdits edits_;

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
        edits_(visc::coeffsIn(properties), U.time()),
        field(name, visc::coeffsIn(properties), U, quantityOf(name, dimensions), IOobject::group(name))
    {}

    void readIfEdited()
    {
        if (!edits_.takeNewStep() || !registry_.foundObject<IOdictionary>(propertiesName_))
        {
            return;
        }

        const dictionary& coeffs = visc::coeffsIn(registry_.lookupObject<IOdictionary>(propertiesName_));
        if (edits_.takeEdit(coeffs))
        {
            field.read(coeffs);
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
