// SPDX-License-Identifier: GPL-3.0-or-later

#include "reports.H"
#include "ownedFields.H"

#include "IOdictionary.H"

#include <cfenv>
#include <iomanip>
#include <locale>
#include <sstream>

namespace Foam
{
namespace visc
{
namespace
{

const int summaryDigits = 5;


std::string withSpace(const std::string& unit)
{
    return unit.empty() ? unit : ' ' + unit;
}


//- One row for each temperature and solid fraction, and one column for each shear rate.
void writeSamples(std::ostream& text, const kernelModel& model, const temperatureRange& range)
{
    typedef std::vector<scalar> values;
    const values temperatures =
        range.hottest > range.coldest
      ? values{range.coldest, (range.coldest + range.hottest)/2, range.hottest}
      : values{range.hottest};
    const values fractions = model.needsFraction() ? values{0, 0.3} : values{0};
    const values rates = model.needsShearRate() ? values{0.01, 1, 100} : values{0};

    for (const scalar T : temperatures)
    {
        for (const scalar fs : fractions)
        {
            text << "    sample      ";
            if (model.needsTemperature())
            {
                text << "T = " << T << " K: ";
            }
            if (model.needsFraction())
            {
                text << "fs = " << fs << ": ";
            }
            for (const namedInput& input : model.quantities().inputs)
            {
                text << input.name << " = " << input.sampleValue << withSpace(input.unit) << ": ";
            }
            if (model.quantities().hasStructure)
            {
                text << "at equilibrium: ";
            }
            for (const scalar rate : rates)
            {
                const scalar eta = model.sample(T, rate, fs, false);
                text << (rate == rates.front() ? "" : ", ");
                if (eta > 0)
                {
                    text << eta << " Pa s";
                }
                else
                {
                    text << "none";
                }
                if (model.needsShearRate())
                {
                    text << " at " << rate << " 1/s";
                }
            }
            text << '\n';
        }
    }
}


//- A bad cell's gradient may overflow, and a trap would cost the user the message.
scalar shearRateWithoutTraps(const std::function<tensor()>& gradU)
{
    std::fenv_t solverEnvironment;
    std::feholdexcept(&solverEnvironment);
    const volatile scalar shearRate = sqrt(2.0)*mag(symm(gradU()));
    std::fesetenv(&solverEnvironment);
    return shearRate;
}

}


temperatureRange::temperatureRange(const volScalarField* T)
:
    coldest(T ? min(*T).value() : 0),
    hottest(T ? max(*T).value() : 0)
{}


std::string summaryLine(const std::string& topic, const std::string& text)
{
    const int topicWidth = 11;
    std::ostringstream line;
    line << "    " << std::left << std::setw(topicWidth) << topic << ' ' << text << '\n';
    return line.str();
}


std::string describeRange(const volScalarField& field)
{
    const scalar lowest = min(field).value();
    const scalar highest = max(field).value();
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << std::setprecision(summaryDigits) << lowest << " to " << highest;
    return text.str();
}


std::string describeNamedInputs(const kernelModel& model, const inputFields& inputs)
{
    std::string lines;
    for (size_t i = 0; i < inputs.named().size(); ++i)
    {
        const namedInput& input = model.quantities().inputs[i];
        const std::string range = describeRange(*inputs.named()[i]) + withSpace(input.unit);
        lines += summaryLine(input.name, std::string(input.fieldName) + ", " + range + inputs.remark(i));
    }
    return lines;
}


void printSummary
(
    const volScalarField& viscosity,
    const pluginKeywords& keywords,
    const kernelModel& model,
    const temperatureRange& temperatures,
    const std::string& furtherLines,
    const std::string& gradientPath
)
{
    const scalar lowest = min(viscosity).value();
    const scalar highest = max(viscosity).value();
    if (!UPstream::master())
    {
        return;
    }

    std::ostringstream text;
    text.imbue(std::locale::classic());
    text<< std::setprecision(summaryDigits)
        << "viscosityKernel " << visc_version() << '\n'
        << "    result      " << viscosity.name().c_str() << ", " << lowest << " to " << highest
        << (model.isKinematic() ? " m^2/s (kinematic)\n" : " Pa s (dynamic)\n");
    if (model.needsTemperature())
    {
        text<< "    temperature " << keywords.TName.c_str() << ", "
            << temperatures.coldest << " to " << temperatures.hottest << " K\n";
    }
    if (model.needsFraction())
    {
        text<< "    fraction    " << keywords.fractionName.c_str()
            << (keywords.fractionIsLiquid ? ", liquid\n" : ", solid\n");
    }
    text<< furtherLines
        << "    gradient    " << gradientPath << '\n'
        << "    runs on     " << model.describeEngine() << '\n';
    if (keywords.relaxation < 1)
    {
        text << "    relaxation  " << keywords.relaxation << '\n';
    }
    writeSamples(text, model, temperatures);
    for (const std::string& finding : model.findings(temperatures.coldest, temperatures.hottest))
    {
        text << "    finding     " << finding << '\n';
    }
    Info<< text.str().c_str() << endl;
}


void warnOfUnsetLiquidFraction(const fvMesh& mesh, const word& name)
{
    const std::string suffix = ":alpha1";
    if (name.size() <= suffix.size() || name.rfind(suffix) != name.size() - suffix.size())
    {
        return;
    }

    if (gMax(mesh.lookupObject<volScalarField>(name).primitiveField()) <= 0)
    {
        WarningInFunction
            << "viscosityKernel: " << name << " is 0 everywhere, so the whole melt has the viscosity of the solid."
            << nl
            << "    solidificationMeltingSource starts from 0 whatever T is. For a liquid start, give the start time"
            << " a file " << name << " with" << nl
            << "        internalField uniform 1;" << nl << endl;
    }

    if (!mesh.foundObject<IOdictionary>("fvOptions"))
    {
        return;
    }
    const word option(name.substr(0, name.size() - suffix.size()));
    const dictionary& options = mesh.lookupObject<IOdictionary>("fvOptions").optionalSubDict("options");
    if (options.isDict(option))
    {
        const dictionary& source = options.subDict(option).optionalSubDict("solidificationMeltingSourceCoeffs");
        if (source.lookupOrDefault<word>("selectionMode", "all") != "all")
        {
            WarningInFunction
                << "viscosityKernel: outside the cells that " << option << " selects, " << name
                << " keeps its start value, and 0 means solid." << nl
                << "    Set it to 1 there in the start time's file, or write selectionMode all;" << nl << endl;
        }
    }
}


void stopAtBadValue
(
    const visc_error& report,
    const polyMesh& mesh,
    const label patchi,
    const pluginKeywords& keywords,
    const inputArrays& inputs,
    const std::function<tensor()>& gradU
)
{
    const label index = report.first_bad_cell;

    OSstream& message = FatalErrorInFunction;
    message.precision(10);
    message << "viscosityKernel: no viscosity for ";
    // Geometry is taken from polyMesh: building fvMesh's may wait for the other ranks.
    if (patchi == allCells)
    {
        message << "cell " << index << " at " << mesh.cellCentres()[index];
    }
    else
    {
        const polyPatch& patch = mesh.boundaryMesh()[patchi];
        message << "face " << index << " of patch " << patch.name() << " at " << patch.faceCentres()[index];
    }

    if (inputs.T)
    {
        message << ", " << keywords.TName << " = " << inputs.T[index] << " K";
    }
    if (inputs.fraction)
    {
        message << ", " << keywords.fractionName << " = " << inputs.fraction[index];
    }
    for (const visc_input& input : inputs.named)
    {
        message << ", " << input.name << " = " << static_cast<const scalar*>(input.values)[index];
    }
    if (gradU)
    {
        message << ", shear rate = " << shearRateWithoutTraps(gradU) << " 1/s";
    }
    message << nl << report.message << nl;
    if (inputs.T)
    {
        message
            << "If the case cannot have such values, the solver has diverged." << nl
            << "If such a temperature is expected, as in the air of a VoF case, give the model" << nl
            << "    limits { TMin <K>; etaMax <Pa s>; }";
    }
    message << exit(FatalError);
}

}
}
