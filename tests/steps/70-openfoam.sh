# shellcheck shell=bash
# The plugin, built by Allwmake, inside the solvers of OpenFOAM v2412 from conda-forge.
require_build

if ! command -v micromamba > /dev/null; then
    record skipped 1 "needs micromamba, to install conda-forge's openfoam=2412"
    exit 0
fi

environment=${VISC_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/viscositykernel}/openfoam-2412
# micromamba records a package after it has linked its files.
if ! compgen -G "$environment/conda-meta/openfoam-2412-*.json" > /dev/null; then
    micromamba create --yes --quiet --prefix "$environment" --override-channels --channel conda-forge openfoam=2412
fi

# The environment's own FOAM_USER_LIBBIN is its lib, which other checkouts share.
in_v2412() {
    micromamba run --prefix "$environment" env FOAM_USER_LIBBIN="${output:?}/v2412/lib" VISC_PREFIX="${prefix:?}" "$@"
}

# wmake leaves its objects beside the sources, so it gets a copy. Their times are kept, for the next run.
mkdir -p "$output/v2412/source"
rm -rf "$output/v2412/lib" "$output/v2412/source"/{src,include,lnInclude}
(cd interop/openfoam && cp -a --parents Allwmake Make/files Make/options* include src "$output/v2412/source")
check Allwmake in_v2412 FOAM_EXTRA_CXXFLAGS=-Werror "$output/v2412/source/Allwmake" -s -j

suite "OpenFOAM v2412" count_unittest in_v2412 tests/openfoam/run "$prefix"
