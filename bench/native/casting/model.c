#define _GNU_SOURCE
#include "model.h"
#include "harness.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const double GAS_CONSTANT = 8.314462618;

/* In K. Scheil's equation holds from the liquidus to the eutectic, where fs jumps, and the rest freezes evenly. */
static const double SOLVENT_MELTING = 933.5, LIQUIDUS = 888, EUTECTIC = 847, SOLIDUS = 828;
static const double PARTITION = 0.13, FRACTION_AFTER_EUTECTIC = 0.9;

/* In K. An uneven grid has a point on either side of the jump, as a computed curve has. */
static const double JUMP_WIDTH = 0.01;

static double curve(double temperature)
{
    if (temperature < EUTECTIC)
        return 1 - (1 - FRACTION_AFTER_EUTECTIC) * (temperature - SOLIDUS) / (EUTECTIC - SOLIDUS);
    return 1 - pow((SOLVENT_MELTING - temperature) / (SOLVENT_MELTING - LIQUIDUS), 1 / (PARTITION - 1));
}

static void lay_uneven_grid(double *temperatures, int points)
{
    unsigned short seed[3] = {7, 8, 9};
    const double fixed[] = {SOLIDUS, EUTECTIC - JUMP_WIDTH, EUTECTIC, LIQUIDUS};
    for (int i = 0; i < points; i++)
        temperatures[i] = i < (int)COUNT_OF(fixed) ? fixed[i] : SOLIDUS + (LIQUIDUS - SOLIDUS) * erand48(seed);
    qsort(temperatures, points, sizeof *temperatures, ascending);
}

static double temperature_at(const CastingModel *model, double fraction)
{
    const double *t = model->temperatures, *fs = model->fractions;
    int i = 0;
    while (fs[i + 1] > fraction)
        i++;
    return t[i] + (t[i + 1] - t[i]) * (fraction - fs[i]) / (fs[i + 1] - fs[i]);
}

CastingModel *casting_model(int points, Grid grid)
{
    CastingModel *model = allocate(sizeof *model);
    *model = (CastingModel){
        .prefactor = 1.85e-4,
        .activation = 15380 / GAS_CONSTANT,
        .packing = 0.62,
        .intrinsic = 3.7,
        .lambda = 0.4,
        .m = 0.8,
        .eta_max = 1000,
        .liquidus = LIQUIDUS,
        .points = points,
    };
    for (int i = 0; i < points; i++)
        model->temperatures[i] = SOLIDUS + (LIQUIDUS - SOLIDUS) * i / (points - 1);
    if (grid == GRID_UNEVEN)
        lay_uneven_grid(model->temperatures, points);
    for (int i = 0; i < points; i++)
        model->fractions[i] = curve(model->temperatures[i]);
    model->jam = temperature_at(model, model->packing);
    return model;
}

static void print_list(FILE *file, const char *key, const double *values, int count)
{
    fprintf(file, ", \"%s\": [", key);
    for (int i = 0; i < count; i++)
        fprintf(file, "%s%.17g", i > 0 ? ", " : "", values[i]);
    fputc(']', file);
}

char *casting_json(const CastingModel *model)
{
    char shear[256];
    snprintf(shear, sizeof shear, "\"shear\": {\"law\": \"cross\", \"etaInf\": \"etaT\", \"lambda\": %.17g, \"m\": %.17g}",
             model->lambda, model->m);
    return casting_json_with(model, shear);
}

char *casting_json_with(const CastingModel *model, const char *blocks)
{
    char *text;
    size_t length;
    FILE *file = open_memstream(&text, &length);
    if (!file)
        fail("cannot write the casting model");
    fprintf(file, "{\"temperature\": {\"law\": \"arrhenius\", \"A\": %.17g, \"E\": %.17g},", model->prefactor,
            model->activation * GAS_CONSTANT);
    fputs("\"solidFraction\": {\"law\": \"table\"", file);
    print_list(file, "T", model->temperatures, model->points);
    print_list(file, "fs", model->fractions, model->points);
    fprintf(file, "}, \"slurry\": {\"law\": \"krieger-dougherty\", \"fsMax\": %.17g, \"intrinsic\": %.17g},", model->packing,
            model->intrinsic);
    fprintf(file, "%s, \"limits\": {\"etaMax\": %.17g}}", blocks, model->eta_max);
    fclose(file);
    return text;
}

double casting_fraction(const CastingModel *model, double temperature)
{
    const double *t = model->temperatures, *fs = model->fractions;
    int below = 0, above = model->points - 1;
    temperature = fmin(fmax(temperature, t[below]), t[above]);
    while (above - below > 1) {
        int middle = (below + above) / 2;
        if (t[middle] <= temperature)
            below = middle;
        else
            above = middle;
    }
    return fs[below] + (fs[above] - fs[below]) * (temperature - t[below]) / (t[above] - t[below]);
}

double casting_viscosity(const CastingModel *model, double temperature, double shear_rate, double structure)
{
    double room = 1 - casting_fraction(model, temperature) / model->packing;
    if (room <= 0)
        return model->eta_max;
    double liquid = model->prefactor * exp(model->activation / temperature);
    double plateau = liquid * pow(room, -model->intrinsic * model->packing);
    return fmin(model->eta_max, liquid + (plateau - liquid) * structure / (1 + pow(model->lambda * shear_rate, model->m)));
}

void casting_reference(const CastingModel *model, const visc_fields *fields, double *expected)
{
    const double *temperature = fields->temperature, *shear_rate = fields->shear_rate;
    for (int64_t cell = 0; cell < fields->count; cell++)
        expected[cell] = casting_viscosity(model, temperature[cell], shear_rate[cell], 1);
}
