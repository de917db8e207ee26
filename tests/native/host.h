/* What the tests of the host's process share. */
#ifndef HOST_H
#define HOST_H

#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>

#include "melt.h"

/* The stack that the manual says a call needs. */
enum { NEEDED_KB = 192 };

/* An emulator has its own memory and speed, and is given less to do. */
static inline int is_emulated(void)
{
    const char *launcher = getenv("VISC_TEST_LAUNCHER");
    return launcher && strstr(launcher, "qemu");
}

/* A number from the environment makes a test longer. */
static inline long amount(const char *variable, long usual)
{
    return getenv(variable) ? atol(getenv(variable)) : is_emulated() ? usual / 20 : usual;
}

/* The wait status of a child that runs `work`. */
static inline int status_of(void (*work)(void))
{
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        alarm(SECONDS_ALLOWED / 2);
        work();
        exit(TEST_FINISHED);
    }
    int status;
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    return status;
}

static inline int finishes(void (*work)(void))
{
    const int status = status_of(work);
    return WIFEXITED(status) && WEXITSTATUS(status) == TEST_FINISHED;
}

static inline void check_melt(const visc_model *model)
{
    double viscosity;
    CHECK(visc_evaluate(model, 1, &(double){950}, &(double){3}, &viscosity, NULL) == VISC_OK);
    CHECK_CLOSE(viscosity, melt_exact(950, 3), 1e-13L);
}

/* Each model leaves some 200 kB of garbage, so 50 of them start the collector. */
static inline void make_models(int count)
{
    for (int i = 0; i < count; i++) {
        visc_model *model;
        CHECK(visc_model_create(MELT, &model, NULL) == VISC_OK);
        check_melt(model);
        visc_model_destroy(model);
    }
}

enum { MOST_QUANTITIES = 64 };

/* One array of structs, with a member for each quantity that a model lists. `fields` points to the lists beside it. */
typedef struct {
    visc_fields fields;
    visc_quantity quantities[MOST_QUANTITIES];
    visc_input inputs[MOST_QUANTITIES];
    visc_output outputs[MOST_QUANTITIES];
    void *structs;
} listed_cells;

/* The temperature is 800 to 1000 K, and every other input is 0 to 1. A structure gets a time step. */
static inline void list_cells(listed_cells *cells, const visc_model *model, uint32_t flags, int64_t count)
{
    const int64_t stride = MOST_QUANTITIES * width(flags);
    visc_fields *fields = &cells->fields;
    *fields = (visc_fields){.size = sizeof *fields, .flags = flags, .count = count, .inputs = cells->inputs, .outputs = cells->outputs};
    cells->structs = array_of(flags, count * MOST_QUANTITIES);
    for (int32_t index = 0;; index++) {
        CHECK(index < MOST_QUANTITIES);
        visc_quantity *quantity = &cells->quantities[index];
        quantity->size = sizeof *quantity;
        CHECK_OK(visc_model_quantity(model, index, quantity, &error));
        void *member = at(flags, cells->structs, index);
        if (quantity->role == VISC_ROLE_NONE) {
            break;
        }
        if (quantity->role == VISC_ROLE_OUTPUT) {
            cells->outputs[fields->output_count++] = (visc_output){quantity->name, member, stride};
            continue;
        }
        cells->inputs[fields->input_count++] = (visc_input){quantity->name, member, stride};
        fields->time_step += strcmp(quantity->name, "structure") ? 0 : 0.01;
        for (int64_t i = 0; i < count; i++) {
            set(flags, member, i * MOST_QUANTITIES, strcmp(quantity->name, "temperature") ? uniform(0, 1) : uniform(800, 1000));
        }
    }
}

static inline pthread_t thread_with(size_t stack_kb, void *(*work)(void *), void *argument)
{
    pthread_t thread;
    pthread_attr_t attributes;
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstacksize(&attributes, stack_kb * 1024));
    CHECK(!pthread_create(&thread, &attributes, work, argument));
    return thread;
}

/* A line of /proc/self/status, such as "VmRSS:". */
static inline long status_kb(const char *name)
{
    char text[8192] = "";
    FILE *file = fopen("/proc/self/status", "r");
    CHECK(file && fread(text, 1, sizeof text - 1, file) && !fclose(file) && strstr(text, name));
    return atol(strstr(text, name) + strlen(name));
}

#endif
