# Builds every suite for one instruction set, against an installed library. bench/run drives it.
cmake_minimum_required(VERSION 3.20)
project(ViscosityKernelBench C)

set(VISC_PREFIX "" CACHE PATH "Where the library is installed")
set(BENCH_ISA "" CACHE STRING "avx512, avx2, sse or neon")

if(NOT CMAKE_C_COMPILER_ID STREQUAL "GNU")
    message(FATAL_ERROR "The libmvec peers need gcc.")
endif()
set(CMAKE_C_STANDARD 11)
add_compile_options(-Wall -Wextra -Werror)
cmake_path(GET PROJECT_SOURCE_DIR PARENT_PATH bench_dir)

include(InstructionSets.cmake)
include(DotnetPeers.cmake)

find_library(SLEEF_LIBRARY sleef)
if(NOT SLEEF_LIBRARY)
    message(FATAL_ERROR "SLEEF is missing. Debian's package is libsleef-dev.")
endif()
include_directories(${PROJECT_SOURCE_DIR} ${VISC_PREFIX}/include)

# The table prints BUILD, so it cannot disagree with what the compiler was given.
function(compile_with target)
    list(JOIN ARGN " " flags)
    target_compile_options(${target} PRIVATE ${ARGN})
    target_compile_definitions(${target} PRIVATE BUILD="gcc ${flags}")
endfunction()

add_library(harness STATIC
    harness.c check.c coefficients.c fields.c library.c streaming.c table.c timing.c casting/fields.c casting/model.c)
compile_with(harness -O3 ${isa_flags})
target_link_libraries(harness PUBLIC ${VISC_PREFIX}/lib/libviscositykernel.so m)

file(GLOB peer_sources CONFIGURE_DEPENDS peers/*.c)
foreach(library libm libmvec sleef)
    add_library(peers_${library} STATIC ${peer_sources})
    target_compile_definitions(peers_${library} PRIVATE MATHS_LIBRARY=${library})
endforeach()
compile_with(peers_libm -O3 -fno-math-errno -fno-tree-vectorize ${isa_flags})
compile_with(peers_libmvec -O3 -ffast-math ${isa_flags})
compile_with(peers_sleef -O3 ${isa_flags})
target_compile_definitions(peers_sleef PRIVATE USE_SLEEF)
target_link_libraries(peers_sleef PUBLIC ${SLEEF_LIBRARY})

# Fails the build unless TARGET calls libmvec's widest version of each function that is named after it.
function(check_vectorised target)
    list(JOIN ARGN "," functions)
    add_custom_command(TARGET ${target} POST_BUILD VERBATIM
        COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DARCHIVE=$<TARGET_FILE:${target}> -DPREFIX=${libmvec_prefix}
                -DFUNCTIONS=${functions} -DSEVERITY=${unvectorised_severity} -P ${PROJECT_SOURCE_DIR}/CheckVectorised.cmake)
endfunction()

check_vectorised(peers_libmvec v_exp v_exp2 v_log v_log2 vv_pow)

file(GLOB suite_sources CONFIGURE_DEPENDS suites/*.c)
foreach(source ${suite_sources})
    cmake_path(GET source STEM suite)
    add_executable(${suite} ${source})
    compile_with(${suite} -O2 ${isa_flags})
    target_compile_definitions(${suite} PRIVATE BENCH_DIR="${bench_dir}")
    target_link_libraries(${suite} PRIVATE harness)
endforeach()

foreach(suite headline opencl)
    target_link_libraries(${suite} PRIVATE peers_libm peers_libmvec peers_sleef peers_dotnet harness)
endforeach()

add_library(casting_scalar STATIC casting/scalar.c)
add_library(casting_passes STATIC casting/passes.c)
compile_with(casting_scalar -O3 -fno-math-errno ${isa_flags})
compile_with(casting_passes -O3 -ffast-math ${isa_flags})
check_vectorised(casting_passes v_exp2 v_log2)
target_link_libraries(casting PRIVATE casting_scalar casting_passes harness)

find_package(Threads REQUIRED)
target_link_libraries(scaling PRIVATE peers_libm harness Threads::Threads)

foreach(library libm libmvec)
    add_library(laws_${library} STATIC laws/loops.c)
    target_compile_definitions(laws_${library} PRIVATE ROWS=law_rows_${library})
    target_link_libraries(laws PRIVATE laws_${library})
endforeach()
compile_with(laws_libm -O1 -fno-math-errno ${isa_flags})
compile_with(laws_libmvec -O3 -ffast-math ${isa_flags})
add_custom_command(TARGET laws_libmvec POST_BUILD VERBATIM
    COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DARCHIVE=$<TARGET_FILE:laws_libmvec> -DPREFIX=${libmvec_prefix}
            -DSEVERITY=${unvectorised_severity} -P ${PROJECT_SOURCE_DIR}/laws/CheckNoScalarCalls.cmake)

find_path(OPENCL_HEADERS CL/cl.h)
find_library(OPENCL_LIBRARY NAMES OpenCL libOpenCL.so.1)
if(OPENCL_HEADERS AND OPENCL_LIBRARY)
    target_sources(opencl PRIVATE device.c)
    target_include_directories(opencl PRIVATE ${OPENCL_HEADERS})
    target_link_libraries(opencl PRIVATE ${OPENCL_LIBRARY})
else()
    message(WARNING "The opencl suite cannot be built. Debian's packages are opencl-c-headers and pocl-opencl-icd.")
endif()
