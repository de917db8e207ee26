/* A scalar loop that returns early in frozen and liquid cells. */
#include "peers.h"

#include <math.h>

static inline double viscosity_of(const CastingModel *model, double points_per_kelvin, double temperature, double shear_rate)
{
    if (temperature <= model->jam)
        return model->eta_max;
    double liquid = model->prefactor * exp(model->activation / temperature);
    if (temperature >= model->liquidus)
        return liquid;

    double place = (temperature - model->temperatures[0]) * points_per_kelvin;
    int point = (int)place;
    double fraction = model->fractions[point] + (place - point) * (model->fractions[point + 1] - model->fractions[point]);
    double factor = pow(1 - fraction / model->packing, -model->intrinsic * model->packing);
    double viscosity = liquid + liquid * (factor - 1) / (1 + pow(model->lambda * shear_rate, model->m));
    return viscosity < model->eta_max ? viscosity : model->eta_max;
}

static void run(const void *context, const visc_fields *fields)
{
    const CastingModel *model = context;
    const double *temperature = fields->temperature, *shear_rate = fields->shear_rate;
    double *restrict viscosity = fields->viscosity;
    double points_per_kelvin = (model->points - 1) / (model->liquidus - model->temperatures[0]);
    for (int64_t cell = 0; cell < fields->count; cell++)
        viscosity[cell] = viscosity_of(model, points_per_kelvin, temperature[cell], shear_rate[cell]);
}

Contender casting_scalar(const CastingModel *model)
{
    return (Contender){"scalar loop with early returns", BUILD, ROLE_PEER, run, model};
}
