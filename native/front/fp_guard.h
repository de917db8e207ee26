/* Gives the kernel the default floating-point environment, and gives the host its own back, flags included.
 * Running .NET code with traps on is undefined, and OpenFOAM turns them on.
 */
#ifndef VISC_FRONT_FP_GUARD_H
#define VISC_FRONT_FP_GUARD_H

#include <fenv.h>
#include <stdbool.h>

#if defined(__x86_64__)
#include <xmmintrin.h>

enum { MXCSR_DEFAULT = 0x1F80, MXCSR_FLAGS = 0x3F };
#endif

typedef struct {
    fenv_t whole;
    unsigned vector_only;
    bool is_whole;
} fp_guard;

/* On x86-64 the CPU kernel touches only the vector unit, whose state is far cheaper to save than that of the x87.
 * The exception is a CPU without FMA: a model's first evaluation calls fma(), and glibc's emulation of it uses the x87's state.
 */
static inline void fp_guard_enter(fp_guard *guard, bool kernel_only)
{
#if defined(__x86_64__)
    guard->is_whole = !kernel_only || !__builtin_cpu_supports("fma");
    guard->vector_only = _mm_getcsr();
    if (!guard->is_whole) {
        if ((guard->vector_only & ~(unsigned)MXCSR_FLAGS) != MXCSR_DEFAULT) {
            _mm_setcsr(MXCSR_DEFAULT);
        }
        return;
    }
#else
    (void)kernel_only;
#endif
    fegetenv(&guard->whole);
    fesetenv(FE_DFL_ENV);
}

static inline void fp_guard_leave(const fp_guard *guard)
{
#if defined(__x86_64__)
    if (!guard->is_whole) {
        _mm_setcsr(guard->vector_only);
        return;
    }
#endif
    fesetenv(&guard->whole);
}

#endif
