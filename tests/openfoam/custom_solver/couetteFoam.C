// SPDX-License-Identifier: GPL-3.0-or-later
//
// A solver with no viscosity hook: momentum diffuses, and nothing else happens. That is all of plane Couette flow.

#include "argList.H"
#include "fvmDdt.H"
#include "fvmLaplacian.H"

#include "viscosityKernelField.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    #include "setRootCase.H"
    #include "createTime.H"

    fvMesh mesh(IOobject(fvMesh::defaultRegion, runTime.timeName(), runTime, IOobject::MUST_READ));
    IOdictionary transportProperties
    (
        IOobject("transportProperties", runTime.constant(), mesh, IOobject::MUST_READ_IF_MODIFIED)
    );
    volVectorField U(IOobject("U", runTime.timeName(), mesh, IOobject::MUST_READ, IOobject::AUTO_WRITE), mesh);
    volScalarField T(IOobject("T", runTime.timeName(), mesh, IOobject::MUST_READ, IOobject::AUTO_WRITE), mesh);

    viscosityKernelField nu("nu", dimArea/dimTime, transportProperties, U);

    // For the tests of the other two cases: a dynamic viscosity, and dimensions that are no viscosity's.
    const dimensionSet otherDimensions = transportProperties.lookupOrDefault("otherDimensions", dimPressure*dimTime);
    viscosityKernelField other("mu.other", otherDimensions, transportProperties, U);

    while (runTime.loop())
    {
        nu.correct();
        other.correct();
        solve(fvm::ddt(U) - fvm::laplacian(nu(), U));
        runTime.write();
    }
    return 0;
}
