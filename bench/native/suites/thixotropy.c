/* The casting model with a thixotropic structure beside the model without, in double precision on one core. */
#include "casting/fields.h"
#include "harness.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* As in the casting suite, where packing sets the bound. */
static const double TOLERANCE = 1e-11;

/* Generic values: Moore's a in 1/s, his c, and a time step in s. */
static const double BUILD_UP = 0.5, BREAKDOWN = 0.2, TIME_STEP = 0.01;

/* The caller gives nothing, a structure, or a structure that is advanced into another array or in place. */
enum { WITHOUT, EQUILIBRIUM, GIVEN, APART, IN_PLACE, CASE_COUNT };

static Library open_text(char *json)
{
    Library library = library_open(json, 0);
    free(json);
    return library;
}

static Library open_thixotropic(const CastingModel *model)
{
    char blocks[512];
    snprintf(blocks, sizeof blocks,
             "\"thixotropy\": {\"law\": \"moore\", \"a\": %g, \"c\": %g},"
             "\"shear\": {\"law\": \"formula\", \"eta\": \"etaT + (eta0 - etaT)*structure/(1 + (%g*gammaDot)^%g)\"}",
             BUILD_UP, BREAKDOWN, model->lambda, model->m);
    return open_text(casting_json_with(model, blocks));
}

static double structure_used(int kind, double given, double shear_rate)
{
    double rate = BUILD_UP + BREAKDOWN * shear_rate, equilibrium = BUILD_UP / rate;
    double advanced = given * exp(-rate * TIME_STEP) - equilibrium * expm1(-rate * TIME_STEP);
    return kind == WITHOUT ? 1 : kind == EQUILIBRIUM ? equilibrium : kind == GIVEN ? given : advanced;
}

static void check(int kind, const Contender *contender, const CastingModel *model, const visc_fields *fields, const double *structure)
{
    const double *temperature = fields->temperature, *shear_rate = fields->shear_rate;
    double *expected = allocate((size_t)fields->count * sizeof *expected);
    for (int64_t cell = 0; cell < fields->count; cell++) {
        double used = structure_used(kind, structure[cell], shear_rate[cell]);
        expected[cell] = casting_viscosity(model, temperature[cell], shear_rate[cell], used);
    }
    double error = worst_error(contender, fields, expected);
    if (!(error <= TOLERANCE))
        fail("%s: case %d differs from the reference by %.1e", contender->name, kind, error);
    free(expected);
}

static void compare_on(const char *name, const CastingModel *model, const Library *plain, const Library *thixotropic,
                       const visc_fields *fields, int rounds)
{
    double *structure = allocate((size_t)fields->count * sizeof *structure);
    double *advanced = allocate((size_t)fields->count * sizeof *advanced);
    unsigned short seed[3] = {10, 11, 12};
    for (int64_t cell = 0; cell < fields->count; cell++)
        structure[cell] = erand48(seed);
    const visc_input input = {.name = "structure", .values = structure};
    const visc_output apart = {.name = "advanced_structure", .values = advanced}, in_place = {.name = apart.name, .values = structure};

    LibraryCall calls[CASE_COUNT];
    Contender contenders[CASE_COUNT];
    for (int kind = 0; kind < CASE_COUNT; kind++) {
        calls[kind] = (LibraryCall){kind == WITHOUT ? plain->model : thixotropic->model, *fields};
        visc_fields *own = &calls[kind].fields;
        own->inputs = &input;
        own->input_count = kind >= GIVEN;
        own->outputs = kind == APART ? &apart : &in_place;
        own->output_count = kind >= APART;
        own->time_step = kind >= APART ? TIME_STEP : 0;
        contenders[kind] = call_contender(name, &calls[kind]);
        check(kind, &contenders[kind], model, fields, structure);
    }

    Timing times[CASE_COUNT];
    time_interleaved(contenders, CASE_COUNT, fields, rounds, times);
    printf("| %s | %.2f |", name, times[WITHOUT].median);
    for (int kind = EQUILIBRIUM; kind < CASE_COUNT; kind++)
        printf(" %.2f (%.2f) |", times[kind].median, times[kind].over_first);
    putchar('\n');
    free(advanced);
    free(structure);
}

void run_suite(const Options *options)
{
    const struct {
        const char *name;
        CastingField kind;
    } rows[] = {{"filling", FIELD_FILLING}, {"freezing", FIELD_FREEZING}, {"slurry", FIELD_SLURRY}};

    pin_to_one_core();
    CastingModel *model = casting_model(CURVE_POINTS, GRID_EVEN);
    Library plain = open_text(casting_json(model)), thixotropic = open_thixotropic(model);
    visc_fields fields = fields_create(options->cells, 0);

    printf("### The casting model with thixotropy\n\n%" PRId64 " cells, medians of %d interleaved rounds in ns per cell. ",
           options->cells, options->rounds);
    puts("The ratio to the model without is in brackets.\n");
    puts("| field | without | at equilibrium | structure given | advanced | advanced in place |\n|---|--:|--:|--:|--:|--:|");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        casting_fill(&fields, rows[i].kind, model);
        compare_on(rows[i].name, model, &plain, &thixotropic, &fields, options->rounds);
    }
    putchar('\n');

    fields_destroy(&fields);
    library_close(&thixotropic);
    library_close(&plain);
    free(model);
}
