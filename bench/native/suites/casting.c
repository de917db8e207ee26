/* A semi-solid alloy with a tabulated freezing curve on the fields of a casting run, in double precision on one core. */
#include "casting/fields.h"
#include "casting/peers.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

/* Near packing, 1 - fs/fsMax keeps only 12 digits before etaMax takes over, in the reference too. */
static const double TOLERANCE = 1e-11;

/* One model, as the peers and the library have it. */
typedef struct {
    CastingModel *model;
    Library library;
} Alloy;

static Alloy alloy_open(int points, Grid grid)
{
    CastingModel *model = casting_model(points, grid);
    char *json = casting_json(model);
    Alloy alloy = {model, library_open(json, 0)};
    free(json);
    return alloy;
}

static void alloy_close(Alloy *alloy)
{
    library_close(&alloy->library);
    free(alloy->model);
}

static double checked_error(const Contender *contender, const CastingModel *model, const visc_fields *fields)
{
    double *expected = allocate((size_t)fields->count * sizeof *expected);
    casting_reference(model, fields, expected);
    double error = worst_error(contender, fields, expected);
    free(expected);
    if (!(error <= TOLERANCE))
        fail("%s differs from the reference by %.1e", contender->name, error);
    return error;
}

static void compare_with_peers(const char *title, const Alloy *even, const Alloy *uneven, const visc_fields *fields, int rounds)
{
    const Contender contenders[] = {
        library_contender("**ViscosityKernel**", &even->library),
        library_contender("ViscosityKernel, uneven grid", &uneven->library),
        casting_scalar(even->model),
        casting_passes(even->model),
        streaming_contender(),
    };
    const CastingModel *models[COUNT_OF(contenders)] = {even->model, uneven->model, even->model, even->model, NULL};
    double errors[COUNT_OF(contenders)];
    for (size_t i = 0; i < COUNT_OF(contenders); i++)
        errors[i] = models[i] ? checked_error(&contenders[i], models[i], fields) : 0;
    tabulate(title, contenders, COUNT_OF(contenders), fields, rounds, errors);
}

/* Prints a row with the library's time for two cases, and their ratio. */
static void compare_cases(const char *name, const Alloy *alloys[2], const visc_fields *fields[2], int rounds)
{
    Contender contenders[2];
    LibraryCall calls[2];
    for (int i = 0; i < 2; i++) {
        calls[i] = (LibraryCall){alloys[i]->library.model, *fields[i]};
        contenders[i] = call_contender(name, &calls[i]);
        checked_error(&contenders[i], alloys[i]->model, fields[i]);
    }

    Timing times[2];
    time_interleaved(contenders, 2, fields[0], rounds, times);
    printf("| %s | %.2f | %.2f | %.2f |\n", name, times[0].median, times[1].median, 1 / times[1].over_first);
}

static void look_for_cliffs(const Alloy *even, const visc_fields *slurry, int rounds)
{
    Alloy longest = alloy_open(MOST_POINTS, GRID_UNEVEN), shortest = alloy_open(FEWEST_POINTS, GRID_UNEVEN);
    visc_fields other = fields_create(slurry->count, 0);
    const Alloy *lengths[] = {&longest, &shortest}, *same_alloy[] = {even, even};
    const visc_fields *same_field[] = {slurry, slurry}, *beside_slurry[] = {&other, slurry};

    printf("### Hard cases beside easy ones\n\n%" PRId64 " cells, medians of %d interleaved rounds in ns per cell.\n\n",
           slurry->count, rounds);
    puts("| cases | hard | easy | ratio |\n|---|--:|--:|--:|");
    compare_cases("4,096 uneven points beside 8, on the slurry field", lengths, same_field, rounds);
    casting_fill(&other, FIELD_SHUFFLED, even->model);
    compare_cases("the filling field shuffled, beside the slurry field", same_alloy, beside_slurry, rounds);
    casting_fill(&other, FIELD_SLURRY, even->model);
    fields_slow_down(&other);
    compare_cases("slurry that creeps or rests, beside the slurry field", same_alloy, beside_slurry, rounds);
    putchar('\n');

    fields_destroy(&other);
    alloy_close(&shortest);
    alloy_close(&longest);
}

void run_suite(const Options *options)
{
    pin_to_one_core();
    Alloy even = alloy_open(CURVE_POINTS, GRID_EVEN), uneven = alloy_open(CURVE_POINTS, GRID_UNEVEN);
    visc_fields fields = fields_create(options->cells, 0);

    /* The uneven curve packs at the higher temperature, so its mushy cells are mushy in both models. */
    casting_fill(&fields, FIELD_FILLING, uneven.model);
    compare_with_peers("The casting model on the filling field", &even, &uneven, &fields, options->rounds);
    casting_fill(&fields, FIELD_FREEZING, uneven.model);
    compare_with_peers("The casting model on the freezing field", &even, &uneven, &fields, options->rounds);
    casting_fill(&fields, FIELD_SLURRY, uneven.model);
    compare_with_peers("The casting model on the slurry field", &even, &uneven, &fields, options->rounds);
    look_for_cliffs(&even, &fields, options->rounds);

    fields_destroy(&fields);
    alloy_close(&uneven);
    alloy_close(&even);
}
