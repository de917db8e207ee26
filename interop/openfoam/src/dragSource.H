// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_dragSource_H
#define visc_dragSource_H

#include "fvMatrices.H"

namespace Foam
{
namespace visc
{

//- What a source of type viscosityKernelDrag does, in either fork: it adds -drag U to the momentum equation.
class dragSource
{
    word name_;
    word UName_;

public:

    //- entries is the source's dictionary, within the list of all sources. An entry without effect is a fatal error.
    dragSource(const word& name, const dictionary& entries);

    const word& UName() const
    {
        return UName_;
    }

    //- Implicitly, with the drag of every model that has this velocity. The equation may be kinematic or not.
    void addTo(fvMatrix<vector>& equation) const;
};

}
}

#endif
