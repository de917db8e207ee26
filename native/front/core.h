/* The NativeAOT build that suits this CPU, loaded at first use. */
#ifndef VISC_FRONT_CORE_H
#define VISC_FRONT_CORE_H

#include <viscosity_kernel.h>

/* The core exports visc_core_NAME with the signature of visc_NAME. */
#define CORE_FUNCTIONS(X) \
    X(model_create) X(model_load) X(model_destroy) X(model_traits) X(model_quantity) X(model_finding) \
    X(engine_create) X(engine_destroy) X(engine_describe) \
    X(evaluate) X(evaluate_cell) X(evaluate_fields) \
    X(mesh_create) X(mesh_destroy) X(evaluate_mesh) \
    X(device_count) X(device_info) \
    X(buffer_create) X(buffer_write) X(buffer_read) X(buffer_handle) X(buffer_destroy) \
    X(enqueue) X(pending_event) X(pending_wait) X(pending_destroy)

typedef struct {
#define X(name) __typeof__(visc_##name) *name;
    CORE_FUNCTIONS(X)
#undef X
} core_functions;

/* NULL, with the reason in *error, if no build can be loaded. Floating-point traps must be masked. */
const core_functions *core_get(visc_error *error);

#endif
