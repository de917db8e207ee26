// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchGradients.H"
#include "forks.H"

#include "emptyFvPatch.H"
#include "processorFvPatch.H"
#include "surfaceFields.H"
#include "symmetryFvPatch.H"
#include "symmetryPlaneFvPatch.H"
#include "wedgeFvPatch.H"

#ifdef OPENFOAM
    #include "cyclicAMIFvPatch.H"
#endif

namespace Foam
{
namespace visc
{
namespace
{

SubList<tensor> facesOf(const label patchi, const labelUList& starts, tensorField& gradients)
{
    return SubList<tensor>(gradients, starts[patchi + 1] - starts[patchi], starts[patchi]);
}


//- The gradient in the cells beyond each coupled patch, in this side's frame. Empty for other patches.
List<tensorField> neighbourGradients(const fvBoundaryMesh& patches, const labelUList& starts, tensorField& gradients)
{
    const auto nonBlocking = UPstream::commsTypes::nonBlocking;
    const label firstRequest = UPstream::nRequests();
    forAll(patches, i)
    {
        if (isA<processorFvPatch>(patches[i]) && UPstream::parRun())
        {
            refCast<const processorFvPatch>(patches[i]).send<tensor>(nonBlocking, facesOf(i, starts, gradients));
        }
    }
    UPstream::waitRequests(firstRequest);

    List<tensorField> beyond(patches.size());
    forAll(patches, i)
    {
        const fvPatch& patch = patches[i];
        if (isA<processorFvPatch>(patch) && UPstream::parRun())
        {
            beyond[i].setSize(patch.size());
            refCast<const processorFvPatch>(patch).receive<tensor>(nonBlocking, beyond[i]);
        }
        else if (isType<cyclicFvPatch>(patch))
        {
            beyond[i] = facesOf(neighbourPatchIndex(refCast<const cyclicFvPatch>(patch)), starts, gradients);
        }
        #ifdef OPENFOAM
        else if (isType<cyclicAMIFvPatch>(patch))
        {
            const cyclicAMIFvPatch& ami = refCast<const cyclicAMIFvPatch>(patch);
            const tensorField donors(facesOf(ami.neighbPatchID(), starts, gradients));
            beyond[i] = ami.interpolate(donors, facesOf(i, starts, gradients));
        }
        #endif

        if (beyond[i].size())
        {
            turnFromNeighbour(refCast<const coupledFvPatch>(patch), beyond[i]);
        }
    }
    return beyond;
}


//- What evaluate() does in the patch field that a gradient has on this patch.
void applyConstraint(const fvPatch& patch, const tensorField& beyond, UList<tensor>& gradient)
{
    if (isA<processorFvPatch>(patch))
    {
        // A processor patch holds the other rank's cell values, not face values.
        std::copy(beyond.begin(), beyond.end(), gradient.begin());
    }
    else if (beyond.size())
    {
        const scalarField& weights = patch.weights();
        forAll(gradient, face)
        {
            gradient[face] = weights[face]*gradient[face] + (1 - weights[face])*beyond[face];
        }
    }
    else if (isType<wedgeFvPatch>(patch))
    {
        const tensor toFace = refCast<const wedgeFvPatch>(patch).faceT();
        for (tensor& value : gradient)
        {
            value = transform(toFace, value);
        }
    }
    else if (isType<symmetryPlaneFvPatch>(patch) || isType<symmetryFvPatch>(patch))
    {
        const auto* plane = dynamic_cast<const symmetryPlaneFvPatch*>(&patch);
        forAll(gradient, face)
        {
            const vector n = plane ? plane->n() : patch.Sf()[face]/patch.magSf()[face];
            gradient[face] = (gradient[face] + transform(tensor::I - 2*n*n, gradient[face]))/2;
        }
    }
}


//- As gaussGrad::correctBoundaryConditions: the boundary condition gives the derivative along the normal.
void imposeNormalGradient(const fvPatchVectorField& U, UList<tensor>& gradient)
{
    const vectorField& Sf = U.patch().Sf();
    const scalarField& magSf = U.patch().magSf();
    const tmp<vectorField> snGrad = U.snGrad();
    const vectorField& alongNormal = snGrad();
    forAll(gradient, face)
    {
        const vector n = Sf[face]/magSf[face];
        gradient[face] += n*(alongNormal[face] - (n & gradient[face]));
    }
}

}


bool hasKnownGradient(const fvPatch& patch)
{
    return
        !(polyPatch::constraintType(patch.type()) || isA<coupledFvPatch>(patch))
     || isType<emptyFvPatch>(patch)
     || isType<wedgeFvPatch>(patch)
     || isType<symmetryFvPatch>(patch)
     || isType<symmetryPlaneFvPatch>(patch)
     || isType<cyclicFvPatch>(patch)
        #ifdef OPENFOAM
     || isType<cyclicAMIFvPatch>(patch)
        #endif
     || isA<processorFvPatch>(patch);
}


void toPatchGradients(const volVectorField& U, const labelUList& starts, tensorField& gradients)
{
    const fvBoundaryMesh& patches = U.mesh().boundary();
    const List<tensorField> beyond = neighbourGradients(patches, starts, gradients);
    forAll(patches, i)
    {
        SubList<tensor> gradient = facesOf(i, starts, gradients);
        applyConstraint(patches[i], beyond[i], gradient);
        if (!U.boundaryField()[i].coupled())
        {
            imposeNormalGradient(U.boundaryField()[i], gradient);
        }
    }
}

}
}
