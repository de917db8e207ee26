/* The exported functions. Each guards the host's floating-point state and hands over to the core. */
#include "default_engine.h"
#include "forward.h"

int32_t visc_model_create(const char *json, visc_model **model, visc_error *error)
{
    CLEAR(model)
    FORWARD(false, model_create, json, model);
}

int32_t visc_model_load(const char *path, visc_model **model, visc_error *error)
{
    CLEAR(model)
    FORWARD(false, model_load, path, model);
}

void visc_model_destroy(visc_model *model)
{
    DESTROY(model_destroy, model);
}

int32_t visc_model_traits(const visc_model *model, uint32_t *traits, visc_error *error)
{
    FORWARD(false, model_traits, model, traits);
}

int32_t visc_model_quantity(const visc_model *model, int32_t index, visc_quantity *quantity, visc_error *error)
{
    FORWARD(false, model_quantity, model, index, quantity);
}

int32_t visc_model_finding(const visc_model *model, const visc_range *range, int32_t index, visc_finding *finding,
                           visc_error *error)
{
    FORWARD(false, model_finding, model, range, index, finding);
}

int32_t visc_evaluate(const visc_model *model, int64_t count, const double *temperature, const double *shear_rate,
                      double *viscosity, visc_error *error)
{
    if (!default_engine_is_cpu()) {
        const visc_fields fields = {.size = sizeof fields, .count = count, .temperature = temperature,
                                    .shear_rate = shear_rate, .viscosity = viscosity};
        return visc_evaluate_fields(NULL, model, &fields, error);
    }
    FORWARD(true, evaluate, model, count, temperature, shear_rate, viscosity);
}

int32_t visc_evaluate_cell(const visc_model *model, double temperature, double shear_rate, double solid_fraction,
                           double *viscosity, visc_error *error)
{
    FORWARD(true, evaluate_cell, model, temperature, shear_rate, solid_fraction, viscosity);
}

int32_t visc_engine_create(const visc_engine_options *options, visc_engine **engine, visc_error *error)
{
    CLEAR(engine)
    FORWARD_TO_DRIVER(engine_create, options, engine);
}

void visc_engine_destroy(visc_engine *engine)
{
    DESTROY(engine_destroy, engine);
}

int32_t visc_engine_describe(const visc_engine *engine, char *text, int64_t capacity, visc_error *error)
{
    RESOLVE(engine)
    FORWARD(false, engine_describe, engine, text, capacity);
}

int32_t visc_evaluate_fields(visc_engine *engine, const visc_model *model, const visc_fields *fields, visc_error *error)
{
    RESOLVE(engine)
    FORWARD(!engine, evaluate_fields, engine, model, fields);
}

const char *visc_version(void)
{
    return VISC_VERSION;
}
