// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_kernelModel_H
#define visc_kernelModel_H

#include "pluginKeywords.H"

#include "Time.H"
#include "scalarField.H"
#include "tensorField.H"

#include <viscosity_kernel.h>

#include <memory>
#include <stdexcept>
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
};


//- Why a model cannot be used. The caller decides whether that ends the run.
struct modelError
:
    public std::runtime_error
{
    using std::runtime_error::runtime_error;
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

    static void stopUnlessEvaluated(int32_t status, const visc_error& report);

    void createEngine(const pluginKeywords& keywords);

    //- Leaves out the inputs that the model does not need.
    visc_fields fieldsOfSamples(label count, const scalar* T, const scalar* shearRate, const scalar* fs) const;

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

    //- Whether it takes the solid fraction from a field or computes it.
    bool dependsOnSolidFraction() const;

    //- Fills viscosity and reports its bad cells. With a mesh, flow stands in place of inputs.gradU.
    visc_error evaluate
    (
        const inputArrays& inputs,
        scalarField& viscosity,
        const visc_mesh* mesh = nullptr,
        const visc_mesh_fields* flow = nullptr
    ) const;

    //- The viscosity of one state, or 0 if it has none.
    scalar sample(scalar T, scalar shearRate, scalar fs, bool kinematic) const;

    //- The library's doubts about the model, between these temperatures and around those that it names.
    std::vector<std::string> findings(scalar coldest, scalar hottest) const;

    std::string describeEngine() const;
};

}
}

#endif
