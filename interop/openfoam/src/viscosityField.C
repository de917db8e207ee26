// SPDX-License-Identifier: GPL-3.0-or-later

#include "viscosityField.H"
#include "forks.H"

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
    const word& phase,
    const word& defaultTName
)
:
    velocity_(velocity),
    phase_(phase),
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
    outputsAreSet_(false),
    summaryIsDue_(true),
    fractionIsChecked_(false),
    watch_(name + ":modelFile", velocity.mesh, [this] { return readEditedFile(); })
{
    watch_.follow(keywords_.modelFile(field_.time()));
    makeFieldsOfModel();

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
        updateOn(occasion::other);
    }
    return field_;
}


void viscosityField::update()
{
    // A VoF solver also updates in the sub-cycles of its phase fraction, which have a clock of their own.
    const bool isTimeStep = timeHasAdvanced() && !field_.time().subCycling();
    updateOn(isTimeStep ? occasion::timeStep : occasion::other);
    if (isTimeStep && dragLink_)
    {
        dragLink_->warnIfUnused();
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
    makeFieldsOfModel();
    summaryIsDue_ = true;
    if (keywords_.relaxation == 1)
    {
        state_ = state::unset;
        updateIfPossible();
    }
}


void viscosityField::makeFieldsOfModel()
{
    const fvMesh& mesh = field_.mesh();
    const modelQuantities& quantities = model_.quantities();

    outputs_.reset(quantities.outputs, mesh, phase_);
    outputsAreSet_ = false;

    // An edit keeps the structure, unless it gives it another name.
    const word& givenName = quantities.structureName;
    const word name = givenName.empty() ? IOobject::groupName(word(quantityNames::structure), phase_) : givenName;
    if (!quantities.transportsStructure)
    {
        structure_.reset();
    }
    else if (!structure_ || structure_->field().name() != name)
    {
        structure_.reset(new structureField(name, mesh));
    }

    dragLink_.reset();
    if (quantities.gives(quantityNames::drag))
    {
        const auto provider = [this](const bool kinematic) { return drag(kinematic); };
        dragLink_.reset(new dragLink(field_.name() + ":drag", mesh, velocity_.name, phase_, provider));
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


word viscosityField::fluxName() const
{
    return keywords_.fluxName.empty() ? IOobject::groupName("phi", IOobject::group(velocity_.name)) : keywords_.fluxName;
}


tmp<scalarField> viscosityField::drag(const bool kinematic)
{
    if (kinematic && !model_.isKinematic())
    {
        FatalErrorInFunction
            << "viscosityKernel: the momentum equation is kinematic, so its drag needs a kinematic viscosity, and "
            << field_.name() << " is dynamic." << exit(FatalError);
    }

    value();
    // A viscosity that was restored, or is relaxed, waits for the solver's update. The drag cannot.
    if (!outputsAreSet_)
    {
        inputFields inputs = findInputs(!timeHasAdvanced());
        inputs.stopUnlessUsable();
        volScalarField discarded(fieldFile(field_.name(), field_.mesh(), IOobject::NO_READ), field_);
        evaluate(inputs, occasion::other, discarded);
    }

    const scalarField& dynamic = outputs_.field(quantityNames::drag).primitiveField();
    return kinematic ? dynamic/density_->primitiveField() : tmp<scalarField>(new scalarField(dynamic));
}


void viscosityField::updateIfPossible(const bool keepsFaceValues)
{
    inputFields inputs = findInputs(!timeHasAdvanced());
    if (inputs.complete())
    {
        updateFrom(inputs, occasion::other, keepsFaceValues);
    }
}


void viscosityField::updateOn(const occasion when)
{
    // Some solvers update while they start, which a run without the restart would not have done.
    if (state_ != state::restored || timeHasAdvanced())
    {
        inputFields inputs = findInputs(!timeHasAdvanced());
        updateFrom(inputs, when);
    }
}


void viscosityField::updateFrom(inputFields& inputs, const occasion when, const bool keepsFaceValues)
{
    inputs.stopUnlessUsable();

    const bool hasPast = timeHasAdvanced() && (state_ == state::current || state_ == state::restored);
    const bool relaxes = keywords_.relaxation < 1 && hasPast;
    if (relaxes)
    {
        field_.storePrevIter();
    }
    evaluate(inputs, when, field_);
    if (relaxes)
    {
        relax();
    }
    if (!keepsFaceValues)
    {
        evaluateSymmetryPatches(field_);
    }
    evaluateCyclicPatches(field_);

    state_ = inputs.hasStandIns() ? state::fromStandIns : state::current;
    report(inputs);
}


std::string viscosityField::describeFieldsOfModel() const
{
    std::string lines;
    if (structure_)
    {
        const volScalarField& structure = structure_->field();
        const std::string range = describeRange(structure);
        lines += summaryLine("structure", structure.name() + ", " + range + "; " + structure_->describeOrigin());
    }
    else if (model_.quantities().hasStructure)
    {
        lines += summaryLine("structure", "at equilibrium in each cell, and not transported");
    }
    if (dragLink_)
    {
        lines += summaryLine("drag", dragLink_->describe());
    }
    if (!outputs_.describe().empty())
    {
        lines += summaryLine("outputs", outputs_.describe());
    }
    return lines;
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
        std::vector<scalar> highestValues;
        for (const volScalarField* input : inputs.named())
        {
            highestValues.push_back(max(*input).value());
        }
        model_.sampleAt(highestValues);

        std::string furtherLines = describeNamedInputs(model_, inputs);
        furtherLines += describeFieldsOfModel();
        printSummary(field_, keywords_, model_, summaryTemperatures_, furtherLines, gradientPath);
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
