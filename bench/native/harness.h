/* What every suite shares. A suite is one file in suites/ that defines run_suite. */
#ifndef BENCH_HARNESS_H
#define BENCH_HARNESS_H

#include <stddef.h>
#include <viscosity_kernel.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

typedef struct {
    int64_t cells;
    int rounds;
} Options;

void run_suite(const Options *options);

/* ---- Process ---- */

_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));
void *allocate(size_t bytes);

/* The caller frees the text. */
char *read_text(const char *path);

/* Keeps this thread on the core it is on. A suite that measures threads leaves it out. */
void pin_to_one_core(void);

/* ---- Fields ---- */

/* Seeded temperatures in 820..1100 K and log-uniform shear rates in 1e-3..1e4 1/s. `flags` may be VISC_SINGLE. */
visc_fields fields_create(int64_t cells, uint32_t flags);
void fields_destroy(visc_fields *fields);

/* Puts half of the cells at rest, in random order, and lets the others creep at 1e-30..1e-6 1/s. */
void fields_slow_down(const visc_fields *fields);

/* One of the arrays of `fields`, in either precision. */
double cell_get(const visc_fields *fields, const void *array, int64_t cell);
void cell_set(const visc_fields *fields, void *array, int64_t cell, double value);

/* ---- Contenders ---- */

typedef enum {
    ROLE_OURS,      /* ratios are to the first of these */
    ROLE_REFERENCE, /* the peer whose result every other must match */
    ROLE_PEER,
    ROLE_LIMIT      /* computes something else, so it is neither checked nor ranked */
} Role;

typedef struct {
    const char *name;
    const char *build; /* compiler and flags */
    Role role;
    void (*run)(const void *context, const visc_fields *fields);
    const void *context;
} Contender;

/* The installed library, through visc_evaluate or, given an engine or flags, through visc_evaluate_fields. */
typedef struct {
    visc_model *model;
    visc_engine *engine;
    char description[256];
} Library;

/* Fails with the library's message. */
void require_ok(int32_t status, const visc_error *error);

/* With 0 threads there is no engine. */
Library library_open(const char *model_json, int threads);
Library library_open_with(const char *model_json, const visc_engine_options *options);
Contender library_contender(const char *name, const Library *library);
void library_close(Library *library);

/* The library on arrays of its own, whichever the other contenders have. They hold as many cells. */
typedef struct {
    const visc_model *model;
    visc_fields fields;
} LibraryCall;

Contender call_contender(const char *name, const LibraryCall *call);

/* Two arrays in and one out, with next to no arithmetic. */
Contender streaming_contender(void);

/* The same over those inputs that are not NULL, two at most, and over all three derivatives or none. Double precision. */
void stream_given_arrays(const visc_fields *fields);

/* ---- Measurement ---- */

typedef struct {
    double median, best; /* ns per cell */
    double over_first;   /* the median of its time over the first contender's in the same round, which a busy spell hardly moves */
} Timing;

/* Orders doubles, for qsort. */
int ascending(const void *left, const void *right);

/* Runs the contender once, and gives its worst relative error: NaN if any cell has that. */
double worst_error(const Contender *contender, const visc_fields *fields, const double *expected);

/* Writes each contender's worst relative error against the reference, and fails on one that is too large or NaN. */
void check_results(const Contender *contenders, size_t count, const visc_fields *fields, double *errors);

/* Times the contenders in turn, round after round, so that a noisy spell falls on all of them. */
void time_interleaved(const Contender *contenders, size_t count, const visc_fields *fields, int rounds, Timing *timings);

/* Times contenders whose errors check_results has given, and prints a Markdown table. */
void tabulate(const char *title, const Contender *contenders, size_t count, const visc_fields *fields, int rounds,
              const double *errors);

/* Checks, times, and prints a Markdown table. */
void compare(const char *title, const Contender *contenders, size_t count, const visc_fields *fields, int rounds);

#endif
