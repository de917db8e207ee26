/* Wall-clock timing in interleaved rounds. */
#include "harness.h"

#include <stdlib.h>
#include <time.h>

/* A small field is evaluated repeatedly, so that a sample dwarfs the cost of reading the clock. */
enum { MIN_CELLS_PER_SAMPLE = 250000 };

static int64_t now_ns(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * INT64_C(1000000000) + time.tv_nsec;
}

static double sample_ns_per_cell(const Contender *contender, const visc_fields *fields)
{
    int64_t cells = 0, start = now_ns();
    for (; cells < MIN_CELLS_PER_SAMPLE; cells += fields->count)
        contender->run(contender->context, fields);
    return (double)(now_ns() - start) / (double)cells;
}

int ascending(const void *left, const void *right)
{
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static Timing summarise(double *samples, int count)
{
    qsort(samples, count, sizeof *samples, ascending);
    return (Timing){.median = (samples[(count - 1) / 2] + samples[count / 2]) / 2, .best = samples[0]};
}

void time_interleaved(const Contender *contenders, size_t count, const visc_fields *fields, int rounds, Timing *timings)
{
    double (*samples)[rounds] = allocate(count * sizeof *samples);
    for (int round = 0; round < rounds; round++) {
        for (size_t turn = 0; turn < count; turn++) {
            /* Odd rounds run backwards, so that nobody always inherits the same neighbour's clock speed. */
            size_t i = round % 2 ? count - 1 - turn : turn;
            samples[i][round] = sample_ns_per_cell(&contenders[i], fields);
        }
    }
    double (*ratios)[rounds] = allocate(count * sizeof *ratios);
    for (size_t i = 0; i < count; i++)
        for (int round = 0; round < rounds; round++)
            ratios[i][round] = samples[i][round] / samples[0][round];
    for (size_t i = 0; i < count; i++) {
        timings[i] = summarise(samples[i], rounds);
        timings[i].over_first = summarise(ratios[i], rounds).median;
    }
    free(ratios);
    free(samples);
}
