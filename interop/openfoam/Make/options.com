# The hooks of openfoam.com, and what they need.
VISC_DRAG_HOOK = dragHook
VISC_STRESS_HOOK = laminarHook
VISC_TRANSPORT_HOOK = viscosityKernel
VISC_THERMO_PACKAGE = src/liquids.C src/packageViscosity.C src/thermoHook.C

VISC_HOOK_INC = \
    -I$(LIB_SRC)/thermophysicalModels/specie/lnInclude \
    -I$(LIB_SRC)/thermophysicalModels/reactionThermo/lnInclude \
    -I$(LIB_SRC)/thermophysicalModels/thermophysicalProperties/lnInclude \
    -I$(LIB_SRC)/transportModels/incompressible/lnInclude \
    -I$(LIB_SRC)/transportModels/compressible/lnInclude \
    -I$(LIB_SRC)/TurbulenceModels/turbulenceModels/lnInclude \
    -I$(LIB_SRC)/TurbulenceModels/incompressible/lnInclude \
    -I$(LIB_SRC)/TurbulenceModels/compressible/lnInclude

VISC_HOOK_LIBS = \
    -lspecie \
    -lreactionThermophysicalModels \
    -lthermophysicalProperties \
    -lincompressibleTransportModels \
    -lcompressibleTransportModels \
    -lturbulenceModels \
    -lincompressibleTurbulenceModels \
    -lcompressibleTurbulenceModels
