// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_kernelModel_H
#define visc_kernelModel_H

#include "modelQuantities.H"

#include "Time.H"
#include "scalarField.H"
#include "tensorField.H"

#include <viscosity_kernel.h>

#include <memory>
#include <vector>

namespace Foam
{
namespace visc
{

//- The inputs of the cells, or of one patch. Those that the model does not need are null.
struct inputArrays
{
    const scalar* T;
    const scalar* fraction;
    const tensor* gradU;
    std::vector<visc_input> named;
};


//- Where the results of the cells, or of one patch, go.
struct outputArrays
{
    scalarField& viscosity;

    //- If it is given, it gets the density, which then makes the viscosity kinematic. The named outputs stay dynamic.
    scalar* density;

    std::vector<visc_output> named;

    //- In s. If it is above 0, the structure is advanced first.
    scalar timeStep;
};


//- Owns a model and an engine of the C library, and evaluates on OpenFOAM's arrays without copying them.
class kernelModel
{
    std::unique_ptr<visc_model, decltype(&visc_model_destroy)> model_;
    std::unique_ptr<visc_engine, decltype(&visc_engine_destroy)> engine_;
    word digest_;
    uint32_t traits_;
    bool kinematic_;
    bool fractionIsLiquid_;
    modelQuantities quantities_;

    static void stopUnlessEvaluated(int32_t status, const visc_error& report);

    void createEngine(const pluginKeywords& keywords);

    visc_fields fieldsOf(const inputArrays& inputs, scalarField& viscosity) const;

    //- Gives fields the inputs of its samples, as far as the model needs them, and evaluates it.
    visc_error evaluateSamples(visc_fields fields, const scalar* T, const scalar* shearRate, const scalar* fs) const;

public:

    //- From the model that coeffs spells out, or the file it names. It throws a modelError.
    kernelModel(const pluginKeywords& keywords, const Time& runTime, bool kinematic);

    //- The same for the same text of a model.
    const word& digest() const
    {
        return digest_;
    }

    bool needsTemperature() const
    {
        return traits_ & VISC_NEEDS_TEMPERATURE;
    }

    //- For the viscosity, or for an output.
    bool needsShearRate() const
    {
        return traits_ & VISC_NEEDS_SHEAR_RATE;
    }

    bool needsFraction() const
    {
        return traits_ & VISC_NEEDS_SOLID_FRACTION;
    }

    bool isKinematic() const
    {
        return kinematic_;
    }

    bool hasDensity() const
    {
        return traits_ & VISC_HAS_DENSITY;
    }

    const modelQuantities& quantities() const
    {
        return quantities_;
    }

    //- One value for each of quantities().inputs.
    void sampleAt(const std::vector<scalar>& namedValues);

    //- Whether the viscosity does, be the fraction a field or computed.
    bool dependsOnSolidFraction() const;

    //- Fills the outputs and reports their bad cells. With a mesh, flow stands in place of inputs.gradU.
    visc_error evaluate
    (
        const inputArrays& inputs,
        const outputArrays& outputs,
        const visc_mesh* mesh = nullptr,
        const visc_mesh_fields* flow = nullptr
    ) const;

    //- In kg/m^3. It may follow the temperature. inputs needs no gradient, and its pressure may be any near the true one.
    visc_error density(const inputArrays& inputs, scalarField& values) const;

    //- The viscosity of one state, with the structure at equilibrium, or 0 if it has none.
    scalar sample(scalar T, scalar shearRate, scalar fs, bool kinematic) const;

    //- The library's doubts about the model, between these temperatures and around those that it names.
    std::vector<std::string> findings(scalar coldest, scalar hottest) const;

    std::string describeEngine() const;
};

}
}

#endif
