# shellcheck shell=bash
# The xunit tests of the .NET code.

# shellcheck disable=SC2119
run_xunit
