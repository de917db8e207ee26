/* Engines and buffers on an OpenCL device, and the checks that its tests share. */
#ifndef DEVICE_H
#define DEVICE_H

#include <dlfcn.h>

#include "../quantities.h"
#include "mock.h"

static inline int32_t create(visc_engine_options options, visc_engine **engine)
{
    options.size = sizeof options;
    return visc_engine_create(&options, engine, &error);
}

static inline visc_engine *engine_with(visc_engine_options options)
{
    visc_engine *engine;
    CHECK_OK(create(options, &engine));
    return engine;
}

#define OPENCL(...) ((visc_engine_options){.backend = VISC_BACKEND_OPENCL, __VA_ARGS__})

static inline void check_described(const visc_engine *engine, const char *words)
{
    char text[500];
    CHECK_OK(visc_engine_describe(engine, text, sizeof text, &error));
    CHECK_THAT(strstr(text, words), "\"%s\" lacks \"%s\"", text, words);
}

static inline void check_melt(visc_fields cells, const void *got)
{
    const uint32_t flags = cells.flags;
    for (int64_t i = 0; i < cells.count; i++) {
        CHECK_CLOSE(get(flags, got, i), melt_exact(get(flags, cells.temperature, i), get(flags, cells.shear_rate, i)), tolerance(flags));
    }
}

static inline void check_engine(visc_engine *engine, uint32_t flags, int64_t count)
{
    const visc_fields cells = random_cells(flags, count);
    visc_model *model = model_of(MELT);
    check_melt(cells, evaluated(engine, model, cells));
    visc_model_destroy(model);
}

static inline void check_cpu_works(void)
{
    check_engine(engine_of(1), 0, 100);
}

static inline visc_buffer *buffer_of(visc_engine *engine, const void *values, int64_t bytes)
{
    visc_buffer *buffer;
    CHECK_OK(visc_buffer_create(engine, bytes, &buffer, &error));
    CHECK_OK(visc_buffer_write(buffer, 0, bytes, values, &error));
    return buffer;
}

/* As visc_evaluate_fields, by way of buffers that it destroys again. */
static inline int32_t evaluate_resident(visc_engine *engine, const visc_model *model, const visc_fields *cells, visc_error *report)
{
    visc_fields resident = *cells;
    enum { GRADIENT_MEMBER = 0, TEMPERATURE_MEMBER = 1, FIRST_OUTPUT = 5, MEMBERS = 10 };
    const void **members[MEMBERS] = {
        &resident.velocity_gradient, &resident.temperature, &resident.shear_rate, &resident.solid_fraction, &resident.liquid_fraction,
        (const void **)&resident.viscosity, (const void **)&resident.stress, (const void **)&resident.derivative_by_shear_rate,
        (const void **)&resident.derivative_by_temperature, (const void **)&resident.derivative_by_solid_fraction};
    const int64_t bytes = cells->count * width(cells->flags);
    void *arrays[MEMBERS];
    visc_buffer *buffers[MEMBERS] = {NULL};
    for (int i = 0; i < MEMBERS; i++) {
        arrays[i] = (void *)*members[i];
        if (i >= FIRST_OUTPUT && arrays[i] == cells->temperature) {
            buffers[i] = buffers[TEMPERATURE_MEMBER];
        } else if (arrays[i]) {
            buffers[i] = buffer_of(engine, arrays[i], i == GRADIENT_MEMBER ? 9 * bytes : bytes);
        }
        *members[i] = visc_buffer_handle(buffers[i]);
    }

    const int32_t status = visc_enqueue(engine, model, &resident, 0, NULL, NULL, report);

    for (int i = MEMBERS - 1; i >= 0; i--) {
        CHECK(i < FIRST_OUTPUT || !buffers[i] || visc_buffer_read(buffers[i], 0, bytes, arrays[i], NULL) == VISC_OK);
        visc_buffer_destroy(i >= FIRST_OUTPUT && arrays[i] == cells->temperature ? NULL : buffers[i]);
    }
    return status;
}

/* The same for a named_cells, whose arrays are all in the lists. An output shares the buffer of an input that it replaces. */
static inline int32_t evaluate_named_resident(visc_engine *engine, const visc_model *model, const visc_fields *cells, visc_error *report)
{
    const int64_t bytes = cells->count * width(cells->flags);
    named_cells resident = {.fields = *cells};
    resident.fields.inputs = resident.inputs;
    resident.fields.outputs = resident.outputs;
    visc_buffer *read[INPUTS], *written[OUTPUTS] = {NULL};
    for (int input = 0; input < cells->input_count; input++) {
        read[input] = buffer_of(engine, cells->inputs[input].values, bytes);
        resident.inputs[input] = (visc_input){cells->inputs[input].name, visc_buffer_handle(read[input]), 0};
    }
    for (int output = 0; output < cells->output_count; output++) {
        const visc_output *host = &cells->outputs[output];
        for (int input = 0; input < cells->input_count; input++) {
            written[output] = cells->inputs[input].values == host->values ? read[input] : written[output];
        }
        written[output] = written[output] ? written[output] : buffer_of(engine, host->values, bytes);
        resident.outputs[output] = (visc_output){host->name, visc_buffer_handle(written[output]), 0};
    }

    const int32_t status = visc_enqueue(engine, model, &resident.fields, 0, NULL, NULL, report);

    for (int output = 0; output < cells->output_count; output++) {
        CHECK(visc_buffer_read(written[output], 0, bytes, cells->outputs[output].values, NULL) == VISC_OK);
    }
    return status;
}

static inline mock_state *the_mock(void)
{
    mock_state *mock = dlsym(dlopen("libOpenCL.so.1", RTLD_NOW), "mock");
    CHECK(mock);
    return mock;
}

#endif
