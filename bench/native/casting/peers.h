/* The casting model as one would write it by hand. Each takes a CastingModel with an even grid as its context. */
#ifndef BENCH_CASTING_PEERS_H
#define BENCH_CASTING_PEERS_H

#include "harness.h"
#include "model.h"

Contender casting_scalar(const CastingModel *model);
Contender casting_passes(const CastingModel *model);

#endif
