#include "fields.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

/* Rows differ in length, so that neither a vector's edge nor a branch predictor keeps step with them. */
enum { SHORTEST_ROW = 190, ROW_SPREAD = 21 };

/* The upper half of the rows of each plane of a filling mould hold gas. */
enum { ROWS_IN_A_PLANE = 200 };

/* In K. */
static const double COLDEST_GAS = 300, HOTTEST_GAS = 500, COLDEST_SOLID = 600, SUPERHEAT = 100;

/* Depths, as shares of a row from the nearer wall. */
static const double FILLING_MUSH = 0.1, FREEZING_SHELL = 5.0 / 24, FREEZING_MUSH = 1.0 / 3;

typedef struct {
    double temperature, shear_rate;
} Cell;

static double between(double low, double high, unsigned short *seed)
{
    return low + (high - low) * erand48(seed);
}

static Cell flowing(double coldest, double hottest, unsigned short *seed)
{
    double temperature = between(coldest, hottest, seed);
    return (Cell){temperature, pow(10, between(-2, 3, seed))};
}

static Cell frozen(const CastingModel *model, unsigned short *seed)
{
    double temperature = between(COLDEST_SOLID, model->jam, seed);
    return (Cell){temperature, pow(10, between(-30, -6, seed))};
}

static Cell cell_at(CastingField kind, const CastingModel *model, int64_t row, double depth, unsigned short *seed)
{
    bool is_filling = kind == FIELD_FILLING || kind == FIELD_SHUFFLED;
    if (is_filling && row % ROWS_IN_A_PLANE >= ROWS_IN_A_PLANE / 2)
        return flowing(COLDEST_GAS, HOTTEST_GAS, seed);
    if (kind == FIELD_FREEZING && depth < FREEZING_SHELL)
        return frozen(model, seed);
    if (kind == FIELD_SLURRY || depth < (is_filling ? FILLING_MUSH : FREEZING_MUSH))
        return flowing(model->jam, model->liquidus, seed);
    return flowing(model->liquidus, model->liquidus + SUPERHEAT, seed);
}

static void swap(double *values, int64_t first, int64_t second)
{
    double kept = values[first];
    values[first] = values[second];
    values[second] = kept;
}

void casting_fill(const visc_fields *fields, CastingField kind, const CastingModel *model)
{
    double *temperature = (double *)fields->temperature, *shear_rate = (double *)fields->shear_rate;
    unsigned short seed[3] = {10, 11, 12};
    for (int64_t cell = 0, row = 0; cell < fields->count; row++) {
        int length = SHORTEST_ROW + (int)(nrand48(seed) % ROW_SPREAD);
        for (int i = 0; i < length && cell < fields->count; i++, cell++) {
            double across = (i + 0.5) / length;
            Cell made = cell_at(kind, model, row, fmin(across, 1 - across), seed);
            temperature[cell] = made.temperature;
            shear_rate[cell] = made.shear_rate;
        }
    }

    for (int64_t cell = fields->count - 1; kind == FIELD_SHUFFLED && cell > 0; cell--) {
        int64_t other = (int64_t)(erand48(seed) * (double)(cell + 1));
        swap(temperature, cell, other);
        swap(shear_rate, cell, other);
    }
}
