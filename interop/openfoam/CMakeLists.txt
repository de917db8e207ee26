# SPDX-License-Identifier: GPL-3.0-or-later

include(${CMAKE_CURRENT_LIST_DIR}/DebianOpenFOAM.cmake)

# Make/files lists the sources for both builds. Its hooks are variables, since they depend on the fork.
file(STRINGS Make/files sources REGEX "^src/[A-Za-z]+\\.C$")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Make/files)
set(thermo_package src/liquids.C src/packageViscosity.C src/thermoHook.C)
add_library(viscosityKernelFoam SHARED src/dragHook.C src/laminarHook.C src/viscosityKernel.C ${sources} ${thermo_package})
# Nearly all of its code is OpenFOAM's stress templates, for which the loader picks the solver's own copies.
set_source_files_properties(src/laminarHook.C PROPERTIES COMPILE_OPTIONS -O1)
target_include_directories(viscosityKernelFoam PRIVATE include)
target_link_libraries(viscosityKernelFoam PRIVATE viscositykernel DebianOpenFOAM)
target_compile_options(viscosityKernelFoam PRIVATE -Wall -Wextra $<$<BOOL:${VISC_WERROR}>:-Werror>)
# OpenFOAM only warns when a library fails to load, so a missing symbol has to fail here.
target_link_options(viscosityKernelFoam PRIVATE LINKER:--no-undefined)
set_target_properties(viscosityKernelFoam PROPERTIES
    CXX_STANDARD 11
    CXX_EXTENSIONS OFF
    UNITY_BUILD ON # OpenFOAM's headers are then read once
    UNITY_BUILD_BATCH_SIZE 0
    INSTALL_RPATH "$ORIGIN")

install(TARGETS viscosityKernelFoam LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
install(FILES include/viscosityKernelField.H TYPE INCLUDE)
