using ViscosityKernel.Expressions;
using ViscosityKernel.Formulas;
using ViscosityKernel.Formulas.Rest;
using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>
/// Tries a user's shear formula near rest. It is mended only if that makes it more accurate, since the mended form costs more, and
/// refused if it loses its digits in every form.
/// </summary>
internal static class Cancellation
{
    /// <summary>A form with a lower relative error is left alone. In single precision that is a tenth of the stated accuracy.</summary>
    private const double Harmless = 32 * RoundingError.Unit;

    /// <summary>Another form is taken if it divides the error by this much.</summary>
    private const double LeastGain = 4;

    /// <summary>Two slopes at rest differ by more than rounding.</summary>
    private const double SlopeTolerance = 1e-6;

    /// <summary>With this relative error at a rate up to <see cref="NearRest"/> 1/s, a formula is refused.</summary>
    private const double Ruinous = 1e-6, NearRest = 1e-8;

    private const int MostProbes = 12, InputSteps = 3;

    // These are not round, so that none lies on a zero or a pole that a formula names.
    private static readonly double[] Rates = [0, 1.3e-30, 1.3e-20, 1.3e-14, 1.3e-11, 7e-9, 1.3e-5, 0.013, 13, 1.3e4];

    private static readonly Mending[] Mendings = [new(Variables.ShearRate, HasGuards: false), new(Variables.ShearRate, HasGuards: true)];

    /// <summary>Puts the best form of the formula into the model.</summary>
    /// <returns>Whether that is a mended one, so that <paramref name="cell"/> is out of date.</returns>
    public static bool Settle(ModelDefinition model, ModelExpressions cell, Cell[] probes)
    {
        if (model[Block.Shear] is not { } law || law.Given.FirstOrDefault(ReadsRate) is not { Key: { } key, Value: { } written })
        {
            return false;
        }

        var trial = new Trial(cell, new(model, new Graph { IsSingle = true }), $"{law.Block.Key}.{key}", Points(cell, probes));
        var best = new Form(written, trial);
        foreach (Form mended in Mendings.Select(mending => new Form(written.Mended(mending), trial)))
        {
            best = Improves(mended, best) ? mended : best;
        }

        foreach ((Cell point, Rounded result) in trial.Points.Zip(best.Results))
        {
            if (point.Rate is > 0 and <= NearRest && IsRuined(result, model.Limits))
            {
                throw new ModelException(trial.Path, "the formula subtracts nearly equal terms near rest, and has lost its digits for "
                    + $"gammaDot = {point.Rate:G} 1/s{Probes.Describe(cell, point)}. Write it without that difference, "
                    + "or keep it from rest with max(gammaDot, 0.01) in place of gammaDot");
            }
        }

        law.Replace(key, best.Formula);
        return best.Formula != written;
    }

    private static bool ReadsRate(KeyValuePair<string, Formula> given) => given.Value.Names.Contains(Variables.ShearRate);

    /// <summary>Some of the probes at each rate. The further inputs vary too, since a 0 would hide a term that cancels.</summary>
    private static Cell[] Points(ModelExpressions cell, Cell[] probes)
    {
        Cell WithFurtherInputs(Cell probe, double share) => cell.FurtherInputs.Aggregate(probe, (changed, input) =>
        {
            double[] values = Probes.Trials(input);
            return changed.With(input, values[(int)(share * (values.Length - 1))]);
        });

        IEnumerable<Cell> states =
            from place in Probes.Between(0, probes.Length - 1, MostProbes - 1)
            from share in Probes.Between(0, 1, InputSteps)
            select WithFurtherInputs(probes[(int)Math.Round(place)], share);
        return [.. states.Distinct().SelectMany(state => Rates.Select(rate => state.AtRate(rate)))];
    }

    private static bool Improves(Form mended, Form other)
    {
        if (!other.IsDefinedInSingle && mended.IsDefinedInSingle)
        {
            return true;
        }

        return mended.Value != other.Value
            && (mended.Results.Zip(other.Results, IsMoreAccurate).Contains(true)
                || mended.SlopesAtRest.Zip(other.SlopesAtRest, SlopesDiffer).Contains(true));
    }

    private static bool IsMoreAccurate(Rounded mended, Rounded other) => double.IsNaN(other.Value)
        ? !double.IsNaN(mended.Value)
        : other.Error > Math.Max(Harmless * Math.Abs(mended.Value), LeastGain * mended.Error);

    /// <summary>The plain slope of sqrt(x^2) at rest is 0, though no digit is lost.</summary>
    private static bool SlopesDiffer(double mended, double other) => Math.Abs(mended - other) > SlopeTolerance * Math.Abs(mended);

    /// <summary>An error does no harm where a limit replaces the value anyway.</summary>
    private static bool IsRuined(Rounded result, Limits limits)
    {
        double Limited(double eta) => Math.Clamp(eta, limits.EtaMin, limits.EtaMax);
        return Limited(result.Value + result.Error) - Limited(result.Value - result.Error) > Ruinous * Math.Abs(Limited(result.Value));
    }

    /// <summary>The model in double and in single precision, the formula's path in the file, and the cells to try it in.</summary>
    private sealed record Trial(ModelExpressions InDouble, ModelExpressions InSingle, string Path, Cell[] Points);

    /// <summary>One way to compute the formula. Each trial is run only when it is asked for.</summary>
    private sealed class Form(Formula formula, Trial trial)
    {
        private Rounded[]? results;

        public Formula Formula => formula;

        public Expr Value { get; } = formula.Evaluate(name => trial.InDouble.Variable(name, trial.Path));

        /// <summary>One for each point.</summary>
        public Rounded[] Results => results ??= [.. trial.Points.Select(new RoundingError(Value).At)];

        public IEnumerable<double> SlopesAtRest => AtRest(Derivative.Of(Value, trial.InDouble.Input(QuantityTable.ShearRate).Node));

        /// <summary>Single precision takes powers through logarithms, so it may keep a 0/0 that double precision has cancelled.</summary>
        public bool IsDefinedInSingle => !AtRest(formula.Evaluate(name => trial.InSingle.Variable(name, trial.Path))).Any(double.IsNaN);

        private IEnumerable<double> AtRest(Expr expression)
        {
            var interpreter = new Interpreter(expression);
            return trial.Points.Where(point => point.Rate == 0).Select(point => interpreter.At(point));
        }
    }
}
