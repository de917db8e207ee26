// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_structureField_H
#define visc_structureField_H

#include "kernelModel.H"

#include "volFields.H"

namespace Foam
{
namespace visc
{

//- The structure of a thixotropic model: a field that is advected, written, and read at a restart.
//
//  A time step advects it, and then the library builds it up and breaks it down, in the call that gives the viscosity.
//  Every update within one step starts again from the step's first values, so it advances once, with the latest flow.
class structureField
{
    //- Empty if there was no file.
    fileName origin_;

    std::unique_ptr<volScalarField> field_;

    //- As the present time step found it. Not oldTime(), which a VoF solver's sub-cycles would move on.
    std::unique_ptr<volScalarField> stepStart_;
    label stepIndex_;

    //- False while it is still to be set to the equilibrium.
    bool hasValues_;

    //- What the library writes. It is apart from the field, so that the message of a bad cell has the value that went in.
    scalarField result_;
    bool awaitsResult_;

    //- As last logged.
    std::string method_;

    void stopUnlessFileIsValid() const;
    void returnToStepStart();
    void clip();

public:

    structureField(const word& name, const fvMesh& mesh);

    const volScalarField& field() const
    {
        return *field_;
    }

    //- Advects it from the start of the time step, and has the evaluation of the cells complete the step.
    void beginStep(const word& fluxName, outputArrays& cellOutputs);

    //- Adds it to the inputs of a patch or of allCells. While it has no values, it asks for the equilibrium instead.
    void addTo(label patchi, inputArrays& inputs, outputArrays& outputs);

    //- After the cells' evaluation. An equilibrium is provisional if it came from inputs that only stand in.
    void takeResult(bool isProvisional);

    //- Where its values came from, for the summary.
    std::string describeOrigin() const;
};

}
}

#endif
