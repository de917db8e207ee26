// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_gaussLinearSweep_H
#define visc_gaussLinearSweep_H

#include "kernelModel.H"

#include "volFields.H"

namespace Foam
{
namespace visc
{

//- Goes from U to viscosity in one sweep of the library, with the gradient that Gauss linear gives.
//  Its own arrays cover the boundary only, and are kept so that an update allocates none.
class gaussLinearSweep
{
    //- Where each patch starts in the arrays below, and where the last ends. Empty patches have no faces here.
    labelList starts_;
    vectorField areas_;
    vectorField velocities_;
    tensorField gradients_;

    void gatherBoundary(const volVectorField& U);

public:

    //- Why the sweep would differ from fvc::grad(U), or nothing if it would not. The same on every rank.
    static std::string obstacle(const volVectorField& U);

    //- Fills the cells' outputs, and the patches' gradients. Every rank must call it.
    visc_error evaluate
    (
        const kernelModel& model,
        const volVectorField& U,
        const inputArrays& inputs,
        const outputArrays& outputs
    );

    //- As of the last evaluation.
    const tensor* patchGradient(const label patchi) const
    {
        return gradients_.cdata() + starts_[patchi];
    }

    //- As of the last evaluation. It searches every face, so it suits a message only.
    tensor cellGradient(const volVectorField& U, label cell) const;
};

}
}

#endif
