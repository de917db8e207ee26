/* ViscosityKernel: temperature- and shear-dependent viscosity over whole fields.
 *
 * Units are SI: K, 1/s, Pa s, m^2/s. The caller owns every array and struct; the library keeps no pointer to them.
 * No function aborts, prints or exits, and each leaves the floating-point environment as it found it.
 * A struct that starts with `size` may gain members at its end: zero it, then set size = sizeof(the struct).
 */
#ifndef VISCOSITY_KERNEL_H
#define VISCOSITY_KERNEL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What every int32_t function returns. */
enum {
    VISC_OK = 0,
    VISC_BAD_CELLS = 1,        /* some cells got NaN; every other cell was computed */
    VISC_INVALID_MODEL = 2,
    VISC_INVALID_ARGUMENT = 3,
    VISC_UNAVAILABLE = 4,      /* the instruction set, back end or device that was asked for cannot be used */
    VISC_OUT_OF_MEMORY = 5,
    VISC_INTERNAL_ERROR = 6
};

/* Filled in by every call that takes one; may be NULL. Without bad cells, first_bad_cell is -1. */
typedef struct {
    int64_t bad_cells, first_bad_cell;
    char message[496]; /* UTF-8, empty on success */
} visc_error;

/* ---- Models ---- */

/* Immutable, so threads may share one. */
typedef struct visc_model visc_model;

/* Makes a model from the text of a model file, or from its path. On failure *model is NULL. */
int32_t visc_model_create(const char *json, visc_model **model, visc_error *error);
int32_t visc_model_load(const char *path, visc_model **model, visc_error *error);

/* NULL is ignored. */
void visc_model_destroy(visc_model *model);

enum {
    VISC_NEEDS_TEMPERATURE = 1,
    VISC_NEEDS_SHEAR_RATE = 2,
    VISC_HAS_DENSITY = 4,         /* VISC_KINEMATIC may be asked for */
    VISC_NEEDS_SOLID_FRACTION = 8 /* solid_fraction or liquid_fraction; other models refuse both */
};

/* The model's VISC_NEEDS_ and VISC_HAS_ bits. An input that the model does not need may be NULL. */
int32_t visc_model_traits(const visc_model *model, uint32_t *traits, visc_error *error);

enum {
    VISC_ROLE_NONE = 0,
    VISC_ROLE_NEEDED_INPUT = 1,
    VISC_ROLE_OPTIONAL_INPUT = 2,
    VISC_ROLE_OUTPUT = 3
};

/* A value for each cell that a model reads or can give. */
typedef struct {
    uint32_t size;
    int32_t role;  /* VISC_ROLE_ */
    char name[64]; /* such as "pressure", "drag" or "derivative_by_temperature" */
    char unit[64]; /* such as "Pa s/K", without VISC_KINEMATIC; empty for a pure number */
} visc_quantity;

/* The quantity at `index`, from 0, the inputs first; past the last one, its role is VISC_ROLE_NONE. */
int32_t visc_model_quantity(const visc_model *model, int32_t index, visc_quantity *quantity, visc_error *error);

/* What a finding is about. Later releases may add kinds. */
enum {
    VISC_FINDING_NONE = 0,
    VISC_FINDING_FALLING_STRESS = 1, /* stress falls as shear rate rises, so a flow has no unique solution */
    VISC_FINDING_LOOKS_LIKE_CELSIUS = 2,
    VISC_FINDING_LOOKS_LIKE_MILLIPASCAL_SECONDS = 3,
    VISC_FINDING_OUTSIDE_RANGE = 4,  /* a law, a table or a parameter is used outside its range */
    VISC_FINDING_IMPLAUSIBLE = 5
};

/* A doubt about a valid model. It does not stop evaluation. */
typedef struct {
    uint32_t size;
    int32_t kind;       /* VISC_FINDING_ */
    char message[1016]; /* UTF-8: the key concerned, the cause and the remedy */
} visc_finding;

/* Where a model will be used. A bound on an input that the model does not need is ignored. */
typedef struct {
    uint32_t size;
    double lowest_temperature, highest_temperature, highest_shear_rate;
} visc_range;

/* The finding at `index`, from 0; past the last one, its kind is VISC_FINDING_NONE. With a NULL range, the model is
 * examined around the temperatures that it names. Each call examines it afresh. */
