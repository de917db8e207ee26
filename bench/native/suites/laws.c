/* Every law beside the same formula as a gcc and libmvec loop, in double precision on one core.
 * BENCH_ROWS, a regular expression, selects rows by name.
 */
#include "casting/fields.h"
#include "harness.h"
#include "laws/loops.h"

#include <inttypes.h>
#include <math.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The library's stated accuracy for a solved law, and for a slurry near its pole. */
static const double TOLERANCE = 1e-12;

enum { REFERENCE_STEPS = 16, DERIVATIVE_COUNT = 3 };
enum { OURS, PEER, STREAMING, OURS_DERIVATIVES, STREAMING_DERIVATIVES, OURS_FILLING, OURS_FREEZING, OURS_RESTING, CONTENDER_COUNT };

/* The suite's own field, two casting fields, and its own temperatures in cells that creep or rest. */
enum { OWN, FILLING, FREEZING, RESTING, CASE_COUNT };

/* In K. */
static const double STEEL_IS_HOTTER_BY = 1000;

typedef struct {
    visc_fields fields;
    double *steel_temperature;
} Case;

typedef struct {
    Case cases[CASE_COUNT];
    double *expected, *derivatives[DERIVATIVE_COUNT];
} Arrays;

typedef struct {
    LawLoop *loop;
    int newton_steps;
} Peer;

static void run_peer(const void *context, const visc_fields *fields)
{
    const Peer *peer = context;
    peer->loop(fields->count / GROUP, peer->newton_steps, fields->temperature, fields->shear_rate, fields->solid_fraction,
               fields->viscosity);
}

static void run_streaming(const void *context, const visc_fields *all_arrays)
{
    (void)all_arrays;
    stream_given_arrays(&((const LibraryCall *)context)->fields);
}

static double *filled(int64_t cells, double value)
{
    double *array = allocate((size_t)cells * sizeof *array);
    for (int64_t cell = 0; cell < cells; cell++)
        array[cell] = value;
    return array;
}

static Case case_around(visc_fields fields, const CastingModel *alloy)
{
    double *solid_fraction = filled(fields.count, NAN), *steel_temperature = filled(fields.count, NAN);
    unsigned short seed[3] = {4, 5, 6};
    for (int64_t cell = 0; cell < fields.count; cell++) {
        double temperature = cell_get(&fields, fields.temperature, cell);
        solid_fraction[cell] = alloy ? casting_fraction(alloy, temperature) : erand48(seed);
        steel_temperature[cell] = temperature + STEEL_IS_HOTTER_BY;
    }
    fields.solid_fraction = solid_fraction;
    return (Case){fields, steel_temperature};
}

static Arrays arrays_create(int64_t cells)
{
    visc_fields fields[CASE_COUNT];
    for (int i = 0; i < CASE_COUNT; i++)
        fields[i] = fields_create(cells, 0);
    CastingModel *alloy = casting_model(CURVE_POINTS, GRID_EVEN);
    casting_fill(&fields[FILLING], FIELD_FILLING, alloy);
    casting_fill(&fields[FREEZING], FIELD_FREEZING, alloy);
    fields_slow_down(&fields[RESTING]);

    Arrays arrays = {.expected = filled(cells, NAN), .derivatives = {filled(cells, NAN), filled(cells, NAN), filled(cells, NAN)}};
    for (int i = 0; i < CASE_COUNT; i++)
        arrays.cases[i] = case_around(fields[i], i == FILLING || i == FREEZING ? alloy : NULL);
    free(alloy);
    return arrays;
}

static void arrays_destroy(Arrays *arrays)
{
    for (int i = 0; i < DERIVATIVE_COUNT; i++)
        free(arrays->derivatives[i]);
    free(arrays->expected);
    for (int i = 0; i < CASE_COUNT; i++) {
        free(arrays->cases[i].steel_temperature);
        fields_destroy(&arrays->cases[i].fields);
    }
}

static visc_fields fields_for(const LawRow *row, const Case *chosen)
{
    visc_fields fields = chosen->fields;
    if (strncmp(row->name, STEEL_ROWS, strlen(STEEL_ROWS)) == 0)
        fields.temperature = chosen->steel_temperature;
    return fields;
}

/* The call on just the arrays that the model needs. */
static LibraryCall call_for(const visc_model *model, visc_fields fields)
{
    uint32_t traits;
    visc_error error;
    require_ok(visc_model_traits(model, &traits, &error), &error);
    fields.temperature = traits & VISC_NEEDS_TEMPERATURE ? fields.temperature : NULL;
    fields.shear_rate = traits & VISC_NEEDS_SHEAR_RATE ? fields.shear_rate : NULL;
    fields.solid_fraction = traits & VISC_NEEDS_SOLID_FRACTION ? fields.solid_fraction : NULL;
    return (LibraryCall){model, fields};
}

static void require_agreement(const char *row, const Contender *contender, const visc_fields *fields, const double *expected)
{
    double error = worst_error(contender, fields, expected);
    if (!(error <= TOLERANCE))
        fail("%s: %s differs from the scalar loop by %.1e", row, contender->name, error);
}

