// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_inputFields_H
#define visc_inputFields_H

#include "kernelModel.H"

#include "volFields.H"

namespace Foam
{
namespace visc
{

//- The velocity that a viscosity follows. Some solvers read it only after they have built the viscosity model.
struct velocitySource
{
    const fvMesh& mesh;
    const word name;

    //- Null if it has to be looked up by its name.
    const volVectorField* const field;

    velocitySource(const volVectorField& U)
    :
        mesh(U.mesh()),
        name(U.name()),
        field(&U)
    {}

    velocitySource(const fvMesh& owner, const word& UName)
    :
        mesh(owner),
        name(UName),
        field(nullptr)
    {}

    //- Null until the solver has made it.
    const volVectorField* find() const;
};


//- The velocity, the temperature and the fraction that a model needs, as they are found at one moment.
//
//  Function objects and fvOptions register their fields after the viscosity model is built, but wall functions and
//  mixtures ask for viscosity before that. So at start-up a field's file may stand in for it, and a melt without
//  a file for its fraction counts as liquid.
class inputFields
{
    const velocitySource& velocity_;
    const fvMesh& mesh_;
    const pluginKeywords& keywords_;
    const volVectorField* U_;
    const volScalarField* T_;
    const volScalarField* fraction_;
    bool lacksU_;
    bool lacksT_;
    bool lacksFraction_;
    PtrList<volScalarField> standIns_;
    std::unique_ptr<volVectorField> velocityStandIn_;

    const volScalarField* keep(volScalarField* standIn);
    const volScalarField* find(const word& name, bool allowStandIn);
    const volVectorField* findVelocity(bool allowStandIn);

public:

    inputFields
    (
        const velocitySource& velocity,
        const pluginKeywords& keywords,
        const kernelModel& model,
        bool allowStandIns
    );

    bool complete() const
    {
        return !lacksU_ && !lacksT_ && !lacksFraction_;
    }

    bool hasStandIns() const
    {
        return standIns_.size() || velocityStandIn_;
    }

    //- A fatal error that says how to supply the field that is missing.
    void stopUnlessComplete() const;

    //- Null if the model needs no shear rate.
    const volVectorField* U() const
    {
        return U_;
    }

    //- Null if the model needs none.
    const volScalarField* T() const
    {
        return T_;
    }

    inputArrays inCells(const tensor* gradU) const;
    inputArrays onPatch(label patchi, const tensor* gradU) const;
};


//- A field's file in the current time folder. It is not registered, which leaves the name to the field's owner.
IOobject fieldFile(const word& name, const fvMesh& mesh, IOobject::readOption option = IOobject::MUST_READ);

}
}

#endif
