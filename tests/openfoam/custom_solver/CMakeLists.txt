# The build against Debian's OpenFOAM, which has no wmake.
cmake_minimum_required(VERSION 3.21)
project(couetteFoam CXX)

include(../../../interop/openfoam/DebianOpenFOAM.cmake)

add_executable(couetteFoam couetteFoam.C)
set_target_properties(couetteFoam PROPERTIES CXX_STANDARD 11 CXX_EXTENSIONS OFF)
target_compile_options(couetteFoam PRIVATE -Wall -Wextra -Werror)
target_include_directories(couetteFoam PRIVATE $ENV{VISC_PREFIX}/include)
target_link_libraries(couetteFoam PRIVATE DebianOpenFOAM $ENV{VISC_PREFIX}/lib/libviscosityKernelFoam.so)
