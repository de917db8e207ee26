/* The lists of visc_fields and visc_model_quantity: spelling, strides and refusals. */
#include <stddef.h>

#include "quantities.h"

#define CHECK_REFUSED(model, fields, words) \
    CHECK_STATUS(visc_evaluate_fields(NULL, model, &(fields), &error), VISC_INVALID_ARGUMENT, words)

/* Such as "temperature [K] needed, ". */
static const char *listing_of(const char *json)
{
    static const char *const roles[] = {
        [VISC_ROLE_NEEDED_INPUT] = " needed", [VISC_ROLE_OPTIONAL_INPUT] = " optional", [VISC_ROLE_OUTPUT] = ""};
    const visc_model *model = model_of(json);
    char *text = calloc(1, 4096), *end = text;
    for (int32_t index = 0;; index++) {
        visc_quantity quantity = {.size = sizeof quantity};
        CHECK_OK(visc_model_quantity(model, index, &quantity, &error));
        if (quantity.role == VISC_ROLE_NONE) {
            return text;
        }
        end += sprintf(end, "%s [%s]%s, ", quantity.name, quantity.unit, roles[quantity.role]);
    }
}

static void check_listed(const char *listing, const char *words)
{
    CHECK_THAT(strstr(listing, words), "\"%s\" lacks \"%s\"", listing, words);
}

TEST(a_model_lists_its_inputs_and_then_its_outputs)
{
    const char *mush = listing_of(CURING_MUSH), *melt = listing_of(MELT);
    check_listed(mush, "temperature [K] needed, shear_rate [1/s] needed, pressure [Pa] needed, structure [] optional, cure [] needed, "
                       "viscosity [Pa s], ");
    check_listed(mush, "drag [kg/(m^3 s)], ");
    check_listed(mush, "derivative_by_temperature [Pa s/K], ");
    for (int output = 0; output < OUTPUTS; output++) {
        check_listed(mush, output_names[output]);
    }
    check_listed(melt, "shear_rate [1/s] needed, viscosity [Pa s], ");
    CHECK(!strstr(melt, "drag") && !strstr(melt, "structure") && !strstr(melt, "pressure"));
}

TEST(the_longest_name_and_unit_are_listed_whole)
{
#define NAME "a234567890b234567890c234567890d2"
#define UNIT "m/s*67890b234567890c234567890d234567890e"
    check_listed(listing_of("{\"inputs\": {\"" NAME "\": {\"unit\": \"" UNIT "\"}},"
                            " \"temperature\": {\"law\": \"formula\", \"eta\": \"1 + " NAME "^2\"}}"),
                 "derivative_by_" NAME " [Pa s/(" UNIT ")], ");
}

TEST(wrong_arguments_of_the_listing_are_named)
{
    const visc_model *model = model_of(MELT);
    visc_quantity quantity = {.size = sizeof quantity}, unsized = {0};
    CHECK_STATUS(visc_model_quantity(NULL, 0, &quantity, &error), VISC_INVALID_ARGUMENT, "model");
    CHECK_STATUS(visc_model_quantity(model, -1, &quantity, &error), VISC_INVALID_ARGUMENT, "index");
    CHECK_STATUS(visc_model_quantity(model, 0, NULL, &error), VISC_INVALID_ARGUMENT, "quantity");
    CHECK_STATUS(visc_model_quantity(model, 0, &unsized, &error), VISC_INVALID_ARGUMENT, "size");
    CHECK_OK(visc_model_quantity(model, INT32_MAX, &quantity, &error));
    CHECK(quantity.role == VISC_ROLE_NONE);
}

TEST(letter_case_and_underscores_do_not_count)
{
    named_cells *cells = curing_cells(0, 9, 0);
    cells->inputs[SHEAR_RATE].name = "shearRate";
    cells->inputs[CURE].name = "_CURE_";
    cells->outputs[SOLID_SLOPE].name = "SolidFraction_slope";
    check_named(visc_evaluate_fields, NULL, cells);
}

