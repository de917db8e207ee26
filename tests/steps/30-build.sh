# shellcheck shell=bash
# Builds and installs the C library, the command and the plugin for Debian's OpenFOAM, for the steps below.

echo started > "${scratch:?}/build"
rm -rf "${prefix:?}" "${output:?}/staging"

# Without OpenFOAM the rest is still built, and the foam1912 step reports the lack.
openfoam=OFF
if [[ -z $(lacking foam1912) ]] && interop/openfoam/get-debian-headers; then
    openfoam=ON
fi

cmake -S . -B "$output/build" --log-level=WARNING -DVISC_WERROR=ON -DVISC_OPENFOAM=$openfoam
cmake --build "$output/build" --parallel "$(nproc)"
cmake --install "$output/build" --prefix "$output/staging"
# Every later step thereby tests an installation that has been moved.
mv "$output/staging" "$prefix"

echo installed > "$scratch/build"
record passed 1 "build and install"
