// SPDX-License-Identifier: GPL-3.0-or-later

#include "modelFileWatch.H"

#include "PstreamReduceOps.H"
#include "Time.H"

#include <sys/stat.h>

namespace Foam
{
namespace visc
{

modelFileWatch::modelFileWatch(const word& name, const objectRegistry& registry, std::function<bool()> onEdit)
:
    regIOobject(IOobject(name, registry.time().constant(), registry)),
    onEdit_(std::move(onEdit)),
    editTime_(0)
{}


void modelFileWatch::follow(const fileName& path)
{
    path_ = path;
    editTime_ = currentEditTime();
}


double modelFileWatch::currentEditTime() const
{
    // Not highResLastModified: openfoam.org takes its nanoseconds from the time of the last read.
    struct stat status;
    if (!UPstream::master() || ::stat(path_.c_str(), &status) != 0)
    {
        return 0;
    }
    const double nanosecond = 1e-9;
    return status.st_mtim.tv_sec + nanosecond*status.st_mtim.tv_nsec;
}


bool modelFileWatch::modified() const
{
    return !path_.empty() && returnReduce(currentEditTime() != editTime_, orOp<bool>());
}


bool modelFileWatch::readIfModified()
{
    // Taken first, so that an edit made while the file is being read counts as another.
    const double editTime = currentEditTime();
    if (!modified() || !onEdit_())
    {
        return false;
    }
    editTime_ = editTime;
    return true;
}

}
}
