// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_modelQuantities_H
#define visc_modelQuantities_H

#include "pluginKeywords.H"

#include <viscosity_kernel.h>

#include <stdexcept>
#include <vector>

namespace Foam
{
namespace visc
{

//- Why a model cannot be used. The caller decides whether that ends the run.
struct modelError
:
    public std::runtime_error
{
    using std::runtime_error::runtime_error;
};


//- The library's names of the quantities that the plugin does more with than pass them on.
namespace quantityNames
{
const char* const pressure = "pressure";
const char* const structure = "structure";
const char* const advancedStructure = "advanced_structure";
const char* const density = "density";
const char* const drag = "drag";
const char* const stress = "stress";
const char* const viscosity = "viscosity";
}


//- An input that one of the solver's fields supplies, other than the temperature, the fraction and the structure.
struct namedInput
{
    std::string name;
    std::string unit;

    //- The entry that chooses its field, such as pName.
    word keyword;
    word fieldName;

    //- What samples of the model are taken at.
    scalar sampleValue;

    bool isPressure() const
    {
        return name == quantityNames::pressure;
    }
};


struct namedOutput
{
    std::string name;
    std::string unit;

    //- Without the phase, such as solidFractionKernel.
    word fieldName;

    //- False for a drag that only the momentum source reads.
    bool isWritten;
};


//- The quantities that the library lists for a model, matched with the case's keywords.
struct modelQuantities
{
    std::vector<namedInput> inputs;
    std::vector<namedOutput> outputs;

    bool hasStructure = false;

    //- False without a structure, and under structure equilibrium.
    bool transportsStructure = false;

    //- Empty unless structureName gives one.
    word structureName;

    modelQuantities() = default;

    //- It throws a modelError for a keyword that does not fit the model.
    modelQuantities(const visc_model* model, const pluginKeywords& keywords);

    bool reads(const char* input) const;
    bool gives(const char* output) const;
};

}
}

#endif
