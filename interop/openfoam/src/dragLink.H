// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_dragLink_H
#define visc_dragLink_H

#include "volFields.H"

#include <functional>

namespace Foam
{
namespace visc
{

//- Offers a model's drag in the mesh's registry, where the momentum source finds it whichever hook holds the model.
class dragLink
:
    public regIOobject
{
public:

    //- The drag in each cell, in kg/(m^3 s), or in 1/s if it is asked for as kinematic.
    typedef std::function<tmp<scalarField>(bool kinematic)> provider;

private:

    const word UName_;
    const word phase_;
    const provider drag_;

    //- Empty until a source has used the drag. Mutable because the registry hands out constant objects.
    mutable word sourceName_;

    label firstStep_;
    bool hasWarned_;

public:

    TypeName("viscosityKernelDragLink");

    //- phase is empty for a single fluid.
    dragLink(const word& name, const fvMesh& mesh, const word& UName, const word& phase, provider drag);

    //- The velocity that the drag slows.
    const word& UName() const
    {
        return UName_;
    }

    //- The drag, times the phase's fraction. A second source is a fatal error, since it would double the drag.
    tmp<scalarField> coefficient(const word& sourceName, bool kinematic) const;

    //- To be called in each time step. It warns once if a whole step has passed in which no source used the drag.
    void warnIfUnused();

    //- For the summary.
    std::string describe() const;

    bool writeData(Ostream&) const override
    {
        return true;
    }
};

}
}

#endif
