# shellcheck shell=bash
# Builds and runs the xunit tests of the .NET code.

count_xunit() {
    awk -F '[:,] *' '/^(Passed|Failed|Skipped)! +- Failed:/ { failed += $2; passed += $4; skipped += $6 }
        END { print passed + 0, failed + 0, skipped + 0 }'
}

# run_xunit [CONDITION]...: the tests that meet every condition of dotnet test's filter, and that of --only.
run_xunit() {
    local conditions=("$@" ${only:+"DisplayName~$only"}) filter
    filter=$(IFS='&'; echo "${conditions[*]}")
    in_turn dotnet build tests/ViscosityKernel.Tests --configuration Release --verbosity quiet
    suite xunit count_xunit dotnet test tests/ViscosityKernel.Tests --configuration Release --no-build --tl:off ${filter:+--filter "$filter"}
}
