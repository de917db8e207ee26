# SPDX-License-Identifier: GPL-3.0-or-later
#
# The target DebianOpenFOAM: the package's libraries, with the headers that get-debian-headers fetched.

set(header_script ${CMAKE_CURRENT_LIST_DIR}/get-debian-headers)
execute_process(COMMAND ${header_script} --print-folder
    OUTPUT_VARIABLE headers OUTPUT_STRIP_TRAILING_WHITESPACE
    ERROR_VARIABLE script_error
    RESULT_VARIABLE script_status)
if(NOT script_status EQUAL 0)
    message(FATAL_ERROR "VISC_OPENFOAM needs OpenFOAM. ${script_error}")
endif()
if(NOT IS_DIRECTORY "${headers}")
    message(FATAL_ERROR "OpenFOAM's headers are not in ${headers}. Fetch them with\n  ${header_script}")
endif()

file(STRINGS "${headers}/META-INFO/api-info" api REGEX "^api=")
string(REPLACE "api=" "" api "${api}")

add_library(DebianOpenFOAM INTERFACE)
# These must match the package's own build, or the classes' layouts differ.
target_compile_definitions(DebianOpenFOAM INTERFACE OPENFOAM=${api} WM_DP WM_LABEL_SIZE=32 NoRepository)

foreach(folder OpenFOAM OSspecific/POSIX finiteVolume meshTools
        transportModels/incompressible transportModels/compressible
        thermophysicalModels/basic thermophysicalModels/specie thermophysicalModels/reactionThermo
        TurbulenceModels/turbulenceModels TurbulenceModels/incompressible TurbulenceModels/compressible)
    target_include_directories(DebianOpenFOAM SYSTEM INTERFACE "${headers}/src/${folder}/lnInclude")
endforeach()

foreach(library OpenFOAM Pstream finiteVolume meshTools
        incompressibleTransportModels compressibleTransportModels
        fluidThermophysicalModels specie reactionThermophysicalModels
        turbulenceModels incompressibleTurbulenceModels compressibleTurbulenceModels)
    find_library(VISC_FOAM_${library} ${library} REQUIRED)
    mark_as_advanced(VISC_FOAM_${library})
    target_link_libraries(DebianOpenFOAM INTERFACE ${VISC_FOAM_${library}})
endforeach()
