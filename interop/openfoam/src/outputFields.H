// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_outputFields_H
#define visc_outputFields_H

#include "modelQuantities.H"

#include "volFields.H"

namespace Foam
{
namespace visc
{

//- The fields of a model's outputs, beside its viscosity. They are registered, so function objects can read them.
class outputFields
{
    std::vector<std::string> quantities_;
    PtrList<volScalarField> fields_;

public:

    //- Replaces the fields with those of these outputs, all 0.
    void reset(const std::vector<namedOutput>& outputs, const fvMesh& mesh, const word& phase);

    bool empty() const
    {
        return fields_.empty();
    }

    PtrList<volScalarField>& fields()
    {
        return fields_;
    }

    //- That of a quantity which is among them.
    const volScalarField& field(const char* quantity) const;

    //- Where the library is to write the values of a patch, or of allCells.
    std::vector<visc_output> arrays(label patchi);

    //- Those that are written, for the summary.
    std::string describe() const;
};

}
}

#endif
