/* Pressure, structure, a model's own input and every output, by name. These also run on OpenCL, where each kernel takes seconds. */
#include "quantities.h"

enum { CELLS = 301 };

TEST(every_output_after_a_time_step_and_in_place)
{
    FOR_EACH_PRECISION(flags) {
        check_in_place(visc_evaluate_fields, NULL, curing_cells(flags, CELLS, 0.01));
    }
}

TEST(the_equilibrium_stands_for_a_structure_that_is_not_given_and_outputs_are_kinematic)
{
    named_cells *cells = curing_cells(VISC_KINEMATIC, CELLS, 0);
    cells->fields.input_count = STRUCTURE;
    check_named(visc_evaluate_fields, NULL, cells);
}

TEST(a_bad_input_spoils_every_output_of_its_cell_and_no_other)
{
    check_bad_input(visc_evaluate_fields, NULL, 0, PRESSURE, INFINITY, "its pressure is not finite");
    check_bad_input(visc_evaluate_fields, NULL, 0, STRUCTURE, 1.02, "its structure is not a number from 0 to 1");
    check_bad_input(visc_evaluate_fields, NULL, 0, CURE, NAN, "its cure is not a number from 0 to 1");
    check_bad_input(visc_evaluate_fields, NULL, 0, PRESSURE, 1e12, "pressure = 1E+12 Pa");
    check_bad_input(visc_evaluate_fields, NULL, VISC_SINGLE, CURE, -0.25, "cure = -0.25");
}

TEST(cross_wlf_under_pressure)
{
    const visc_model *polystyrene = model_of(
        "{\"temperature\": {\"law\": \"wlf-pressure\", \"D1\": 4.76e10, \"D2\": 373.15, \"D3\": 0.51e-6, \"A1\": 25.7, \"A2\": 61.06},"
        " \"shear\": {\"law\": \"cross\", \"tauStar\": 30800, \"m\": 0.748}}");
    FOR_EACH_PRECISION(flags) {
        visc_fields cells = random_cells(flags, CELLS);
        const visc_input pressure = {"pressure", array_of(flags, CELLS), 0};
        cells.inputs = &pressure;
        cells.input_count = 1;
        for (int i = 0; i < CELLS; i++) {
            set(flags, cells.temperature, i, uniform(420, 560));
            set(flags, pressure.values, i, uniform(0, 1e8));
        }
        const void *got = evaluated(NULL, polystyrene, cells);
        for (int i = 0; i < CELLS; i++) {
            const long double above = get(flags, cells.temperature, i) - 373.15L;
            const long double at_rest = 4.76e10L * expl(-25.7L * (above - 0.51e-6L * get(flags, pressure.values, i)) / (61.06L + above));
            const long double thinning = powl(at_rest * get(flags, cells.shear_rate, i) / 30800, 0.748L);
            CHECK_CLOSE(get(flags, got, i), at_rest / (1 + thinning), tolerance(flags));
        }
    }
}
