// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef viscosityKernelField_H
#define viscosityKernelField_H

#include "IOdictionary.H"
#include "volFields.H"

#include <memory>

namespace Foam
{

//- A viscosity field for a solver that has no hook for one. Link with -lviscosityKernelFoam.
//
//      viscosityKernelField nu("nu", dimArea/dimTime, transportProperties, U);
//      nu.correct();
//      fvm::laplacian(nu(), U)
//
//  The field is registered and written under its name. In a parallel run, every rank must make the same calls.
class viscosityKernelField
{
    class implementation;
    const std::unique_ptr<implementation> implementation_;

public:

    //- The dimensions choose between kinematic and dynamic viscosity. properties holds viscosityKernelCoeffs.
    //  A name such as nu.melt makes it the viscosity of that phase.
    viscosityKernelField
    (
        const word& name,
        const dimensionSet& dimensions,
        const IOdictionary& properties,
        const volVectorField& U
    );

    ~viscosityKernelField();

    //- Recomputes cells and patches. If OpenFOAM has read an edit of properties, that applies first.
    void correct();

    //- The field as of the last correct(), or of the start.
    const volScalarField& operator()() const;
};

}

#endif
