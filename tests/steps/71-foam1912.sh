# shellcheck shell=bash
# The plugin, built by CMake, inside the solvers of Debian's OpenFOAM v1912.
require_build

suite "OpenFOAM v1912" count_unittest env -u FOAM_API tests/openfoam/run "${prefix:?}"
# At this size the times mean nothing, but the two models must agree.
check "bench/openfoam/run" bench/openfoam/run --prefix "$prefix" --cells 1000 --rounds 2 --time-step
