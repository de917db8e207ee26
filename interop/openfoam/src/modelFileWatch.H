// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_modelFileWatch_H
#define visc_modelFileWatch_H

#include "regIOobject.H"

#include <functional>

namespace Foam
{
namespace visc
{

//- Notices an edit of a model file between two time steps, if the case has runTimeModifiable.
//
//  OpenFOAM then asks each registered object, on every rank, whether it is modified. Its own file monitor would not
//  do: some versions cannot add a file to a dictionary that has been read, and others ignore the request.
class modelFileWatch
:
    public regIOobject
{
    //- Empty while there is no file to watch.
    fileName path_;

    //- Returns false to be called again after the next step.
    const std::function<bool()> onEdit_;

    //- In seconds. Only the master looks at the file.
    double editTime_;

    double currentEditTime() const;

public:

    modelFileWatch(const word& name, const objectRegistry& registry, std::function<bool()> onEdit);

    //- Watches this file from its present state on, or none if the path is empty.
    void follow(const fileName& path);

    bool modified() const override;
    bool readIfModified() override;

    bool writeData(Ostream&) const override
    {
        return true;
    }
};

}
}

#endif