/* Enough cells for both threads. The structure advances in place, and the last member is not to be touched. */
TEST(members_of_structs_get_the_bits_of_arrays)
{
    enum { COUNT = 40003, MEMBERS = INPUTS + OUTPUTS + 1 };
    const visc_model *model = model_of(CURING_MUSH);
    FOR_EACH_PRECISION(flags) {
        const named_cells *plain = curing_cells(flags, COUNT, 0.01);
        CHECK_OK(visc_evaluate_fields(NULL, model, &plain->fields, &error));

        named_cells *members = curing_cells(flags, 1, 0.01);
        void *structs = calloc(COUNT * MEMBERS, width(flags));
        members->fields.count = COUNT;
        for (int input = 0; input < INPUTS; input++) {
            members->inputs[input] = (visc_input){input_names[input], at(flags, structs, input), MEMBERS * width(flags)};
            for (int i = 0; i < COUNT; i++) {
                set(flags, structs, i * MEMBERS + input, get(flags, plain->inputs[input].values, i));
            }
        }
        for (int output = 0; output < OUTPUTS; output++) {
            const int member = output == ADVANCED_STRUCTURE ? STRUCTURE : INPUTS + output;
            members->outputs[output] = (visc_output){output_names[output], at(flags, structs, member), MEMBERS * width(flags)};
        }
        CHECK_OK(visc_evaluate_fields(engine_of(2), model, &members->fields, &error));
        for (int i = 0; i < COUNT; i++) {
            for (int output = 0; output < OUTPUTS; output++) {
                CHECK(get(flags, members->outputs[output].values, i * MEMBERS) == get(flags, plain->outputs[output].values, i));
            }
            CHECK(get(flags, structs, i * MEMBERS + MEMBERS - 1) == 0);
        }
    }
}

TEST(a_wrong_item_is_named_and_nothing_is_written)
{
    const visc_model *model = model_of(CURING_MUSH);
    named_cells *cells = curing_cells(0, 4, 0);
    double *viscosity = cells->outputs[VISCOSITY].values, *spare = array_of(0, 8), *pressure = (double *)cells->inputs[PRESSURE].values;
    char long_name[1000] = "pressure";
    memset(long_name + strlen(long_name), 'x', sizeof long_name - sizeof "pressure");
    const struct {
        visc_input item;
        const char *words;
    } inputs[] = {
        {{NULL, spare, 0}, "name of an input or output is NULL"},
        {{"", spare, 0}, "unknown input ''"},
        {{"presure", spare, 0}, "did you mean 'pressure'"},
        {{"\xff", spare, 0}, "unknown input"},
        {{long_name, spare, 0}, "unknown input"},
        {{"drag", spare, 0}, "unknown input 'drag'"},
        {{"time_step", spare, 0}, "unknown input 'time_step'"},
        {{"Cure", spare, 0}, "cure array is given twice"},
        {{"pressure", NULL, 0}, "pressure array is named, but has no values"},
        {{"pressure", spare, 4}, "pressure array has a stride of 4"},
        {{"solid_fraction", spare, 0}, "pressure array is missing"},
    };
    const struct {
        visc_output item;
        const char *words;
    } outputs[] = {
        {{NULL, spare, 0}, "name of an input or output is NULL"},
        {{"dreg", spare, 0}, "did you mean 'drag'"},
        {{"pressure", spare, 0}, "unknown output 'pressure'"},
        {{"stress", spare, 0}, "stress array is given twice"},
        {{"drag", NULL, 0}, "drag array is named, but has no values"},
        {{"drag", spare, -8}, "drag array has a stride of -8"},
        {{"drag", viscosity, 0}, "drag array overlaps the viscosity array"},
        {{"drag", pressure, 16}, "drag array overlaps"},
    };
    const named_cells good = *cells;
    viscosity[0] = 7;
    for (int i = 0; i < LENGTH(inputs); i++) {
        cells->inputs[PRESSURE] = inputs[i].item;
        CHECK_REFUSED(model, cells->fields, inputs[i].words);
    }
    *cells = good;
    for (int i = 0; i < LENGTH(outputs); i++) {
        cells->outputs[DRAG] = outputs[i].item;
        CHECK_REFUSED(model, cells->fields, outputs[i].words);
    }
    CHECK(viscosity[0] == 7);
}

