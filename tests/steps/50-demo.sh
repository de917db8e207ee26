# shellcheck shell=bash
# visc demo, installed and through the SDK.
require_build

# Runs the command, which must evaluate A356, take the widest vector path and agree with its scalar loop.
demo_is_right() {
    local report widest
    widest=$(tests/native/cpu-isas | tail -n 1)
    report=$("$@") || return
    echo "$report"
    grep -q 'cells of semi-solid A356' <<< "$report" || { echo "expected semi-solid A356"; return 1; }
    grep -q "vector path .* $widest," <<< "$report" || { echo "expected the vector path $widest"; return 1; }
    grep -qE 'within ([0-9]\.[0-9]e-1[4-9]|0\.0e0) ' <<< "$report" || { echo "expected results within 1e-13"; return 1; }
}

check "the installed demo, without .NET" demo_is_right env -i PATH=/nonexistent "${prefix:?}/bin/visc" demo
check "the demo through the SDK" demo_is_right in_turn dotnet run -c Release --project src/ViscosityKernel.Cli -- demo
