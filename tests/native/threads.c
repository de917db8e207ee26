/* Host threads: many, short-lived, with signals blocked, and with small stacks. */
#include <malloc.h>

#include "host.h"

enum { THREADS = 16 };

static const visc_model *shared;
static visc_fields cells;

static void *evaluate_and_collect(void *result)
{
    sigset_t all;
    sigfillset(&all);
    sigdelset(&all, SIGALRM);
    for (int round = 0; round < (is_emulated() ? 1 : 4); round++) {
        CHECK(visc_evaluate(shared, cells.count, cells.temperature, cells.shear_rate, result, NULL) == VISC_OK);
        make_models(1);
        pthread_sigmask(SIG_BLOCK, &all, NULL);
    }
    return NULL;
}

TEST(many_threads_share_a_model_from_its_first_use)
{
    /* Each further malloc arena would take 64 MB of a limited address space. */
    mallopt(M_ARENA_MAX, 2);
    pthread_t threads[THREADS];
    void *results[THREADS];
    shared = model_of(MELT);
    cells = random_cells(0, 20011);
    for (int i = 0; i < THREADS; i++) {
        threads[i] = thread_with(256, evaluate_and_collect, results[i] = array_of(0, cells.count));
    }
    const void *expected = evaluated(NULL, model_of(MELT), cells);
    for (int i = 0; i < THREADS; i++) {
        CHECK(!pthread_join(threads[i], NULL) && !memcmp(results[i], expected, cells.count * sizeof(double)));
    }
}

static void *evaluate_once(void *unused)
{
    shared = shared ? shared : model_of(MELT);
    check_melt(shared);
    return unused;
}

TEST(short_lived_threads_leave_nothing_behind)
{
    long before = 0;
    for (long i = 0; i < amount("VISC_TEST_THREADS", 2000); i++) {
        CHECK(!pthread_join(thread_with(256, evaluate_once, NULL), NULL));
        before = i == 10 ? status_kb("VmRSS:") : before;
    }
    CHECK_THAT(is_emulated() || status_kb("VmRSS:") - before < 1024, "memory grew by %ld kB", status_kb("VmRSS:") - before);
    make_models(is_emulated() ? 1 : 50);
}

/* Stretches of one regime and of several, with every output, and with shear rates that no table holds. */
static void sort_cells_by_regime(void)
{
    enum { COUNT = 9000 };
    visc_model *alloy = model_of("{\"material\": \"A356\", \"semiSolid\": true}");
    visc_fields fields = random_cells(0, COUNT);
    for (int cell = 0; cell < COUNT; cell++) {
        set(0, fields.temperature, cell, cell < COUNT / 2 ? 870 : 700 + cell % 300);
        set(0, fields.shear_rate, cell, cell % 100 ? 1 : 1e-310);
    }
    set(0, fields.shear_rate, 7000, -1);
    CHECK_STATUS(visc_evaluate_fields(NULL, alloy, &fields, &error), VISC_BAD_CELLS, "cell 7000");
    fields.stress = array_of(0, COUNT);
    fields.derivative_by_shear_rate = array_of(0, COUNT);
    fields.derivative_by_temperature = array_of(0, COUNT);
    CHECK_STATUS(visc_evaluate_fields(NULL, alloy, &fields, &error), VISC_BAD_CELLS, "cell 7000");
}

/* The most inputs that a model may have and every output, all with strides, and a structure that needs Newton's method. */
static void evaluate_every_quantity(void)
{
    enum { COUNT = 2000, BAD = 700, INPUTS = 13 };
    const visc_model *model = model_of(
        "{\"inputs\": {\"u1\": {}, \"u2\": {}, \"u3\": {}, \"u4\": {}, \"u5\": {}, \"u6\": {}, \"u7\": {}, \"u8\": {}},"
        " \"temperature\": {\"law\": \"arrhenius\", \"A\": 0.1, \"E\": 20786, \"barus\": 2e-8}, \"solidFraction\": {\"law\": \"field\"},"
        " \"slurry\": {\"law\": \"costa\", \"fsStar\": 0.67, \"xi\": 0.01, \"gamma\": 1.6, \"delta\": 11.4},"
        " \"thixotropy\": {\"law\": \"moore\", \"a\": 0.5, \"b\": 1.5, \"c\": 0.2},"
        " \"drag\": {\"law\": \"carman-kozeny\", \"spacing\": 5e-5},"
        " \"shear\": {\"law\": \"formula\", \"eta\": \"eta0*(1 + structure)*exp(u1*u2 + u3*u4*u5)*(1 + (u6*u7)^2 + u8^2)\"}}");
    static listed_cells cells;
    FOR_EACH_PRECISION(flags) {
        list_cells(&cells, model, flags, COUNT);
        CHECK(cells.fields.input_count == INPUTS && cells.fields.output_count > INPUTS);
        set(flags, cells.inputs[INPUTS - 1].values, BAD * MOST_QUANTITIES, NAN);
        CHECK_STATUS(visc_evaluate_fields(NULL, model, &cells.fields, &error), VISC_BAD_CELLS, "cell 700: its u8");
        CHECK(error.bad_cells == 1);
    }
}

/* Loading, an exception from the deepest formula, and every output of whole blocks with bad cells and missed tables. */
static void *make_the_deepest_calls(void *unused)
{
    visc_model *model;
    CHECK_STATUS(visc_model_create("{\"density\": \"((((((((((((((((((((((((((((((((((((((((\"}", &model, &error), VISC_INVALID_MODEL, "nested");
    visc_fields fields = random_cells(0, 5000);
    set(0, fields.temperature, 700, -1);
    fields.stress = array_of(0, 5000);
    fields.derivative_by_shear_rate = array_of(0, 5000);
    fields.derivative_by_temperature = array_of(0, 5000);
    CHECK_STATUS(visc_evaluate_fields(NULL, model_of(MELT), &fields, &error), VISC_BAD_CELLS, "cell 700");
    fields.stress = fields.derivative_by_shear_rate = fields.derivative_by_temperature = NULL;
    CHECK_STATUS(visc_evaluate_fields(NULL, model_of(MELT), &fields, &error), VISC_BAD_CELLS, "cell 700");
    sort_cells_by_regime();
    evaluate_every_quantity();
    make_models(is_emulated() ? 1 : 50);
    return unused;
}

TEST(the_stated_stack_is_enough)
{
    CHECK(!pthread_join(thread_with(NEEDED_KB + 16, make_the_deepest_calls, NULL), NULL));
}

static void *be_refused(void *unused)
{
    double viscosity;
    CHECK_STATUS(visc_evaluate_cell(shared, 900, 1, 0, &viscosity, &error), VISC_UNAVAILABLE, "needs 192 kB");
    return unused;
}

TEST(a_smaller_stack_is_refused)
{
    shared = model_of(MELT);
    CHECK(!pthread_join(thread_with(128, be_refused, NULL), NULL));
}