TEST(wrong_lists_and_time_steps_are_named)
{
    const visc_model *model = model_of(CURING_MUSH);
    const visc_fields good = curing_cells(0, 4, 0.01)->fields;
    visc_fields fields;
#define CHECK_CHANGE_REFUSED(change, words) \
    fields = good;                          \
    fields.change;                          \
    CHECK_REFUSED(model, fields, words)
    CHECK_CHANGE_REFUSED(inputs = NULL, "fields->inputs is NULL");
    CHECK_CHANGE_REFUSED(outputs = NULL, "fields->outputs is NULL");
    CHECK_CHANGE_REFUSED(input_count = -1, "input_count is -1");
    CHECK_CHANGE_REFUSED(output_count = -1, "output_count is -1");
    CHECK_CHANGE_REFUSED(output_count = 0, "viscosity array is missing");
    CHECK_CHANGE_REFUSED(input_count = CURE, "cure array is missing");
    CHECK_CHANGE_REFUSED(input_count = STRUCTURE, "structure array is missing, and a time step advances it");
    CHECK_CHANGE_REFUSED(temperature = array_of(0, 4), "temperature array is given twice");
    CHECK_CHANGE_REFUSED(velocity_gradient = array_of(0, 4 * 9), "shear rate array is given twice");
    CHECK_CHANGE_REFUSED(time_step = -1, "time step is -1");
    CHECK_CHANGE_REFUSED(time_step = NAN, "must be finite");
    CHECK_CHANGE_REFUSED(time_step = INFINITY, "must be finite");
}

TEST(what_a_model_lacks_is_refused)
{
    const visc_model *melt = model_of(MELT);
    const visc_fields good = random_cells(0, 4);
    visc_fields stepped = good, structured = good, dragged = good;
    stepped.time_step = 1;
    structured.inputs = &(visc_input){"structure", good.temperature, 0};
    structured.input_count = 1;
    dragged.outputs = &(visc_output){"drag", array_of(0, 4), 0};
    dragged.output_count = 1;
    CHECK_REFUSED(melt, stepped, "no thixotropy block");
    CHECK_REFUSED(melt, structured, "structure array would have no effect");
    CHECK_REFUSED(melt, dragged, "gives no drag");
}

TEST(the_short_calls_refuse_a_model_that_needs_more)
{
    const visc_model *model = model_of("{\"temperature\": {\"law\": \"constant\", \"eta\": 2, \"barus\": 2e-8}}");
    double viscosity = 7;
    CHECK_STATUS(visc_evaluate(model, 1, &(double){900}, &(double){1}, &viscosity, &error), VISC_INVALID_ARGUMENT, "pressure");
    CHECK_STATUS(visc_evaluate_cell(model, 900, 1, 0, &viscosity, &error), VISC_INVALID_ARGUMENT, "pressure");
    CHECK(viscosity == 7);

    model = model_of("{\"temperature\": {\"law\": \"constant\", \"eta\": 2, \"barus\": 0}}");
    CHECK_OK(visc_evaluate_cell(model, 900, 1, 0, &viscosity, &error));
    CHECK_CLOSE(viscosity, 2, tolerance(0));
}

TEST(a_struct_that_ends_before_the_lists_is_not_read_beyond_its_size)
{
    visc_fields fields = random_cells(0, 1);
    fields.size = offsetof(visc_fields, inputs);
    memset((char *)&fields + fields.size, 0x55, sizeof fields - fields.size);
    CHECK_OK(visc_evaluate_fields(NULL, model_of(MELT), &fields, &error));
    CHECK_CLOSE(get(0, fields.viscosity, 0), melt_exact(get(0, fields.temperature, 0), get(0, fields.shear_rate, 0)), tolerance(0));
}
