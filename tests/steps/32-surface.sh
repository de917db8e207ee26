# shellcheck shell=bash
# The exported symbols, the C header, the OpenFOAM keywords, the bindings and the keys of --json against their listings.
require_build

suite "public surface" count_lines tests/surface/run "${prefix:?}"
