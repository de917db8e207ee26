/* libmvec in short passes: one exp2 or log2 a pass, over a block that stays in L1, so that the calls of a pass overlap. */
#include "peers.h"

#include <math.h>

enum { BLOCK = 256 };

/* Keeps frozen cells on libmvec's fast path. Their result is etaMax. */
static const double LEAST_ROOM = 1e-30;

static void run_block(const CastingModel *model, int count, const double *restrict temperature, const double *restrict shear_rate,
                      double *restrict viscosity)
{
    _Alignas(64) double factor[BLOCK], thinning[BLOCK];
    const double *fractions = model->fractions;
    double solidus = model->temperatures[0], points_per_kelvin = (model->points - 1) / (model->liquidus - solidus);
    double last_point = model->points - 1, inverse_packing = 1 / model->packing, exponent = -model->intrinsic * model->packing;
    double prefactor = model->prefactor, activation = model->activation * M_LOG2E;
    double lambda = model->lambda, m = model->m, eta_max = model->eta_max;

    /* The list has room after its last point, which the liquid reads with a weight of 0. */
    for (int i = 0; i < count; i++) {
        double place = fmin(fmax((temperature[i] - solidus) * points_per_kelvin, 0), last_point);
        int point = (int)place;
        double fraction = fractions[point] + (place - point) * (fractions[point + 1] - fractions[point]);
        factor[i] = fmax(1 - fraction * inverse_packing, LEAST_ROOM);
    }
    for (int i = 0; i < count; i++)
        factor[i] = log2(factor[i]);
    for (int i = 0; i < count; i++)
        factor[i] = exp2(exponent * factor[i]);
    for (int i = 0; i < count; i++)
        thinning[i] = log2(lambda * shear_rate[i]);
    for (int i = 0; i < count; i++)
        thinning[i] = (factor[i] - 1) / (1 + exp2(m * thinning[i]));
    for (int i = 0; i < count; i++)
        viscosity[i] = fmin(eta_max, prefactor * exp2(activation / temperature[i]) * (1 + thinning[i]));
}

static void run(const void *model, const visc_fields *fields)
{
    const double *temperature = fields->temperature, *shear_rate = fields->shear_rate;
    double *viscosity = fields->viscosity;
    for (int64_t start = 0; start < fields->count; start += BLOCK) {
        int count = fields->count - start < BLOCK ? (int)(fields->count - start) : BLOCK;
        run_block(model, count, temperature + start, shear_rate + start, viscosity + start);
    }
}

Contender casting_passes(const CastingModel *model)
{
    return (Contender){"libmvec in short passes", BUILD, ROLE_PEER, run, model};
}
