// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_packageViscosity_H
#define visc_packageViscosity_H

#include "viscosityField.H"

#include "IOdictionary.H"

namespace Foam
{
namespace visc
{

//- Keeps the model's viscosity in the mu of a thermo package, for kernelRhoThermo.
class packageViscosity
{
    //- The package's thermo:mu, which OpenFOAM fills from the dictionary transport at each correction.
    volScalarField& mu_;

    const word phase_;
    viscosityField field_;

    //- Written with each time, as uniform/muKernelOrigin: which model the field of that time came from.
    IOdictionary origin_;

    //- OpenFOAM's count of changes, at the field's last copy into mu_.
    label copiedEvent_;

    void copyToPackage();

public:

    //- properties holds viscosityKernelCoeffs. phase is empty for a single fluid.
    packageViscosity(const dictionary& properties, const word& phase, const volScalarField& T, volScalarField& mu);

    //- Brings mu up to date with the field, which may have been waiting for an input, or have a new model.
    void refresh();

    //- Recomputes the field, after the package has corrected T.
    void update();

    void read(const dictionary& properties);
};

}
}

#endif
