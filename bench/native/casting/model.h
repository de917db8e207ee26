/* The casting model. Its numbers are generic: they have the shape of an Al-Si alloy's, and are no material's data.
 *   etaT = A exp(E/(R T))
 *   eta0 = etaT (1 - fs/fsMax)^(-intrinsic fsMax), with fs from a table of T
 *   eta  = min(etaMax, etaT + (eta0 - etaT)/(1 + (lambda gammaDot)^m))
 */
#ifndef BENCH_CASTING_MODEL_H
#define BENCH_CASTING_MODEL_H

#include <viscosity_kernel.h>

enum { FEWEST_POINTS = 8, CURVE_POINTS = 121, MOST_POINTS = 4096 };

typedef struct {
    double prefactor, activation; /* A in Pa s, and E/R in K */
    double packing, intrinsic;    /* fsMax, and the intrinsic viscosity */
    double lambda, m, eta_max;
    double liquidus, jam;         /* in K: where fs is 0, and where it reaches fsMax */
    int points;
    double temperatures[MOST_POINTS], fractions[MOST_POINTS];
} CastingModel;

typedef enum { GRID_EVEN, GRID_UNEVEN } Grid;

/* The caller frees the model, and the text. */
CastingModel *casting_model(int points, Grid grid);
char *casting_json(const CastingModel *model);

/* The same with other blocks in place of the shear block. */
char *casting_json_with(const CastingModel *model, const char *blocks);

double casting_fraction(const CastingModel *model, double temperature);

/* The formula as it is written above, on any grid, with eta0 - etaT multiplied by a thixotropic structure. */
double casting_viscosity(const CastingModel *model, double temperature, double shear_rate, double structure);

/* The results that every contender must match, with a structure of 1. */
void casting_reference(const CastingModel *model, const visc_fields *fields, double *expected);

#endif
