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


//- The fields that a model needs, but for its structure, as they are found at one moment.
//
//  Function objects and fvOptions register their fields after the viscosity model is built, but wall functions and
//  mixtures ask for viscosity before that. So at start-up a field's file may stand in for it, and a melt without
//  a file for its fraction counts as liquid. Solvers that work out p from p_rgh have no file p, so p_rgh stands in.
class inputFields
{
    const velocitySource& velocity_;
    const fvMesh& mesh_;
    const pluginKeywords& keywords_;
    const kernelModel& model_;
    const volVectorField* U_;
    const volScalarField* T_;
    const volScalarField* fraction_;

    //- One for each of the model's named inputs. Null if it is missing.
    std::vector<const volScalarField*> named_;

    bool lacksU_;
    bool lacksT_;
    bool lacksFraction_;
    PtrList<volScalarField> standIns_;
    std::unique_ptr<volVectorField> velocityStandIn_;
    std::unique_ptr<volScalarField> convertedPressure_;

    const volScalarField* keep(volScalarField* standIn);
    const volScalarField* find(const word& name, bool allowStandIn);
    const volVectorField* findVelocity(bool allowStandIn);
    const volScalarField* findNamed(const namedInput& input, bool allowStandIn);

    bool isKinematicPressure(size_t index) const;
    void stopAtMissing(const namedInput& input) const;
    void stopUnlessDimensionsFit(size_t index) const;

public:

    inputFields
    (
        const velocitySource& velocity,
        const pluginKeywords& keywords,
        const kernelModel& model,
        bool allowStandIns
    );

    bool complete() const;

    bool hasStandIns() const
    {
        return standIns_.size() || velocityStandIn_;
    }

    //- A fatal error that says how to supply the field that is missing, or has the wrong dimensions.
    void stopUnlessUsable() const;

    bool hasKinematicPressure() const;

    //- From then on the pressure is in Pa.
    void convertKinematicPressure(const volScalarField& density);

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

    //- In the order of the model's named inputs.
    const std::vector<const volScalarField*>& named() const
    {
        return named_;
    }

    //- What was done to a named input's field, or could not be checked, for the summary. It may be empty.
    std::string remark(size_t index) const;

    //- Of a patch, or of allCells.
    inputArrays arrays(label patchi, const tensor* gradU) const;
};


//- A field's file in the current time folder. It is not registered, which leaves the name to the field's owner.
IOobject fieldFile(const word& name, const fvMesh& mesh, IOobject::readOption option = IOobject::MUST_READ);

}
}

#endif
