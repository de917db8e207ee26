// SPDX-License-Identifier: GPL-3.0-or-later

#include "dragLink.H"
#include "forks.H"

namespace Foam
{
namespace visc
{

defineTypeNameAndDebug(dragLink, 0);


dragLink::dragLink(const word& name, const fvMesh& mesh, const word& UName, const word& phase, provider drag)
:
    regIOobject(IOobject(name, mesh.time().constant(), mesh)),
    UName_(UName),
    phase_(phase),
    drag_(std::move(drag)),
    firstStep_(mesh.time().timeIndex() + 1),
    hasWarned_(false)
{}


tmp<scalarField> dragLink::coefficient(const word& sourceName, const bool kinematic) const
{
    if (!sourceName_.empty() && sourceName_ != sourceName)
    {
        FatalErrorInFunction
            << "viscosityKernel: the sources " << sourceName_ << " and " << sourceName << " would each apply the drag to "
            << UName_ << ". Remove one." << exit(FatalError);
    }
    sourceName_ = sourceName;

    tmp<scalarField> drag = drag_(kinematic);
    if (phase_.empty())
    {
        return drag;
    }

    const word fractionName = IOobject::groupName("alpha", phase_);
    if (!db().foundObject<volScalarField>(fractionName))
    {
        FatalErrorInFunction
            << "viscosityKernel: the drag of the phase " << phase_ << " is weighted by " << fractionName
            << ", but this run has no such field." << exit(FatalError);
    }
    // Clipped, because an undershoot times a frozen drag would drive the gas.
    const scalarField& fraction = db().lookupObject<volScalarField>(fractionName).primitiveField();
    return drag*min(max(fraction, scalar(0)), scalar(1));
}


void dragLink::warnIfUnused()
{
    if (sourceName_.empty() && !hasWarned_ && time().timeIndex() > firstStep_)
    {
        WarningInFunction
            << "viscosityKernel: the model has a drag block, but no source applies it to " << UName_ << '.' << nl
            << "    Add to " << sourcesFile << nl
            << "        mush { type viscosityKernelDrag; " << (UName_ == "U" ? "" : "U " + UName_ + "; ").c_str() << '}'
            << nl << endl;
        hasWarned_ = true;
    }
}


std::string dragLink::describe() const
{
    const std::string weight = phase_.empty() ? "" : ", weighted by " + IOobject::groupName("alpha", phase_);
    return "acts only through a viscosityKernelDrag in " + std::string(sourcesFile) + weight;
}

}
}
