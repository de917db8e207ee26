/* Fields that stay on the device, in a host with no OpenCL code. */
#include "device.h"

TEST(buffers_give_the_right_results_in_both_precisions)
{
    visc_engine *engine = engine_with(OPENCL());
    FOR_EACH_PRECISION(flags) {
        const visc_fields cells = random_cells(flags, 20011);
        CHECK_OK(evaluate_resident(engine, model_of(MELT), &cells, &error));
        check_melt(cells, cells.viscosity);
    }
}

TEST(each_queued_evaluation_keeps_its_own_bad_cells)
{
    const double temperature[] = {900, 950, -12.5, 0}, shear_rate[] = {1, 2, 3, 4};
    visc_engine *engine = engine_with(OPENCL());
    visc_buffer *viscosity = buffer_of(engine, shear_rate, sizeof shear_rate);
    visc_fields fields = {.size = sizeof fields, .viscosity = visc_buffer_handle(viscosity),
                          .temperature = visc_buffer_handle(buffer_of(engine, temperature, sizeof temperature)),
                          .shear_rate = visc_buffer_handle(buffer_of(engine, shear_rate, sizeof shear_rate))};
    visc_pending *pending[5];
    for (fields.count = 0; fields.count < LENGTH(pending); fields.count++) {
        CHECK_OK(visc_enqueue(engine, model_of(MELT), &fields, 0, NULL, &pending[fields.count], &error));
    }

    for (int count = 4; count >= 0; count--) {
        CHECK(visc_pending_event(pending[count]));
        CHECK_STATUS(visc_pending_wait(pending[count], &error), count > 2 ? VISC_BAD_CELLS : VISC_OK, count > 2 ? "T = -12.5 K" : "");
        CHECK(count > 2 ? error.bad_cells == count - 2 && error.first_bad_cell == 2 : error.bad_cells == 0);
        visc_pending_destroy(pending[count]);
    }

    double got[2];
    visc_engine_destroy(engine);
    CHECK_OK(visc_buffer_read(viscosity, sizeof(double), sizeof got, got, &error));
    CHECK_CLOSE(got[0], melt_exact(950, 2), tolerance(0));
    CHECK(isnan(got[1]));
}

TEST(wrong_arguments_are_named_and_nothing_is_written)
{
    double values[] = {900, 901};
    const visc_model *model = model_of("{" ARRHENIUS "}");
    visc_engine *engine = engine_with(OPENCL());
    visc_buffer *buffer = buffer_of(engine, values, sizeof values), *none = buffer;
    CHECK_STATUS(visc_buffer_create(NULL, 8, &none, &error), VISC_INVALID_ARGUMENT, "VISC_BACKEND_OPENCL");
    CHECK_STATUS(visc_buffer_create(engine, -1, &none, &error), VISC_INVALID_ARGUMENT, "bytes");
    CHECK_STATUS(visc_buffer_create(engine, INT64_MAX, &none, &error), VISC_UNAVAILABLE, "allocate");
    CHECK(!none && !visc_buffer_handle(NULL) && !visc_pending_event(NULL));
    CHECK_STATUS(visc_buffer_write(buffer, 8, 16, values, &error), VISC_INVALID_ARGUMENT, "do not fit");
    CHECK_STATUS(visc_buffer_read(buffer, -8, 8, values, &error), VISC_INVALID_ARGUMENT, "do not fit");
    CHECK_STATUS(visc_buffer_write(buffer, 0, 8, NULL, &error), VISC_INVALID_ARGUMENT, "source");
    CHECK_STATUS(visc_pending_wait(NULL, &error), VISC_INVALID_ARGUMENT, "pending");

    void *handle = visc_buffer_handle(buffer);
    const visc_fields fields = {.size = sizeof fields, .count = 3, .temperature = handle, .viscosity = handle};
    CHECK_STATUS(visc_enqueue(engine, model, &fields, 0, NULL, NULL, &error), VISC_INVALID_ARGUMENT, "has 16 bytes");
    CHECK_STATUS(visc_enqueue(engine, model, &fields, 1, NULL, NULL, &error), VISC_INVALID_ARGUMENT, "wait_for");
    CHECK_STATUS(visc_enqueue(engine_of(1), model, &fields, 0, NULL, NULL, &error), VISC_INVALID_ARGUMENT, "VISC_BACKEND_OPENCL");
    CHECK_OK(visc_buffer_read(buffer, 0, sizeof values, values, &error));
    CHECK(values[0] == 900 && values[1] == 901);
}

TEST(fractions_stress_and_derivatives_stay_on_the_device)
{
    visc_engine *engine = engine_with(OPENCL());
    check_law(evaluate_resident, engine, FIELD_MUSH, field_mush_exact, mushy_cells(0, 1201, SOLID_FRACTION));
    check_law(evaluate_resident, engine, FIELD_MUSH, field_mush_exact, mushy_cells(VISC_SINGLE, 1201, LIQUID_FRACTION));
}

TEST(named_buffers_stay_on_the_device_and_the_structure_advances_in_place)
{
    visc_engine *engine = engine_with(OPENCL());
    FOR_EACH_PRECISION(flags) {
        check_in_place(evaluate_named_resident, engine, curing_cells(flags, 301, 0.01));
    }
    check_bad_input(evaluate_named_resident, engine, 0, CURE, 1.5, "cure = 1.5");
}

TEST(a_named_buffer_that_is_too_small_or_strided_is_refused)
{
    const double values[] = {1e5, 2e5, 3e5};
    const visc_model *model = model_of("{\"temperature\": {\"law\": \"constant\", \"eta\": 2, \"barus\": 2e-8}}");
    visc_engine *engine = engine_with(OPENCL());
    visc_input pressure = {"pressure", visc_buffer_handle(buffer_of(engine, values, 2 * sizeof *values)), 0};
    const visc_fields fields = {.size = sizeof fields, .count = LENGTH(values), .inputs = &pressure, .input_count = 1,
                                .viscosity = visc_buffer_handle(buffer_of(engine, values, sizeof values))};
    CHECK_STATUS(visc_enqueue(engine, model, &fields, 0, NULL, NULL, &error), VISC_INVALID_ARGUMENT, "pressure buffer has 16 bytes");
    pressure.stride = 2 * sizeof *values;
    CHECK_STATUS(visc_enqueue(engine, model, &fields, 0, NULL, NULL, &error), VISC_INVALID_ARGUMENT, "pressure array has a stride");
}
