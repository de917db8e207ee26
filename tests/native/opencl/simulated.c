/* Both shapes of kernel on Oclgrind, which reports races, stray accesses and wrong API calls on stderr. */
#include "device.h"

enum { GRADIENT = 1, IN_PLACE = 2, BAD_CELLS = 4, CASES = 8, BAD_STEP = 5 };

static void check_case(evaluator *evaluate, visc_engine *engine, uint32_t flags, int64_t count, int traits)
{
    const visc_fields cells = random_cells(flags, count);
    visc_fields given = cells;
    given.temperature = memcpy(array_of(flags, count), cells.temperature, count * width(flags));
    given.viscosity = traits & IN_PLACE ? (void *)given.temperature : cells.viscosity;
    if (traits & GRADIENT) {
        given.shear_rate = NULL;
        given.velocity_gradient = calloc(9 * count, width(flags));
        for (int64_t i = 0; i < count; i++) {
            set(flags, given.velocity_gradient, 9 * i + 1, get(flags, cells.shear_rate, i));
        }
    }
    int64_t bad = 0;
    for (int64_t i = count - 1; i >= 0 && traits & BAD_CELLS; i -= BAD_STEP, bad++) {
        set(flags, given.temperature, i, -1);
    }

    CHECK_STATUS(evaluate(engine, model_of(MELT), &given, &error), bad ? VISC_BAD_CELLS : VISC_OK, "");
    CHECK(error.bad_cells == bad && error.first_bad_cell == (bad ? (count - 1) % BAD_STEP : -1));
    for (int64_t i = 0; i < count; i++) {
        const double got = get(flags, given.viscosity, i);
        if (bad && (count - 1 - i) % BAD_STEP == 0) {
            CHECK(isnan(got));
        } else {
            CHECK_CLOSE(got, melt_exact(get(flags, cells.temperature, i), get(flags, cells.shear_rate, i)), tolerance(flags));
        }
    }
}

static void check_shape(bool claims_gpu, const char *shape, int64_t two_groups)
{
    FILE *reports = tmpfile();
    CHECK(reports && dup2(fileno(reports), STDERR_FILENO) >= 0);
    the_mock()->claims_gpu = claims_gpu;
    visc_engine *engine = engine_with(OPENCL());
    check_described(engine, "Oclgrind");
    check_described(engine, shape);
    FOR_EACH_PRECISION(flags) {
        for (int traits = 0; traits < CASES; traits++) {
            check_case(visc_evaluate_fields, engine, flags, traits ? 37 : 1, traits);
            check_case(evaluate_resident, engine, flags, traits == CASES - 1 ? two_groups : 19, traits);
        }
        check_law(visc_evaluate_fields, engine, FIELD_MUSH, field_mush_exact, mushy_cells(flags, 37, LIQUID_FRACTION));
        check_law(evaluate_resident, engine, table_model(200), table_exact, mushy_cells(flags, 19, NO_FRACTION));
        check_law(evaluate_resident, engine, METER, meter_exact, mushy_cells(flags, 19, NO_FRACTION));
    }
    check_in_place(evaluate_named_resident, engine, curing_cells(0, 19, 0.01));
    check_bad_input(visc_evaluate_fields, engine, 0, STRUCTURE, 1.5, "structure = 1.5");
    visc_engine_destroy(engine);

    char text[2000] = "";
    rewind(reports);
    CHECK_THAT(fread(text, 1, sizeof text - 1, reports) == 0, "Oclgrind reports:\n%s", text);
}

TEST(one_cell_per_work_item)
{
    check_shape(true, "1 cell per work-item", 301);
}

TEST(a_vector_per_work_item)
{
    check_shape(false, "cells per work-item", 1101);
}
