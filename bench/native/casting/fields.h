/* The fields of a casting run, in rows of about 200 cells from wall to wall. Flowing cells have shear rates of 1e-2..1e3 1/s. */
#ifndef BENCH_CASTING_FIELDS_H
#define BENCH_CASTING_FIELDS_H

#include "model.h"

typedef enum {
    FIELD_FILLING,  /* half gas at 300..500 K, and melt that is mushy in the tenth of a row nearest each wall */
    FIELD_FREEZING, /* a third liquid, a quarter mushy, and the rest frozen and creeping at 1e-30..1e-6 1/s */
    FIELD_SLURRY,   /* every cell between the liquidus and packing */
    FIELD_SHUFFLED, /* the filling field's cells in random order */
} CastingField;

/* Overwrites the temperatures and shear rates of double-precision fields. */
void casting_fill(const visc_fields *fields, CastingField kind, const CastingModel *model);

#endif
