// SPDX-License-Identifier: GPL-3.0-or-later

// The members of viscosityField that fill fields. Those of viscosityField.C decide when.

#include "viscosityField.H"
#include "ownedFields.H"

#include "fvcGrad.H"
#include "transformFvPatchFields.H"

namespace Foam
{
namespace visc
{
namespace
{

void blend(const scalarField& previous, const scalar factor, scalarField& values)
{
    forAll(values, i)
    {
        values[i] = (1 - factor)*previous[i] + factor*values[i];
    }
}

}


void viscosityField::updateDensity(const inputFields& inputs)
{
    const fvMesh& mesh = field_.mesh();
    for (label patchi = allCells; patchi < mesh.boundary().size(); ++patchi)
    {
        const inputArrays arrays = inputs.arrays(patchi, nullptr);
        const visc_error report = model_.density(arrays, valuesToSet(*density_, patchi));
        if (report.bad_cells)
        {
            stopAtBadValue(report, mesh, patchi, keywords_, arrays, nullptr);
        }
    }
}


void viscosityField::evaluate(inputFields& inputs, const occasion when, volScalarField& viscosity)
{
    // Outputs are not kinematic in any solver, so beside them the viscosity has to be divided here.
    const bool divides = model_.isKinematic() && !outputs_.empty();
    if (!density_ && (divides || inputs.hasKinematicPressure()))
    {
        density_.reset(newZeroField(field_.name() + ":density", field_.mesh(), dimDensity, false));
    }
    if (inputs.hasKinematicPressure())
    {
        updateDensity(inputs);
        inputs.convertKinematicPressure(*density_);
    }

    const fvMesh& mesh = field_.mesh();
    const volVectorField* U = inputs.U();
    const bool sweeps = U && gaussLinearSweep::obstacle(*U).empty();
    const bool takesTensors = U && !sweeps;
    const tmp<volTensorField> gradU = takesTensors ? fvc::grad(*U) : tmp<volTensorField>();

    const auto targets = [&](const label patchi)
    {
        scalar* density = divides ? valuesToSet(*density_, patchi).data() : nullptr;
        return outputArrays{valuesToSet(viscosity, patchi), density, outputs_.arrays(patchi), 0};
    };

    // The gradient's exchange between ranks is over before a bad value stops one of them.
    const auto check = [&](const visc_error& report, const label patchi, const inputArrays& arrays)
    {
        if (report.bad_cells)
        {
            const label index = report.first_bad_cell;
            std::function<tensor()> gradient;
            if (model_.needsShearRate())
            {
                gradient = [&] { return arrays.gradU ? arrays.gradU[index] : sweep_.cellGradient(*U, index); };
            }
            stopAtBadValue(report, mesh, patchi, keywords_, arrays, gradient);
        }
    };

    inputArrays cells = inputs.arrays(allCells, takesTensors ? gradU().cdata() : nullptr);
    outputArrays cellTargets = targets(allCells);
    if (structure_)
    {
        if (when == occasion::timeStep)
        {
            structure_->beginStep(fluxName(), cellTargets);
        }
        structure_->addTo(allCells, cells, cellTargets);
    }
    check(sweeps ? sweep_.evaluate(model_, *U, cells, cellTargets) : model_.evaluate(cells, cellTargets), allCells, cells);
    if (structure_)
    {
        structure_->takeResult(inputs.hasStandIns());
    }

    forAll(mesh.boundary(), i)
    {
        const tensor* gradient =
            sweeps ? sweep_.patchGradient(i) : takesTensors ? gradU().boundaryField()[i].cdata() : nullptr;
        inputArrays faces = inputs.arrays(i, gradient);
        outputArrays faceTargets = targets(i);
        if (structure_)
        {
            structure_->addTo(i, faces, faceTargets);
        }
        check(model_.evaluate(faces, faceTargets), i, faces);
    }

    for (volScalarField& output : outputs_.fields())
    {
        evaluateSymmetryPatches(output);
        evaluateCyclicPatches(output);
    }
    outputsAreSet_ = true;
}


void viscosityField::relax()
{
    // In place: GeometricField::relax makes temporaries.
    const volScalarField& previous = field_.prevIter();
    for (label patchi = allCells; patchi < field_.boundaryField().size(); ++patchi)
    {
        blend(valuesOf(previous, patchi), keywords_.relaxation, valuesToSet(field_, patchi));
    }
}


void viscosityField::evaluateSymmetryPatches(volScalarField& field)
{
    // Symmetry and wedge patches take their cells' values, as they do when a stock model assigns its field.
    volScalarField::Boundary& patchValues = field.boundaryFieldRef();
    forAll(patchValues, i)
    {
        if (isA<transformFvPatchScalarField>(patchValues[i]))
        {
            patchValues[i].evaluate();
        }
    }
}


void viscosityField::evaluateCyclicPatches(volScalarField& field)
{
    #if defined(OPENFOAM) && OPENFOAM >= 2406
    // A cyclicAMI patch keeps its neighbour's values until it is evaluated.
    field.correctLocalBoundaryConditions();
    #else
    static_cast<void>(field);
    #endif
}

}
}
