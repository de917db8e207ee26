/* A model with every kind of input and output, its oracle, and cells whose arrays go by name. */
#ifndef QUANTITIES_H
#define QUANTITIES_H

#include "laws.h"

#define CURING_MUSH                                                                                                       \
    "{\"inputs\": {\"cure\": {\"unit\": \"\", \"range\": [0, 1]}},"                                                       \
    " \"temperature\": {\"law\": \"arrhenius\", \"etaRef\": 2, \"TRef\": 900, \"E\": 20786, \"barus\": 2e-8},"            \
    " \"solidFraction\": {\"law\": \"linear\", \"liquidus\": 1000, \"solidus\": 850},"                                    \
    " \"slurry\": {\"law\": \"costa\", \"fsStar\": 0.67, \"xi\": 0.01, \"gamma\": 1.6, \"delta\": 11.4},"                 \
    " \"thixotropy\": {\"law\": \"moore\", \"a\": 0.5, \"c\": 0.2, \"d\": 0.8},"                                          \
    " \"shear\": {\"law\": \"formula\", \"eta\": \"eta0*(1 + 3*structure)*exp(2*cure)/(1 + (0.3*gammaDot)^0.6)\"},"       \
    " \"drag\": {\"law\": \"carman-kozeny\", \"spacing\": 5e-5}, \"density\": 2400}"

enum { TEMPERATURE, SHEAR_RATE, PRESSURE, CURE, STRUCTURE, INPUTS };

/* The derivatives come last, in the order of the inputs. */
enum {
    VISCOSITY, STRESS, LIQUID_VISCOSITY, DRAG, SOLID, ADVANCED_STRUCTURE, SOLID_SLOPE, FIRST_DERIVATIVE,
    OUTPUTS = FIRST_DERIVATIVE + INPUTS
};

static const char *const input_names[INPUTS] = {"temperature", "shear_rate", "pressure", "cure", "structure"};
static const char *const output_names[OUTPUTS] = {
    "viscosity", "stress", "liquid_viscosity", "drag", "solid_fraction", "advanced_structure", "solid_fraction_slope",
    "derivative_by_temperature", "derivative_by_shear_rate", "derivative_by_pressure", "derivative_by_cure", "derivative_by_structure"};

/* `fields` points to the lists beside it. Leaving out the last input leaves the structure at its equilibrium. */
typedef struct {
    visc_fields fields;
    visc_input inputs[INPUTS];
    visc_output outputs[OUTPUTS];
} named_cells;

/* Frozen, mushy and liquid cells, with every input and output. */
static inline named_cells *curing_cells(uint32_t flags, int64_t count, double time_step)
{
    named_cells *cells = calloc(1, sizeof *cells);
    CHECK(cells);
    cells->fields = (visc_fields){.size = sizeof(visc_fields), .flags = flags, .count = count, .time_step = time_step,
                                  .inputs = cells->inputs, .input_count = INPUTS, .outputs = cells->outputs, .output_count = OUTPUTS};
    for (int input = 0; input < INPUTS; input++) {
        cells->inputs[input] = (visc_input){input_names[input], array_of(flags, count), 0};
    }
    for (int output = 0; output < OUTPUTS; output++) {
        cells->outputs[output] = (visc_output){output_names[output], array_of(flags, count), 0};
    }
    for (int64_t i = 0; i < count; i++) {
        set(flags, cells->inputs[TEMPERATURE].values, i, uniform(820, 1030));
        set(flags, cells->inputs[SHEAR_RATE].values, i, pow(10, uniform(-3, 2)));
        set(flags, cells->inputs[PRESSURE].values, i, uniform(-1e5, 1e8));
        set(flags, cells->inputs[CURE].values, i, uniform(0, 1));
        set(flags, cells->inputs[STRUCTURE].values, i, uniform(0, 1));
    }
    return cells;
}

/* To first order in the imaginary part, which is all that a tiny step needs. */
static inline number erf_exact(number z)
{
    const long double x = creall(z);
    return erfl(x) + I * cimagl(z) * 2 / sqrtl(M_PIl) * expl(-x * x);
}

static inline number costa_exact(number solid)
{
    if (creall(solid) == 0) {
        return 1;
    }
    const number x = solid / 0.67L, jammed = 0.99L * erf_exact(sqrtl(M_PIl) * x * (1 + cpowl(x, 1.6L)) / (2 * 0.99L));
    return (1 + cpowl(x, 11.4L)) / cpowl(1 - jammed, 2.5L * 0.67L);
}

