// SPDX-License-Identifier: GPL-3.0-or-later

#include "viscosityField.H"
#include "forks.H"

#include "fvcGrad.H"
#include "transformFvPatchFields.H"

namespace Foam
{
namespace visc
{
namespace
{

//- openfoam.com's models give symmetry and wedge patches their face values in a run's first step, and their cells'
//  values from then on. A restart differs from stock in going on with the cells' values, as the unbroken run does.
#ifdef OPENFOAM
const bool stockStartsWithFaceValues = true;
#else
const bool stockStartsWithFaceValues = false;
#endif


void blend(const scalarField& previous, const scalar factor, scalarField& values)
{
    forAll(values, i)
    {
        values[i] = (1 - factor)*previous[i] + factor*values[i];
    }
}


kernelModel modelOrStop
(
    const dictionary& coeffs,
    const pluginKeywords& keywords,
    const Time& runTime,
    const bool kinematic
)
{
    try
    {
        return kernelModel(keywords, runTime, kinematic);
    }
    catch (const modelError& refusal)
    {
        FatalIOErrorInFunction(coeffs) << "viscosityKernel: " << refusal.what() << exit(FatalIOError);
        throw;
    }
}


bool isSameOnEveryRank(const std::string& text)
{
    const label hash = std::hash<std::string>()(text) % labelMax;
    return returnReduce(hash, minOp<label>()) == returnReduce(hash, maxOp<label>());
}

}


viscosityField::viscosityField
(
    const word& name,
    const dictionary& coeffs,
    const velocitySource& velocity,
    const quantity q,
    const word& defaultTName
)
:
    velocity_(velocity),
    defaultTName_(defaultTName),
    startTimeIndex_(velocity.mesh.time().timeIndex()),
    keywords_(coeffs, defaultTName),
    model_(modelOrStop(coeffs, keywords_, velocity.mesh.time(), q == quantity::kinematic)),
    field_
    (
        IOobject(name, currentTimeName(velocity.mesh.time()), velocity.mesh, IOobject::NO_READ, IOobject::AUTO_WRITE),
        velocity.mesh,
        dimensionedScalar(name, q == quantity::kinematic ? dimArea/dimTime : dimPressure*dimTime, 0.0)
    ),
    state_(state::unset),
    summaryIsDue_(true),
    fractionIsChecked_(false),
    watch_(name + ":modelFile", velocity.mesh, [this] { return readEditedFile(); })
{
    watch_.follow(keywords_.modelFile(field_.time()));

    // The conditions in U's file may need fields that the solver has yet to make, so it is read only on demand.
    if (velocity_.find() || !model_.needsShearRate())
    {
        updateIfPossible(stockStartsWithFaceValues && startTimeIndex_ == 0);
    }

    // A relaxed field depends on its own past.
    if (keywords_.relaxation < 1)
    {
        restore();
    }
}


void viscosityField::restore()
{
    const IOobject file = fieldFile(field_.name(), field_.mesh());
    if (state_ != state::restored && holdsField<volScalarField>(file))
    {
        Info<< "viscosityKernel: " << (keywords_.relaxation < 1 ? "relaxation" : "the viscosity")
            << " continues from " << file.instance()/file.name() << nl << endl;
        field_ == volScalarField(file, field_.mesh());
        state_ = state::restored;
    }
}


const volScalarField& viscosityField::value()
{
    const bool standInsAreOutdated =
        state_ == state::fromStandIns && (timeHasAdvanced() || findInputs(false).complete());
    if (state_ == state::unset || standInsAreOutdated)
    {
        update();
    }
    return field_;
}


void viscosityField::update()
{
    // Some solvers update while they start, which a run without the restart would not have done.
    if (state_ != state::restored || timeHasAdvanced())
    {
        updateFrom(findInputs(!timeHasAdvanced()));
    }
}


void viscosityField::read(const dictionary& coeffs)
{
    keywords_ = pluginKeywords(coeffs, defaultTName_);
    watch_.follow(keywords_.modelFile(field_.time()));
    adopt(modelOrStop(coeffs, keywords_, field_.time(), model_.isKinematic()));
}


bool viscosityField::readEditedFile()
{
    std::unique_ptr<kernelModel> edited;
    std::string objection;
    try
    {
        edited.reset(new kernelModel(keywords_, field_.time(), model_.isKinematic()));
    }
    catch (const modelError& refusal)
    {
        objection = refusal.what();
    }

    // A network file system shows an edit to some machines later than to others.
    if (!isSameOnEveryRank(edited ? std::string(edited->digest()) : std::string()))
    {
        return false;
    }

    if (edited)
    {
        Info<< "viscosityKernel: re-reading " << keywords_.file << nl << endl;
        adopt(std::move(*edited));
    }
    else
    {
        // An editor may be in the middle of writing it, which must not end the run.
        WarningInFunction
            << "viscosityKernel: the edit of " << keywords_.file << " is refused,"
            << " and the run keeps the model that it has." << nl
            << objection.c_str() << nl << endl;
    }
    return true;
}


void viscosityField::adopt(kernelModel&& model)
{
    model_ = std::move(model);
    summaryIsDue_ = true;
    if (keywords_.relaxation == 1)
    {
        state_ = state::unset;
        updateIfPossible();
    }
}


bool viscosityField::timeHasAdvanced() const
{
    return field_.time().timeIndex() != startTimeIndex_;
}


inputFields viscosityField::findInputs(const bool allowStandIns) const
{
    return inputFields(velocity_, keywords_, model_, allowStandIns);
}


void viscosityField::updateIfPossible(const bool keepsFaceValues)
{
    const inputFields inputs = findInputs(!timeHasAdvanced());
    if (inputs.complete())
    {
        updateFrom(inputs, keepsFaceValues);
    }
}


void viscosityField::updateFrom(const inputFields& inputs, const bool keepsFaceValues)
{
    inputs.stopUnlessComplete();

    const bool hasPast = timeHasAdvanced() && (state_ == state::current || state_ == state::restored);
    const bool relaxes = keywords_.relaxation < 1 && hasPast;
    if (relaxes)
    {
        field_.storePrevIter();
    }
    evaluate(inputs);
    if (relaxes)
    {
        relax();
    }
    if (!keepsFaceValues)
    {
        evaluateSymmetryPatches();
    }

    #if defined(OPENFOAM) && OPENFOAM >= 2406
    // A cyclicAMI patch keeps its neighbour's values until it is evaluated.
    field_.correctLocalBoundaryConditions();
    #endif

    state_ = inputs.hasStandIns() ? state::fromStandIns : state::current;
    report(inputs);
}


void viscosityField::evaluate(const inputFields& inputs)
{
    const fvMesh& mesh = field_.mesh();
    const volVectorField* U = inputs.U();
    const bool sweeps = U && gaussLinearSweep::obstacle(*U).empty();
    const bool takesTensors = U && !sweeps;
    const tmp<volTensorField> gradU = takesTensors ? fvc::grad(*U) : tmp<volTensorField>();

    // Every exchange between ranks is over before a bad value stops one of them.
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

    const inputArrays cells = inputs.inCells(takesTensors ? gradU().cdata() : nullptr);
    scalarField& cellValues = field_.primitiveFieldRef();
    check(sweeps ? sweep_.evaluate(model_, *U, cells, cellValues) : model_.evaluate(cells, cellValues), -1, cells);

    volScalarField::Boundary& patchValues = field_.boundaryFieldRef();
    forAll(patchValues, i)
    {
        const tensor* gradient =
            sweeps ? sweep_.patchGradient(i) : takesTensors ? gradU().boundaryField()[i].cdata() : nullptr;
        const inputArrays faces = inputs.onPatch(i, gradient);
        check(model_.evaluate(faces, patchValues[i]), i, faces);
    }
}


void viscosityField::relax()
{
    // In place: GeometricField::relax makes temporaries.
    const volScalarField& previous = field_.prevIter();
    blend(previous.primitiveField(), keywords_.relaxation, field_.primitiveFieldRef());
    volScalarField::Boundary& patchValues = field_.boundaryFieldRef();
    forAll(patchValues, i)
    {
        blend(previous.boundaryField()[i], keywords_.relaxation, patchValues[i]);
    }
}


void viscosityField::evaluateSymmetryPatches()
{
    // Symmetry and wedge patches take their cells' values, as they do when a stock model assigns its field.
    volScalarField::Boundary& patchValues = field_.boundaryFieldRef();
    forAll(patchValues, i)
    {
        if (isA<transformFvPatchScalarField>(patchValues[i]))
        {
            patchValues[i].evaluate();
        }
    }
}


void viscosityField::report(const inputFields& inputs)
{
    if (summaryIsDue_)
    {
        std::string gradientPath = "not needed";
        if (model_.needsShearRate())
        {
            const std::string obstacle = gaussLinearSweep::obstacle(*inputs.U());
            gradientPath = obstacle.empty() ? "mesh path (Gauss linear)" : "fvc::grad, since " + obstacle;
        }
        summaryTemperatures_ = temperatureRange(inputs.T());
        printSummary(field_, keywords_, model_, summaryTemperatures_, gradientPath);
        summaryIsDue_ = false;
    }

    if (!fractionIsChecked_ && keywords_.fractionIsLiquid && !inputs.hasStandIns())
    {
        warnOfUnsetLiquidFraction(field_.mesh(), keywords_.fractionName);
        fractionIsChecked_ = true;
    }
}

}
}
