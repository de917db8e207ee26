// SPDX-License-Identifier: GPL-3.0-or-later

#include "kernelModel.H"
#include "dictionaryToJson.H"

#include "OSspecific.H"
#include "SHA1.H"

#include <algorithm>
#include <fstream>
#include <iterator>
#include <type_traits>

namespace Foam
{
namespace visc
{
namespace
{

static_assert(std::is_same<scalar, double>::value, "the plugin needs a double-precision OpenFOAM");
static_assert(sizeof(tensor) == 9*sizeof(double), "a tensor field is passed as nine doubles a cell");


//- Empty if the file cannot be read, of which the library gives the cause.
std::string contents(const fileName& path)
{
    if (!isFile(path, false))
    {
        return "";
    }
    std::ifstream file(path.c_str(), std::ios::binary);
    return std::string(std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>());
}


//- What to add to the dictionary, or to the model file if there is one.
std::string densityRemedy(const pluginKeywords& keywords, const fileName& path)
{
    const std::string value = Foam::name(keywords.likelyDensity);
    return
        path.empty()
      ? "density " + value + "; to " + std::string(keywords.model.dictName())
      : "\"density\": " + value + " to " + std::string(path);
}


void checkFractionName(const pluginKeywords& keywords, const bool needsFraction)
{
    if (needsFraction && keywords.fractionName.empty())
    {
        throw modelError
        (
            "the model takes the solid fraction from a field. Name it with one of\n"
            "    solidFractionName <field>;\n"
            "    liquidFractionName <field>;    // for a solidificationMeltingSource, <option>:alpha1"
        );
    }
    if (!needsFraction && !keywords.fractionName.empty())
    {
        throw modelError
        (
            std::string(keywords.fractionKeyword()) + " has no effect on this model.\n"
            "Remove it, or give the model a slurry block and\n"
            "    solidFraction { law field; }"
        );
    }
}

}


kernelModel::kernelModel(const pluginKeywords& keywords, const Time& runTime, const bool kinematic)
:
    model_(nullptr, visc_model_destroy),
    engine_(nullptr, visc_engine_destroy),
    traits_(0),
    kinematic_(kinematic),
    fractionIsLiquid_(keywords.fractionIsLiquid)
{
    const fileName path = keywords.modelFile(runTime);
    const bool fromFile = !path.empty();
    const std::string text = fromFile ? contents(path) : dictionaryToJson(keywords.model);
    digest_ = SHA1(text).digest().str(true);

    visc_model* model = nullptr;
    visc_error report{};
    const int32_t status =
        fromFile
      ? visc_model_load(path.c_str(), &model, &report)
      : visc_model_create(text.c_str(), &model, &report);
    model_.reset(model);

    if (status != VISC_OK || visc_model_traits(model, &traits_, &report) != VISC_OK)
    {
        std::string message = report.message;
        if (!fromFile && message.find("unknown key") != std::string::npos)
        {
            message += "\nBeside the model's blocks, the plugin takes " + pluginKeywords::list() + ".";
        }
        throw modelError(message);
    }

    if (kinematic && !hasDensity())
    {
        throw modelError
        (
            "the model gives dynamic viscosity in Pa s, and this solver needs kinematic.\n"
            "Add the fluid's density in kg/m^3, for example " + densityRemedy(keywords, path)
        );
    }
    checkFractionName(keywords, needsFraction());

    quantities_ = modelQuantities(model, keywords);
    if (quantities_.gives(quantityNames::stress))
    {
        traits_ |= VISC_NEEDS_SHEAR_RATE;
    }

    if (keywords.choosesEngine)
    {
        createEngine(keywords);
    }
}


void kernelModel::stopUnlessEvaluated(const int32_t status, const visc_error& report)
{
    if (status != VISC_OK && status != VISC_BAD_CELLS)
    {
        FatalErrorInFunction << "viscosityKernel: " << report.message << exit(FatalError);
    }
}


void kernelModel::createEngine(const pluginKeywords& keywords)
{
    visc_engine_options options{};
    options.size = sizeof options;
    options.max_threads = keywords.threads;
    options.backend = keywords.backend;
    options.device = keywords.device.empty() ? nullptr : keywords.device.c_str();

    visc_engine* engine = nullptr;
    visc_error report{};
    if (visc_engine_create(&options, &engine, &report) != VISC_OK)
    {
        throw modelError(std::string(report.message) + "\nTo run on the CPU, remove backend and device.");
    }
    engine_.reset(engine);
}


visc_fields kernelModel::fieldsOf(const inputArrays& inputs, scalarField& viscosity) const
{
    visc_fields fields{};
    fields.size = sizeof fields;
    fields.count = viscosity.size();
    fields.temperature = inputs.T;
    fields.velocity_gradient = inputs.gradU;
    (fractionIsLiquid_ ? fields.liquid_fraction : fields.solid_fraction) = inputs.fraction;
    fields.inputs = inputs.named.data();
    fields.input_count = inputs.named.size();
    fields.viscosity = viscosity.data();
    return fields;
}


visc_error kernelModel::evaluate
(
    const inputArrays& inputs,
    const outputArrays& outputs,
    const visc_mesh* mesh,
    const visc_mesh_fields* flow
) const
{
    visc_error report{0, -1, ""};
    scalarField& viscosity = outputs.viscosity;
    if (viscosity.empty())
    {
        return report;
    }

    // The library gives a quantity once, so a viscosity or density that is also asked for by name is a copy.
    std::vector<visc_output> named;
    scalar* viscosityCopy = nullptr;
    scalar* densityCopy = nullptr;
    for (const visc_output& output : outputs.named)
    {
        if (output.name == std::string(quantityNames::viscosity))
        {
            viscosityCopy = static_cast<scalar*>(output.values);
        }
        else if (outputs.density && output.name == std::string(quantityNames::density))
        {
            densityCopy = static_cast<scalar*>(output.values);
        }
        else
        {
            named.push_back(output);
        }
    }
    if (outputs.density)
    {
        named.push_back({quantityNames::density, outputs.density, 0});
    }

    visc_fields fields = fieldsOf(inputs, viscosity);
    fields.flags = kinematic_ && !outputs.density ? VISC_KINEMATIC : 0;
    fields.outputs = named.data();
    fields.output_count = named.size();
    fields.time_step = outputs.timeStep;

    const int32_t status =
        mesh
      ? visc_evaluate_mesh(engine_.get(), model_.get(), mesh, flow, &fields, &report)
      : visc_evaluate_fields(engine_.get(), model_.get(), &fields, &report);
    stopUnlessEvaluated(status, report);

    if (viscosityCopy)
    {
        std::copy(viscosity.begin(), viscosity.end(), viscosityCopy);
    }
    if (densityCopy)
    {
        std::copy_n(outputs.density, viscosity.size(), densityCopy);
    }
    if (outputs.density)
    {
        forAll(viscosity, i)
        {
            viscosity[i] /= outputs.density[i];
        }
    }
    return report;
}


visc_error kernelModel::density(const inputArrays& inputs, scalarField& values) const
{
    visc_error report{0, -1, ""};
    if (values.empty())
    {
        return report;
    }

    // Every evaluation gives a viscosity, so one is computed at any one shear rate, in the place of that rate.
    scalarField unused(values.size(), 1.0);
    const visc_output output{quantityNames::density, values.data(), 0};
    visc_fields fields = fieldsOf(inputs, unused);
    fields.shear_rate = unused.cdata();
    fields.outputs = &output;
    fields.output_count = 1;
    stopUnlessEvaluated(visc_evaluate_fields(engine_.get(), model_.get(), &fields, &report), report);
    return report;
}

}
}