/* Prints one row, and returns whether it meets the target. */
static bool measure(const LawRow *row, const LawRow *scalar, const Arrays *arrays, int rounds)
{
    visc_fields fields = fields_for(row, &arrays->cases[OWN]);
    scalar->loop(fields.count / GROUP, REFERENCE_STEPS, fields.temperature, fields.shear_rate, fields.solid_fraction, arrays->expected);

    Library library = library_open(row->model_json, 0);
    Peer peer = {row->loop, 0};
    LibraryCall calls[CASE_COUNT];
    for (int i = 0; i < CASE_COUNT; i++)
        calls[i] = call_for(library.model, fields_for(row, &arrays->cases[i]));
    LibraryCall derived = calls[OWN];
    derived.fields.derivative_by_shear_rate = arrays->derivatives[0];
    derived.fields.derivative_by_temperature = arrays->derivatives[1];
    derived.fields.derivative_by_solid_fraction = arrays->derivatives[2];
    const Contender contenders[CONTENDER_COUNT] = {
        [OURS] = call_contender("the library", &calls[OWN]),
        [PEER] = {"the libmvec loop", "", ROLE_PEER, run_peer, &peer},
        [STREAMING] = {"streaming", "", ROLE_LIMIT, run_streaming, &calls[OWN]},
        [OURS_DERIVATIVES] = call_contender("the library with derivatives", &derived),
        [STREAMING_DERIVATIVES] = {"streaming with derivatives", "", ROLE_LIMIT, run_streaming, &derived},
        [OURS_FILLING] = call_contender("the library on the filling field", &calls[FILLING]),
        [OURS_FREEZING] = call_contender("the library on the freezing field", &calls[FREEZING]),
        [OURS_RESTING] = call_contender("the library at rest", &calls[RESTING]),
    };

    while (row->is_solved && peer.newton_steps < REFERENCE_STEPS && !(worst_error(&contenders[PEER], &fields, arrays->expected) <= TOLERANCE))
        peer.newton_steps++;

    /* The loops are not right at rest or past a pole, so on the other fields the library is only held to have no bad cell. */
    for (int i = 0; i < OURS_FILLING; i++)
        if (contenders[i].role != ROLE_LIMIT)
            require_agreement(row->name, &contenders[i], &fields, arrays->expected);

    Timing times[CONTENDER_COUNT];
    time_interleaved(contenders, CONTENDER_COUNT, &fields, rounds, times);
    library_close(&library);

    double ours = times[OURS].median, lead = times[PEER].median / ours, lag = ours / times[STREAMING].median;
    bool met = lead >= 2 || lag <= 1.5;
    printf("| %s", row->name);
    if (row->is_solved)
        printf(" (peer: %d steps)", peer.newton_steps);
    printf(" | %.2f | %.2f | %.2f | %.2f | %s | %.2f | %.2f |", ours, times[PEER].median, lead, lag, met ? "yes" : "**no**",
           times[OURS_DERIVATIVES].median / ours, times[STREAMING_DERIVATIVES].median / times[STREAMING].median);
    for (int i = OURS_FILLING; i < CONTENDER_COUNT; i++)
        printf(" %.2f |", times[i].over_first);
    putchar('\n');
    fflush(stdout);
    return met;
}

void run_suite(const Options *options)
{
    const char *pattern = getenv("BENCH_ROWS");
    regex_t selection;
    if (regcomp(&selection, pattern && *pattern ? pattern : ".", REG_EXTENDED | REG_NOSUB) != 0)
        fail("'%s' is not a regular expression", pattern);

    pin_to_one_core();
    Arrays arrays = arrays_create((options->cells + GROUP - 1) / GROUP * GROUP);
    printf("### Every law, one core\n\n%" PRId64 " cells, double precision, medians of %d interleaved rounds in ns per cell. "
           "The peer is built by `%s`.\n\n", arrays.cases[OWN].fields.count, options->rounds, law_rows_libmvec_build);
    puts("| law | ours | peer | peer ÷ ours | ours ÷ streaming | target met | with ÷ without derivatives | the same for streaming |"
         " filling ÷ own field | freezing ÷ own field | resting ÷ own field |");
    puts("|---|--:|--:|--:|--:|---|--:|--:|--:|--:|--:|");

    int rows = 0, met = 0;
    for (size_t i = 0; law_rows_libmvec[i].name; i++) {
        if (regexec(&selection, law_rows_libmvec[i].name, 0, NULL, 0) == 0) {
            met += measure(&law_rows_libmvec[i], &law_rows_libm[i], &arrays, options->rounds);
            rows++;
        }
    }
    if (rows == 0)
        fail("no row's name matches '%s'", pattern);
    printf("\n%d of %d rows meet the target: twice the peer's speed, or at most 1.5× the streaming loop's time.\n\n", met, rows);

    arrays_destroy(&arrays);
    regfree(&selection);
}
