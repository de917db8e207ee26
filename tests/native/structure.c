/* The structure of a thixotropic model, beyond what quantities.c asks of every back end. */
#include "quantities.h"

enum { CELLS = 301 };

TEST(a_given_structure_stays_without_a_time_step)
{
    FOR_EACH_PRECISION(flags) {
        check_named(visc_evaluate_fields, NULL, curing_cells(flags, CELLS, 0));
    }
}

/* This takes other paths than a call with further outputs. */
TEST(the_viscosity_alone_is_that_after_the_step)
{
    FOR_EACH_PRECISION(flags) {
        named_cells *cells = curing_cells(flags, CELLS, 0.01);
        cells->fields.output_count = 1;
        check_named(visc_evaluate_fields, NULL, cells);
    }
}

/* With b = 2 the equilibrium is the root of a quadratic: a (1 - s)^2 = k s. */
TEST(a_long_step_of_second_order_ends_at_the_equilibrium)
{
    const visc_model *model = model_of("{\"thixotropy\": {\"law\": \"moore\", \"a\": 0.5, \"b\": 2, \"c\": 0.2},"
                                       " \"shear\": {\"law\": \"formula\", \"eta\": \"1 + 3*structure\"}}");
    FOR_EACH_PRECISION(flags) {
        named_cells *cells = curing_cells(flags, CELLS, 1e6);
        const visc_input inputs[] = {cells->inputs[SHEAR_RATE], cells->inputs[STRUCTURE]};
        cells->fields.inputs = inputs;
        cells->fields.input_count = LENGTH(inputs);
        cells->fields.output_count = 1;
        CHECK_OK(visc_evaluate_fields(NULL, model, &cells->fields, &error));
        for (int i = 0; i < CELLS; i++) {
            const long double half_ratio = 0.2L * get(flags, inputs[0].values, i) / (2 * 0.5L);
            const long double settled = 1 / (1 + half_ratio + sqrtl(half_ratio * (2 + half_ratio)));
            CHECK_CLOSE(get(flags, cells->outputs[VISCOSITY].values, i), 1 + 3 * settled, tolerance(flags));
        }
    }
}