int32_t visc_model_finding(const visc_model *model, const visc_range *range, int32_t index, visc_finding *finding,
                           visc_error *error);

/* ---- Evaluation ---- */

/* Dynamic viscosity of `count` cells, on the calling thread. The output may be one of the inputs.
 * The environment variable VISC_BACKEND (cpu, opencl or auto) moves it, and VISC_DEVICE then selects the device. */
int32_t visc_evaluate(const visc_model *model, int64_t count, const double *temperature, const double *shear_rate,
                      double *viscosity, visc_error *error);

/* One cell, always on the CPU, with the bits that it would get in an array. An input that the model does not need is ignored. */
int32_t visc_evaluate_cell(const visc_model *model, double temperature, double shear_rate, double solid_fraction,
                           double *viscosity, visc_error *error);

/* Where evaluation runs. Calls on one engine take turns. */
typedef struct visc_engine visc_engine;

enum {
    VISC_BACKEND_CPU = 0,
    VISC_BACKEND_OPENCL = 1,
    VISC_BACKEND_AUTO = 2 /* times both on the fields that it is given, and keeps the faster */
};

/* Setting device, max_device_bytes or queue for a back end that does not use it is an error. */
typedef struct {
    uint32_t size;
    int32_t max_threads;      /* counting the caller's, and never more than the affinity mask allows; 0: all that it allows */
    int32_t backend;          /* VISC_BACKEND_ */
    const char *device;       /* opencl, auto: an index, a type such as "gpu", or part of a name; NULL: the default */
    int64_t max_device_bytes; /* opencl, auto: the most device memory that host arrays pass through; 0: the default */
    void *queue;              /* opencl: the caller's own cl_command_queue, in place of `device` */
} visc_engine_options;

int32_t visc_engine_create(const visc_engine_options *options, visc_engine **engine, visc_error *error);

/* NULL is ignored. */
void visc_engine_destroy(visc_engine *engine);

/* Writes what the engine runs on, such as "cpu, avx512, 2 threads". A NULL engine is that of visc_evaluate. */
int32_t visc_engine_describe(const visc_engine *engine, char *text, int64_t capacity, visc_error *error);

enum {
    VISC_SINGLE = 1,   /* every array holds float, not double */
    VISC_KINEMATIC = 2 /* the result is divided by the model's density */
};

/* An array by the name of its quantity. Letter case and underscores do not count, so "solidFraction" is "solid_fraction".
 * The stride is as in visc_fields. */
typedef struct {
    const char *name;
    const void *values;
    int64_t stride;
} visc_input;

typedef struct {
    const char *name;
    void *values;
    int64_t stride;
} visc_output;

typedef struct {
    uint32_t size;
    uint32_t flags; /* VISC_SINGLE | VISC_KINEMATIC */
    int64_t count;
    const void *temperature;
    const void *shear_rate;        /* sqrt(2 D:D), D the symmetric part of the velocity gradient */
    const void *velocity_gradient; /* in place of shear_rate: nine values a cell, by rows or by columns */
    void *viscosity;
    const void *solid_fraction;  /* 0 to 1, for a model whose solidFraction law is "field" */
    const void *liquid_fraction; /* in place of solid_fraction: 1 minus it */

    /* Optional outputs. A derivative of `viscosity` is 0 in a cell at a limit. All are NaN in a bad cell. */
    void *stress;                       /* `viscosity` times the shear rate */
    void *derivative_by_shear_rate;
    void *derivative_by_temperature;    /* includes the change of a solid fraction that the model computes */
    void *derivative_by_solid_fraction; /* at fixed temperature; by the solid fraction even if the liquid was given */

    /* Bytes from one cell to the next, or 0 where cells are consecutive. Arrays with one stride may be members of one struct.
     * Only the CPU back end takes strides, and not on a mesh. */
    int64_t temperature_stride, shear_stride, fraction_stride, viscosity_stride, stress_stride;
    int64_t by_shear_rate_stride, by_temperature_stride, by_solid_fraction_stride;

    /* Any quantities of visc_model_quantity that the members above do not give. */
    const visc_input *inputs;
    const visc_output *outputs;
    int32_t input_count, output_count;

    /* In s. If it is above 0, the input "structure" is advanced first, and every output is that after the step. */
    double time_step;
} visc_fields;

