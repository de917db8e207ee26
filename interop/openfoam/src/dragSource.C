// SPDX-License-Identifier: GPL-3.0-or-later

#include "dragSource.H"
#include "dragLink.H"
#include "entryText.H"

namespace Foam
{
namespace visc
{
namespace
{

const char* const sourceCoeffsKey = "viscosityKernelDragCoeffs";


void refuseIdleEntries(const dictionary& entries)
{
    const wordHashSet understood({"type", "libs", "active", "log", "U", sourceCoeffsKey});
    for (const entry& item : entries)
    {
        // Each fork and version has its own keyword for that.
        const bool selectsAllCells = textOf(onlyToken(item)) == "all";
        if (!understood.found(item.keyword()) && !selectsAllCells)
        {
            FatalIOErrorInFunction(entries)
                << "viscosityKernel: " << item.keyword() << " has no effect on a viscosityKernelDrag. Remove it." << nl
                << "The source acts in every cell, with the drag block of viscosityKernelCoeffs. Its one keyword is U."
                << exit(FatalIOError);
        }
    }
}


void warnOfStockDrag(const word& name, const dictionary& sources)
{
    for (const entry& item : sources)
    {
        const word type = item.isDict() ? item.dict().lookupOrDefault<word>("type", "") : word();
        if (type.find("olidificationMelting") == std::string::npos)
        {
            continue;
        }
        // Without the entry, its drag is not 0.
        if (item.dict().optionalSubDict(type + "Coeffs").lookupOrDefault<scalar>("Cu", 1) != 0)
        {
            WarningInFunction
                << "viscosityKernel: " << item.keyword() << " has a drag of its own, which adds to that of " << name << '.' << nl
                << "    To have the model's alone, write in " << item.keyword() << nl
                << "        Cu 0;" << nl << endl;
        }
    }
}

}


dragSource::dragSource(const word& name, const dictionary& entries)
:
    name_(name)
{
    const dictionary& coeffs = entries.optionalSubDict(sourceCoeffsKey);
    refuseIdleEntries(entries);
    refuseIdleEntries(coeffs);
    UName_ = coeffs.lookupOrDefault<word>("U", entries.lookupOrDefault<word>("U", "U"));
    warnOfStockDrag(name, entries.parent());
}


void dragSource::addTo(fvMatrix<vector>& equation) const
{
    const fvMesh& mesh = equation.psi().mesh();
    const bool isKinematic = equation.dimensions() == dimForce/dimDensity;
    if (!isKinematic && equation.dimensions() != dimForce)
    {
        FatalErrorInFunction
            << "viscosityKernel: the source " << name_ << " is for a momentum equation, but that of " << UName_
            << " has the dimensions " << equation.dimensions() << '.' << exit(FatalError);
    }

    bool hasDrag = false;
    const scalarField& volumes = mesh.V();
    const HashTable<const dragLink*> links = mesh.lookupClass<dragLink>();
    for (const word& linkName : links.sortedToc())
    {
        if (links[linkName]->UName() == UName_)
        {
            // A source stands on the right-hand side.
            equation.diag() -= volumes*links[linkName]->coefficient(name_, isKinematic);
            hasDrag = true;
        }
    }

    if (!hasDrag)
    {
        FatalErrorInFunction
            << "viscosityKernel: the source " << name_ << " finds no model with a drag for " << UName_ << '.' << nl
            << "Remove the source, or add to viscosityKernelCoeffs" << nl
            << "    drag { law carman-kozeny; C <kg/(m^3 s)>; }" << exit(FatalError);
    }
}

}
}
