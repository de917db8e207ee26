// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_viscosityField_H
#define visc_viscosityField_H

#include "gaussLinearSweep.H"
#include "inputFields.H"
#include "modelFileWatch.H"
#include "reports.H"

namespace Foam
{
namespace visc
{

//- A viscosity field, kept up to date from U, T and a fraction. It knows nothing of the hook that a solver calls.
//
//  Beside the model's keys, coeffs may hold those of pluginKeywords. Every rank must make the same calls.
class viscosityField
{
public:

    //- In m^2/s, which needs the model's density, or in Pa s.
    enum class quantity { kinematic, dynamic };

private:

    //- restored: read from the start time's file, because the field does not follow from that time's inputs.
    enum class state { unset, fromStandIns, restored, current };

    const velocitySource velocity_;
    const word defaultTName_;
    const label startTimeIndex_;
    pluginKeywords keywords_;
    kernelModel model_;
    gaussLinearSweep sweep_;
    volScalarField field_;
    state state_;
    bool summaryIsDue_;
    bool fractionIsChecked_;
    temperatureRange summaryTemperatures_;
    modelFileWatch watch_;

    bool timeHasAdvanced() const;
    inputFields findInputs(bool allowStandIns) const;

    bool readEditedFile();
    void adopt(kernelModel&& model);

    void updateIfPossible(bool keepsFaceValues = false);
    void updateFrom(const inputFields& inputs, bool keepsFaceValues = false);
    void evaluate(const inputFields& inputs);
    void relax();
    void evaluateSymmetryPatches();
    void report(const inputFields& inputs);

public:

    viscosityField
    (
        const word& name,
        const dictionary& coeffs,
        const velocitySource& velocity,
        quantity q,
        const word& defaultTName = "T"
    );

    viscosityField(const viscosityField&) = delete;
    void operator=(const viscosityField&) = delete;

    //- Takes the field from the start time's file, if there is one, and keeps it until time advances.
    void restore();

    //- The field as of the last update, brought up to date first if that was still waiting for an input.
    const volScalarField& value();

    //- Recomputes cells and patches. A missing input or a bad cell is a fatal error.
    void update();

    //- Replaces the model. Without relaxation it updates at once, so that the next step already uses it.
    void read(const dictionary& coeffs);

    //- True if the model has a mushy zone, whether it computes the solid fraction or takes it from a field.
    bool dependsOnSolidFraction() const
    {
        return model_.dependsOnSolidFraction();
    }

    const pluginKeywords& keywords() const
    {
        return keywords_;
    }

    const kernelModel& model() const
    {
        return model_;
    }

    //- Those that the last summary gave.
    const temperatureRange& summaryTemperatures() const
    {
        return summaryTemperatures_;
    }
};

}
}

#endif
