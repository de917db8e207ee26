// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef visc_reports_H
#define visc_reports_H

#include "inputFields.H"

#include <functional>

namespace Foam
{
namespace visc
{

//- In K, over the cells and patches of every rank. Both are 0 for a model that needs no temperature.
struct temperatureRange
{
    scalar coldest;
    scalar hottest;

    explicit temperatureRange(const volScalarField* T = nullptr);
};


//- A line of the summary.
std::string summaryLine(const std::string& topic, const std::string& text);

//- A field's range over the cells and patches of every rank, such as "0 to 1".
std::string describeRange(const volScalarField& field);

//- A summary line for each of the model's named inputs. Every rank must call it.
std::string describeNamedInputs(const kernelModel& model, const inputFields& inputs);


//- Logs the units, the inputs, where evaluation runs, a few values and the library's findings.
//  furtherLines follow those of the temperature and the fraction.
void printSummary
(
    const volScalarField& viscosity,
    const pluginKeywords& keywords,
    const kernelModel& model,
    const temperatureRange& temperatures,
    const std::string& furtherLines,
    const std::string& gradientPath
);


//- Warns where the liquid fraction of a solidificationMeltingSource calls a melt solid. Every rank must call it.
void warnOfUnsetLiquidFraction(const fvMesh& mesh, const word& name);


//- A fatal error that names the first bad value of report. patchi may be allCells.
//  gradU gives that value's gradient, and is empty if the model needs none.
void stopAtBadValue
(
    const visc_error& report,
    const polyMesh& mesh,
    label patchi,
    const pluginKeywords& keywords,
    const inputArrays& inputs,
    const std::function<tensor()>& gradU
);

}
}

#endif
