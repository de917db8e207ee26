/* One comparison as a Markdown table. */
#include "harness.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

static size_t find_ours(const Contender *contenders, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (contenders[i].role == ROLE_OURS)
            return i;
    fail("no contender has ROLE_OURS");
}

static void print_row(const Contender *contender, Timing timing, Timing ours, double error)
{
    printf("| %s | %.2f | %.2f | %.2f | ", contender->name, timing.median, timing.best, timing.median / ours.median);
    if (contender->role == ROLE_OURS || contender->role == ROLE_PEER)
        printf("%.0e ", error);
    printf("| `%s` |\n", contender->build);
}

static void print_fastest_peer(const Contender *contenders, size_t count, const Timing *timings, Timing ours)
{
    const char *name = NULL;
    Timing fastest = {.median = INFINITY, .best = INFINITY};
    for (size_t i = 0; i < count; i++) {
        if (contenders[i].role != ROLE_PEER && contenders[i].role != ROLE_REFERENCE)
            continue;
        if (timings[i].median < fastest.median) {
            name = contenders[i].name;
            fastest.median = timings[i].median;
        }
        fastest.best = fmin(fastest.best, timings[i].best);
    }
    printf("\nThe fastest peer (%s) takes **%.2f×** our time by medians. The best round of any peer takes %.2f× our best.\n\n",
           name, fastest.median / ours.median, fastest.best / ours.best);
}

void tabulate(const char *title, const Contender *contenders, size_t count, const visc_fields *fields, int rounds,
              const double *errors)
{
    size_t ours = find_ours(contenders, count);
    Timing timings[count];
    time_interleaved(contenders, count, fields, rounds, timings);

    printf("### %s\n\n%" PRId64 " cells, %s precision, %d interleaved rounds.\n\n", title, fields->count,
           fields->flags & VISC_SINGLE ? "single" : "double", rounds);
    puts("| code | median, ns per cell | best | median ÷ ours | worst relative error | build |");
    puts("|---|--:|--:|--:|--:|---|");
    for (size_t i = 0; i < count; i++)
        print_row(&contenders[i], timings[i], timings[ours], errors[i]);
    print_fastest_peer(contenders, count, timings, timings[ours]);
}

void compare(const char *title, const Contender *contenders, size_t count, const visc_fields *fields, int rounds)
{
    double errors[count];
    check_results(contenders, count, fields, errors);
    tabulate(title, contenders, count, fields, rounds, errors);
}
