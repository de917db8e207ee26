/* The installed library as a contender. */
#include "harness.h"

void require_ok(int32_t status, const visc_error *error)
{
    if (status != VISC_OK)
        fail("the library returned status %d: %s", status, error->message);
}

Library library_open_with(const char *model_json, const visc_engine_options *options)
{
    Library library = {0};
    visc_error error;
    require_ok(visc_model_create(model_json, &library.model, &error), &error);
    if (options)
        require_ok(visc_engine_create(options, &library.engine, &error), &error);
    require_ok(visc_engine_describe(library.engine, library.description, sizeof library.description, &error), &error);
    return library;
}

Library library_open(const char *model_json, int threads)
{
    visc_engine_options options = {.size = sizeof options, .max_threads = threads};
    return library_open_with(model_json, threads > 0 ? &options : NULL);
}

static void evaluate(const void *context, const visc_fields *fields)
{
    const Library *library = context;
    visc_error error;
    int32_t status = library->engine || fields->flags || fields->velocity_gradient
        ? visc_evaluate_fields(library->engine, library->model, fields, &error)
        : visc_evaluate(library->model, fields->count, fields->temperature, fields->shear_rate, fields->viscosity, &error);
    require_ok(status, &error);
}

Contender library_contender(const char *name, const Library *library)
{
    return (Contender){name, library->description, ROLE_OURS, evaluate, library};
}

static void make_call(const void *context, const visc_fields *others)
{
    (void)others;
    const LibraryCall *call = context;
    visc_error error;
    require_ok(visc_evaluate_fields(NULL, call->model, &call->fields, &error), &error);
}

Contender call_contender(const char *name, const LibraryCall *call)
{
    return (Contender){name, "", ROLE_OURS, make_call, call};
}

void library_close(Library *library)
{
    visc_engine_destroy(library->engine);
    visc_model_destroy(library->model);
}
