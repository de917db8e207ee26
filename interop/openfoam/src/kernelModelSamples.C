// SPDX-License-Identifier: GPL-3.0-or-later

// The members of kernelModel that examine the model, apart from any mesh.

#include "kernelModel.H"

#include <algorithm>
#include <cmath>
#include <set>

namespace Foam
{
namespace visc
{

void kernelModel::sampleAt(const std::vector<scalar>& namedValues)
{
    for (size_t i = 0; i < namedValues.size(); ++i)
    {
        quantities_.inputs[i].sampleValue = namedValues[i];
    }
}


visc_error kernelModel::evaluateSamples
(
    visc_fields fields,
    const scalar* T,
    const scalar* shearRate,
    const scalar* fs
) const
{
    PtrList<scalarField> namedValues;
    std::vector<visc_input> named;
    for (const namedInput& input : quantities_.inputs)
    {
        namedValues.append(new scalarField(label(fields.count), input.sampleValue));
        named.push_back({input.name.c_str(), namedValues.last().cdata(), 0});
    }

    fields.size = sizeof fields;
    fields.temperature = needsTemperature() ? T : nullptr;
    fields.shear_rate = needsShearRate() ? shearRate : nullptr;
    fields.solid_fraction = needsFraction() ? fs : nullptr;
    fields.inputs = named.data();
    fields.input_count = named.size();

    visc_error report{};
    stopUnlessEvaluated(visc_evaluate_fields(nullptr, model_.get(), &fields, &report), report);
    return report;
}


scalar kernelModel::sample(const scalar T, const scalar shearRate, const scalar fs, const bool kinematic) const
{
    scalar viscosity = 0;
    visc_fields fields{};
    fields.count = 1;
    fields.flags = kinematic ? VISC_KINEMATIC : 0;
    fields.viscosity = &viscosity;
    return evaluateSamples(fields, &T, &shearRate, &fs).bad_cells ? 0 : viscosity;
}


bool kernelModel::dependsOnSolidFraction() const
{
    if (!needsFraction() && !needsTemperature())
    {
        return false;
    }
    // Otherwise the drag may be all that reads it.
    if (needsFraction() && !quantities_.gives(quantityNames::drag))
    {
        return true;
    }

    // The freezing range may come from a file or a material, so look for it: every 0.25 K up to 4000 K.
    const label count = 16000;
    const label fractionSteps = 100;
    scalarField T(count), shearRate(count, 1.0), fs(count), viscosity(count), slope(count);
    forAll(T, i)
    {
        T[i] = 0.25*(i + 1);
        fs[i] = scalar(i % fractionSteps)/fractionSteps;
    }
    visc_fields fields{};
    fields.count = count;
    fields.viscosity = viscosity.data();
    fields.derivative_by_solid_fraction = slope.data();
    evaluateSamples(fields, T.cdata(), shearRate.cdata(), fs.cdata());
    return std::any_of(slope.begin(), slope.end(), [](scalar value) { return std::isnormal(value); });
}


std::vector<std::string> kernelModel::findings(const scalar coldest, const scalar hottest) const
{
    // The shear rate, in 1/s, is the one that the library assumes without a range.
    const visc_range atStart{sizeof(visc_range), max(coldest, 1.0), max(hottest, 1.0), 1e6};

    std::vector<std::string> messages;
    std::set<int32_t> kindsAtStart;
    for (const visc_range* range : {&atStart, static_cast<const visc_range*>(nullptr)})
    {
        for (int32_t index = 0; ; ++index)
        {
            visc_finding finding{sizeof(visc_finding), VISC_FINDING_NONE, ""};
            visc_error report{};
            stopUnlessEvaluated(visc_model_finding(model_.get(), range, index, &finding, &report), report);
            if (finding.kind == VISC_FINDING_NONE)
            {
                break;
            }
            if (range)
            {
                kindsAtStart.insert(finding.kind);
            }
            if (range || !kindsAtStart.count(finding.kind))
            {
                messages.emplace_back(finding.message);
            }
        }
    }
    return messages;
}


std::string kernelModel::describeEngine() const
{
    char text[512] = "";
    visc_error report{};
    stopUnlessEvaluated(visc_engine_describe(engine_.get(), text, sizeof text, &report), report);
    return text;
}

}
}