/* The outputs up to ADVANCED_STRUCTURE. Without a given structure, in[STRUCTURE] is only the imaginary step. */
static inline void curing_mush_exact(const visc_fields *fields, const number in[INPUTS], number out[OUTPUTS])
{
    const long double kelvin = creall(in[TEMPERATURE]), density = fields->flags & VISC_KINEMATIC ? 2400 : 1;
    const number solid = kelvin > 1000 ? 0 : kelvin < 850 ? 1 : (1000 - in[TEMPERATURE]) / 150, liquid = 1 - solid;
    const number relaxation = 0.5L + 0.2L * cpowl(in[SHEAR_RATE], 0.8L), settled = 0.5L / relaxation;
    const number structure = fields->input_count <= STRUCTURE ? settled + in[STRUCTURE]
        : fields->time_step == 0 ? in[STRUCTURE]
        : settled + (in[STRUCTURE] - settled) * cexpl(-relaxation * fields->time_step);
    out[SOLID] = solid;
    out[ADVANCED_STRUCTURE] = structure;
    out[LIQUID_VISCOSITY] = arrhenius_exact(in[TEMPERATURE]) * cexpl(2e-8L * in[PRESSURE]) / density;
    out[VISCOSITY] = out[LIQUID_VISCOSITY] * costa_exact(solid) * (1 + 3 * structure) * cexpl(2 * in[CURE])
        / (1 + cpowl(0.3L * in[SHEAR_RATE], 0.6L));
    out[STRESS] = out[VISCOSITY] * in[SHEAR_RATE];
    out[DRAG] = 180 * out[LIQUID_VISCOSITY] / (5e-5L * 5e-5L) * solid * solid / (liquid * liquid * liquid + 1e-3L);
}

/* Every output of one cell. `stepped` is the input whose tiny imaginary step gives the derivatives by it. */
static inline void expect_outputs(const named_cells *cells, int64_t cell, long double expected[OUTPUTS])
{
    const long double step = 1e-40L;
    for (int stepped = 0; stepped < INPUTS; stepped++) {
        number in[INPUTS] = {0}, out[OUTPUTS];
        for (int input = 0; input < cells->fields.input_count; input++) {
            in[input] = get(cells->fields.flags, cells->inputs[input].values, cell);
        }
        in[stepped] += step * I;
        curing_mush_exact(&cells->fields, in, out);
        expected[FIRST_DERIVATIVE + stepped] = cimagl(out[VISCOSITY]) / step;
        if (stepped == TEMPERATURE) {
            expected[SOLID_SLOPE] = cimagl(out[SOLID]) / step;
            for (int output = 0; output < SOLID_SLOPE; output++) {
                expected[output] = creall(out[output]);
            }
        }
    }
}

static inline void check_named_cell(const named_cells *cells, int64_t cell)
{
    const uint32_t flags = cells->fields.flags;
    const long double slope_error = flags & VISC_SINGLE ? 1e-3L : 1e-9L;
    long double expected[OUTPUTS];
    expect_outputs(cells, cell, expected);
    for (int output = 0; output < cells->fields.output_count; output++) {
        const long double got = get(flags, cells->outputs[output].values, cell);
        const long double allowed = output < FIRST_DERIVATIVE ? tolerance(flags) : slope_error;
        CHECK_THAT(islessequal(fabsl(got - expected[output]), allowed * fabsl(expected[output])),
                   "%s of cell %ld is %.17Lg, not %.17Lg, with flags %u", output_names[output], (long)cell, got, expected[output], flags);
    }
}

static inline void check_named(evaluator *evaluate, visc_engine *engine, const named_cells *cells)
{
    CHECK_OK(evaluate(engine, model_of(CURING_MUSH), &cells->fields, &error));
    for (int64_t i = 0; i < cells->fields.count; i++) {
        check_named_cell(cells, i);
    }
}

/* The structure, advanced in its own array, gets the bits that it gets in another. */
static inline void check_in_place(evaluator *evaluate, visc_engine *engine, named_cells *cells)
{
    const size_t bytes = cells->fields.count * width(cells->fields.flags);
    check_named(evaluate, engine, cells);
    const named_cells apart = *cells;
    cells->outputs[ADVANCED_STRUCTURE].values = (void *)cells->inputs[STRUCTURE].values;
    cells->outputs[VISCOSITY].values = (void *)cells->inputs[PRESSURE].values;
    CHECK_OK(evaluate(engine, model_of(CURING_MUSH), &cells->fields, &error));
    CHECK(!memcmp(cells->inputs[STRUCTURE].values, apart.outputs[ADVANCED_STRUCTURE].values, bytes));
    CHECK(!memcmp(cells->inputs[PRESSURE].values, apart.outputs[VISCOSITY].values, bytes));
}

/* The message names the cause and the inputs, every output of the cell is NaN, and its neighbours are computed. */
static inline void check_bad_input(evaluator *evaluate, visc_engine *engine, uint32_t flags, int input, double value, const char *words)
{
    enum { COUNT = 37, BAD = 20 };
    const named_cells *cells = curing_cells(flags, COUNT, 0.01);
    set(flags, cells->inputs[input].values, BAD, value);
    CHECK_STATUS(evaluate(engine, model_of(CURING_MUSH), &cells->fields, &error), VISC_BAD_CELLS, words);
    CHECK(error.bad_cells == 1 && error.first_bad_cell == BAD);
    for (int output = 0; output < OUTPUTS; output++) {
        CHECK_THAT(isnan(get(flags, cells->outputs[output].values, BAD)), "%s is a number", output_names[output]);
    }
    check_named_cell(cells, BAD - 1);
    check_named_cell(cells, BAD + 1);
}

#endif
