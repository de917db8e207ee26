// SPDX-License-Identifier: GPL-3.0-or-later

#include "outputFields.H"
#include "ownedFields.H"
#include "units.H"

#include <algorithm>

namespace Foam
{
namespace visc
{

void outputFields::reset(const std::vector<namedOutput>& outputs, const fvMesh& mesh, const word& phase)
{
    quantities_.clear();
    fields_.clear();
    for (const namedOutput& output : outputs)
    {
        const word name = IOobject::groupName(output.fieldName, phase);
        stopIfNameIsTaken(name, mesh, "Two models in one solver need a phase each, such as nu.melt and nu.slag.");
        quantities_.push_back(output.name);
        fields_.append(newZeroField(name, mesh, *dimensionsOfUnit(output.unit), output.isWritten));
    }
}


const volScalarField& outputFields::field(const char* quantity) const
{
    return fields_[std::find(quantities_.begin(), quantities_.end(), quantity) - quantities_.begin()];
}


std::vector<visc_output> outputFields::arrays(const label patchi)
{
    std::vector<visc_output> list;
    forAll(fields_, i)
    {
        list.push_back({quantities_[i].c_str(), valuesToSet(fields_[i], patchi).data(), 0});
    }
    return list;
}


std::string outputFields::describe() const
{
    std::string names;
    forAll(fields_, i)
    {
        if (fields_[i].writeOpt() == IOobject::AUTO_WRITE)
        {
            names += (names.empty() ? "" : ", ") + std::string(fields_[i].name());
        }
    }
    return names;
}

}
}
