/* The arrays that all contenders work on. */
#include "harness.h"

#include <math.h>
#include <stdlib.h>

double cell_get(const visc_fields *fields, const void *array, int64_t cell)
{
    return fields->flags & VISC_SINGLE ? ((const float *)array)[cell] : ((const double *)array)[cell];
}

void cell_set(const visc_fields *fields, void *array, int64_t cell, double value)
{
    if (fields->flags & VISC_SINGLE)
        ((float *)array)[cell] = (float)value;
    else
        ((double *)array)[cell] = value;
}

visc_fields fields_create(int64_t cells, uint32_t flags)
{
    /* Plain malloc, with no extra alignment or huge pages, because that is what a solver hands over. */
    size_t bytes = (size_t)cells * (flags & VISC_SINGLE ? sizeof(float) : sizeof(double));
    void *temperature = allocate(bytes), *shear_rate = allocate(bytes);
    visc_fields fields = {
        .size = sizeof fields,
        .flags = flags,
        .count = cells,
        .temperature = temperature,
        .shear_rate = shear_rate,
        .viscosity = allocate(bytes),
    };

    unsigned short seed[3] = {1, 2, 3};
    for (int64_t cell = 0; cell < cells; cell++) {
        cell_set(&fields, temperature, cell, 820 + 280 * erand48(seed));
        cell_set(&fields, shear_rate, cell, pow(10, -3 + 7 * erand48(seed)));
        cell_set(&fields, fields.viscosity, cell, NAN); /* so that nobody is timed taking page faults */
    }
    return fields;
}

void fields_slow_down(const visc_fields *fields)
{
    unsigned short seed[3] = {13, 14, 15};
    for (int64_t cell = 0; cell < fields->count; cell++)
        cell_set(fields, (void *)fields->shear_rate, cell, erand48(seed) < 0.5 ? 0 : pow(10, -30 + 24 * erand48(seed)));
}

void fields_destroy(visc_fields *fields)
{
    free((void *)fields->temperature);
    free((void *)fields->shear_rate);
    free((void *)fields->solid_fraction);
    free(fields->viscosity);
}
