// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_viscosityField_H
#define visc_viscosityField_H

#include "dragLink.H"
#include "gaussLinearSweep.H"
#include "inputFields.H"
#include "modelFileWatch.H"
#include "outputFields.H"
#include "reports.H"
#include "structureField.H"

namespace Foam
{
namespace visc
{

//- A viscosity field, kept up to date from the model's inputs, and beside it the model's structure and outputs.
//  It knows nothing of the hook that a solver calls.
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

    //- Only the solver's own update within a time step advances the structure.
    enum class occasion { timeStep, other };

    const velocitySource velocity_;
    word phase_;
    const word defaultTName_;
    const label startTimeIndex_;
    pluginKeywords keywords_;
    kernelModel model_;
    gaussLinearSweep sweep_;
    volScalarField field_;
    outputFields outputs_;

    // Each is null unless the model has need of it.
    std::unique_ptr<structureField> structure_;
    std::unique_ptr<volScalarField> density_;
    std::unique_ptr<dragLink> dragLink_;

    state state_;
    bool outputsAreSet_;
    bool summaryIsDue_;
    bool fractionIsChecked_;
    temperatureRange summaryTemperatures_;
    modelFileWatch watch_;

    bool timeHasAdvanced() const;
    inputFields findInputs(bool allowStandIns) const;

    word fluxName() const;
    tmp<scalarField> drag(bool kinematic);

    bool readEditedFile();
    void adopt(kernelModel&& model);
    void makeFieldsOfModel();

    void updateIfPossible(bool keepsFaceValues = false);
    void updateOn(occasion when);
    void updateFrom(inputFields& inputs, occasion when, bool keepsFaceValues = false);
    void report(const inputFields& inputs);
    std::string describeFieldsOfModel() const;

    void updateDensity(const inputFields& inputs);
    void evaluate(inputFields& inputs, occasion when, volScalarField& viscosity);
    void relax();
    static void evaluateSymmetryPatches(volScalarField& field);
    static void evaluateCyclicPatches(volScalarField& field);

public:

    //- phase is empty for a single fluid. It ends the names of the structure and the outputs, and weights the drag.
    viscosityField
    (
        const word& name,
        const dictionary& coeffs,
        const velocitySource& velocity,
        quantity q,
        const word& phase,
        const word& defaultTName = "T"
    );

    viscosityField(const viscosityField&) = delete;
    void operator=(const viscosityField&) = delete;

    //- Takes the field from the start time's file, if there is one, and keeps it until time advances.
    void restore();

    //- The field as of the last update, brought up to date first if that was still waiting for an input.
    const volScalarField& value();

    //- Recomputes cells and patches, with the structure of the step's end. A missing input or a bad cell is a fatal error.
    void update();

    //- Replaces the model. Without relaxation it updates at once, so that the next step already uses it.
    void read(const dictionary& coeffs);

    //- It applies from the next read().
    void setPhase(const word& phase)
    {
        phase_ = phase;
    }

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