/* The general form of visc_evaluate. A NULL engine is that of visc_evaluate. */
int32_t visc_evaluate_fields(visc_engine *engine, const visc_model *model, const visc_fields *fields, visc_error *error);

/* ---- From cell velocities to viscosity, with the Gauss linear gradient of a finite-volume mesh. ---- */

/* Checked addressing. It is immutable, and holds no geometry, so a mesh that only moves needs no new one. */
typedef struct visc_mesh visc_mesh;

typedef struct {
    uint32_t size;
    int32_t cells, internal_faces, boundary_faces;
    const int32_t *owner, *neighbour; /* the cells, numbered from 0, of each internal face; faces may come in any order */
    const int32_t *boundary_cells;    /* the cell of each boundary face */
} visc_mesh_addressing;

int32_t visc_mesh_create(const visc_mesh_addressing *addressing, visc_mesh **mesh, visc_error *error);

/* NULL is ignored. */
void visc_mesh_destroy(visc_mesh *mesh);

/* A vector is three consecutive values. */
typedef struct {
    uint32_t size;
    const double *velocity, *volumes; /* of each cell */
    const double *areas;              /* the vector of each internal face, from owner to neighbour */
    const double *weights;            /* the owner's share in the velocity of each internal face */
    const double *boundary_areas;     /* outward */
    const double *boundary_velocity;  /* on the face itself, also between ranks */
    double *boundary_cell_gradient;   /* optional output: the gradient in each boundary face's cell, dU_j/dx_i at 3 i + j */
} visc_mesh_fields;

/* As visc_evaluate_fields, in double precision. `fields` has the mesh's cell count, and no shear rate or gradient. */
int32_t visc_evaluate_mesh(visc_engine *engine, const visc_model *model, const visc_mesh *mesh, const visc_mesh_fields *flow,
                           const visc_fields *fields, visc_error *error);

/* ---- OpenCL devices. The OpenCL library is loaded when it is first needed. ---- */

typedef struct {
    uint32_t size;
    int32_t has_double, shares_host_memory; /* 0 or 1 */
    int64_t memory_bytes;
    char type[16]; /* "gpu", "accelerator" or "cpu" */
    char name[128], platform[128];
} visc_device;

/* VISC_UNAVAILABLE, with *count = 0, where there is no OpenCL library. */
int32_t visc_device_count(int32_t *count, visc_error *error);
int32_t visc_device_info(int32_t index, visc_device *device, visc_error *error);

/* ---- Fields that stay on the device of a VISC_BACKEND_OPENCL engine. ---- */

typedef struct visc_buffer visc_buffer;

int32_t visc_buffer_create(visc_engine *engine, int64_t bytes, visc_buffer **buffer, visc_error *error);

/* Each waits for the engine's queue, and returns when the copy is complete. The offset is in bytes. */
int32_t visc_buffer_write(visc_buffer *buffer, int64_t offset, int64_t bytes, const void *source, visc_error *error);
int32_t visc_buffer_read(const visc_buffer *buffer, int64_t offset, int64_t bytes, void *target, visc_error *error);

/* The cl_mem, for the visc_fields of visc_enqueue. It lives as long as the buffer. NULL for NULL. */
void *visc_buffer_handle(const visc_buffer *buffer);

/* NULL is ignored. */
void visc_buffer_destroy(visc_buffer *buffer);

/* An evaluation that has been queued. */
typedef struct visc_pending visc_pending;

/* As visc_evaluate_fields, but every array is a cl_mem: a visc_buffer_handle, or the caller's own in the queue's context.
 * It starts after the `wait_count` cl_events of `wait_for`. If `pending` is NULL, it waits and reports bad cells itself. */
int32_t visc_enqueue(visc_engine *engine, const visc_model *model, const visc_fields *fields, int32_t wait_count,
                     void *const *wait_for, visc_pending **pending, visc_error *error);

/* The cl_event that completes when the viscosity is written. It lives as long as `pending`. NULL for NULL. */
void *visc_pending_event(const visc_pending *pending);

/* Waits for the evaluation, and reports its bad cells. */
int32_t visc_pending_wait(visc_pending *pending, visc_error *error);

/* Does not wait: the evaluation still runs. NULL is ignored. */
void visc_pending_destroy(visc_pending *pending);

/* "major.minor.patch" */
const char *visc_version(void);

#ifdef __cplusplus
}
#endif

#endif
