// SPDX-License-Identifier: GPL-3.0-or-later

#include "structureField.H"
#include "inputFields.H"
#include "ownedFields.H"
#include "structureAdvection.H"

namespace Foam
{
namespace visc
{

structureField::structureField(const word& name, const fvMesh& mesh)
:
    stepIndex_(-1),
    hasValues_(holdsField<volScalarField>(fieldFile(name, mesh))),
    awaitsResult_(false)
{
    stopIfNameIsTaken(name, mesh, "The plugin transports the structure itself. To give it another name, write structureName <name>;");
    if (hasValues_)
    {
        const IOobject file(name, currentTimeName(mesh.time()), mesh, IOobject::MUST_READ, IOobject::AUTO_WRITE);
        origin_ = file.instance()/name;
        field_.reset(new volScalarField(file, mesh));
        stopUnlessFileIsValid();
    }
    else
    {
        field_.reset(newZeroField(name, mesh, dimless, true, "zeroGradient"));
    }
    stepStart_.reset(newZeroField(name + ":stepStart", mesh, dimless, false));
}


void structureField::stopUnlessFileIsValid() const
{
    // As much as the library clamps.
    const scalar tolerance = 0.01;
    const scalar lowest = min(*field_).value();
    const scalar highest = max(*field_).value();
    if (field_->dimensions() != dimless || !(lowest >= -tolerance && highest <= 1 + tolerance))
    {
        FatalErrorInFunction
            << "viscosityKernel: the structure is a pure number from 0 to 1, but " << origin_ << " has the dimensions "
            << field_->dimensions() << " and values from " << lowest << " to " << highest << '.' << exit(FatalError);
    }
}


void structureField::returnToStepStart()
{
    const label timeIndex = field_->time().timeIndex();
    if (timeIndex != stepIndex_)
    {
        stepStart_->primitiveFieldRef() = field_->primitiveField();
        stepIndex_ = timeIndex;
    }
    field_->primitiveFieldRef() = stepStart_->primitiveField();
}


//- Any scheme but upwind may overshoot, and any linear solver by its tolerance.
void structureField::clip()
{
    for (scalar& value : field_->primitiveFieldRef())
    {
        value = min(max(value, scalar(0)), scalar(1));
    }
}


void structureField::beginStep(const word& fluxName, outputArrays& cellOutputs)
{
    stopUnlessTransient(*field_);
    if (!hasValues_)
    {
        return;
    }

    returnToStepStart();
    const std::string method = advect(*field_, fluxName);
    clip();
    if (method != method_)
    {
        Info<< "viscosityKernel: " << field_->name() << ' ' << method.c_str() << nl << endl;
        method_ = method;
    }
    cellOutputs.timeStep = field_->time().deltaTValue();
}


void structureField::addTo(const label patchi, inputArrays& inputs, outputArrays& outputs)
{
    if (hasValues_ || patchi != allCells)
    {
        inputs.named.push_back({quantityNames::structure, valuesOf(*field_, patchi).cdata(), 0});
    }
    awaitsResult_ = patchi == allCells && (!hasValues_ || outputs.timeStep > 0);
    if (awaitsResult_)
    {
        result_.setSize(field_->size());
        outputs.named.push_back({quantityNames::advancedStructure, result_.data(), 0});
    }
}


void structureField::takeResult(const bool isProvisional)
{
    if (awaitsResult_)
    {
        field_->primitiveFieldRef() = result_;
        field_->correctBoundaryConditions();
        hasValues_ = hasValues_ || !isProvisional;
        awaitsResult_ = false;
    }
}


std::string structureField::describeOrigin() const
{
    return
        origin_.empty()
      ? "it had no file, so it starts from equilibrium, with zeroGradient on every patch, inlets too"
      : "read from " + std::string(origin_);
}

}
}
