// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_coeffsEdits_H
#define visc_coeffsEdits_H

#include "Time.H"

#ifdef OPENFOAM
    #include "StringStream.H"
#else
    #include "OStringStream.H"
#endif

#include <limits>

namespace Foam
{
namespace visc
{

//- Notices edits of viscosityKernelCoeffs, for a hook that OpenFOAM does not tell when it has read a file again.
class coeffsEdits
{
    const Time& runTime_;
    label checkedTimeIndex_;
    std::string appliedText_;

    //- Not the dictionary's digest, which rounds numbers to the case's writePrecision.
    static std::string text(const dictionary& coeffs)
    {
        OStringStream stream;
        stream.precision(std::numeric_limits<scalar>::max_digits10);
        stream << coeffs;
        return stream.str();
    }

public:

    coeffsEdits(const dictionary& coeffs, const Time& runTime)
    :
        runTime_(runTime),
        checkedTimeIndex_(runTime.timeIndex()),
        appliedText_(text(coeffs))
    {}

    //- True once in each time step. OpenFOAM reads edited files between steps only.
    bool takeNewStep()
    {
        const bool isNew = runTime_.timeIndex() != checkedTimeIndex_;
        checkedTimeIndex_ = runTime_.timeIndex();
        return isNew;
    }

    //- True once for each change of coeffs.
    bool takeEdit(const dictionary& coeffs)
    {
        const std::string current = text(coeffs);
        const bool isEdited = current != appliedText_;
        appliedText_ = current;
        return isEdited;
    }
};

}
}

#endif
