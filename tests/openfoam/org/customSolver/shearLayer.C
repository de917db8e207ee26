// SPDX-License-Identifier: GPL-3.0-or-later
//
// A solver with no hook for viscosity. Momentum only diffuses, which is all that happens in plane Couette flow.

#include "viscosityKernelField.H"

#include "argList.H"
#include "fvmDdt.H"
#include "fvmLaplacian.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    #include "setRootCase.H"
    #include "createTime.H"
    #include "createMesh.H"

    const word start = Time::timeName(runTime.value());
    volVectorField U(IOobject("U", start, mesh, IOobject::MUST_READ, IOobject::AUTO_WRITE), mesh);
    IOdictionary properties(IOobject("physicalProperties", runTime.constant(), mesh, IOobject::MUST_READ_IF_MODIFIED));

    viscosityKernelField nu("nu", dimArea/dimTime, properties, U);
    while (runTime.loop())
    {
        nu.correct();
        solve(fvm::ddt(U) == fvm::laplacian(nu(), U));
        runTime.write();
    }
    return 0;
}
