"""The OpenFOAM under test: that of an activated conda environment, or else Debian's."""

import os
from pathlib import Path

IS_DEBIAN = "FOAM_API" not in os.environ
PROJECT = Path("/usr/share/openfoam" if IS_DEBIAN else os.environ["WM_PROJECT_DIR"])
TUTORIALS = Path("/usr/share/doc/openfoam-examples/examples") if IS_DEBIAN else PROJECT / "tutorials"
VISC = str(Path(os.environ["VISC_PREFIX"]) / "bin/visc")

# By full path and with no library search path, so the plugin must find the C library by itself.
PLUGIN = Path(os.environ["VISC_PLUGIN"])
ENVIRONMENT = {
    **{name: value for name, value in os.environ.items() if name != "LD_LIBRARY_PATH"},
    "WM_PROJECT_DIR": str(PROJECT),
    "FOAM_SIGFPE": "true",
    "FOAM_SETNAN": "true",
}

# Both keep to shared memory and the loopback interface.
OPEN_MPI = ["mpirun", "--allow-run-as-root", "--oversubscribe", "-np", "2",
            "--bind-to", "none", "--mca", "mpi_yield_when_idle", "1",
            "--mca", "pml", "ob1", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo"]
# conda-forge's solvers find only the serial libPstream by themselves.
MPICH = ["mpirun", "-launcher", "fork", "-hosts", "127.0.0.1", "-iface", "lo", "-np", "2",
         "-genv", "UCX_TLS", "self,sm", "-genv", "FI_PROVIDER", "tcp", "-genv", "FI_TCP_IFACE", "lo",
         "-genv", "LD_PRELOAD", str(PROJECT / "lib/mpich-3.3/libPstream.so")]
TWO_LOCAL_RANKS = OPEN_MPI if IS_DEBIAN else MPICH
