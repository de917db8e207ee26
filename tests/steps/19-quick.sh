# shellcheck shell=bash
# The inner loop: the xunit tests but those that need OpenCL and a few long sweeps, in under two minutes.

# The loader finds no driver in an empty folder, so a test that needs one and does not say so fails.
export OCL_ICD_VENDORS=${scratch:?}/no-drivers
mkdir -p "$OCL_ICD_VENDORS"
run_xunit 'DisplayName!~opencl' 'Needs!=OpenCL' 'Needs!=Time'
