using ViscosityKernel.Basics;
using ViscosityKernel.Expressions;
using ViscosityKernel.Laws;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.ModelFile;

/// <summary>Refuses a model that gives infinite viscosity in ordinary cells and lacks limits.etaMax, and prepares one that has it.</summary>
internal static class Unboundedness
{
    /// <summary>Built-in laws cap infinity far above this.</summary>
    public const double Huge = 1e100;

    /// <summary>Sets the model's poles and <see cref="ModelDefinition.AvoidsRest"/>, which graphs made from then on obey.</summary>
    public static void Settle(ModelDefinition model, ModelExpressions cell)
    {
        foreach (BoundLaw law in model.Laws.Where(law => law.Block != Block.Temperature && law.Law.Pole is not null))
        {
            RequireEtaMax(model, () => $"the {law.Block.Key} law {law.Law.Name} has a pole where {law.Law.Pole} reaches 0");
        }

        // Most models need no trial, or few, which keeps creation quick.
        bool Varies(BoundLaw law) => law.Given.Values.SelectMany(value => value.Names).Any(name => law.Block != Block.Temperature || name != Variables.T);
        bool varies = model.Laws.Any(Varies);
        bool readsInput = cell.Reads(Variables.ShearRate) || cell.Reads(Variables.SolidFraction) || cell.FurtherInputs.Any();
        if (!readsInput || (!varies && double.IsFinite(model.Limits.EtaMax)))
        {
            return;
        }

        Cell[] probes = Probes.Cells(cell, Probes.WideTemperatures(model));
        if (Cancellation.Settle(model, cell, probes))
        {
            cell = new ModelExpressions(model, new Graph());
        }

        // A caller may give any structure, not only the equilibrium.
        InputQuantity structure = QuantityTable.Structure;
        ModelExpressions general = cell.Takes(structure) ? new(model, new Graph(), given: IdSet.Of([structure])) : cell;
        model.Poles = new FormulaPoles(model, general, probes).Find();
        if (model.Poles is [var pole, ..])
        {
            RequireEtaMax(model, () => $"{pole.Key} has a pole{pole.Where}, where {Spelling.Echo(pole.Part.Text.Trim())} reaches 0");
        }

        TryCells(model, cell, varies ? probes : [probes[0], probes[^1]]);
        if (general != cell)
        {
            TryCells(model, general, [.. probes.SelectMany(probe => new[] { probe.With(structure, 0), probe.With(structure, 1) })]);
        }
    }

    public static bool IsPastPole(BoundLaw? law, ModelExpressions cell, Cell probe, double rate = 0) =>
        law?.Law.Pole is { } pole && new Interpreter(law.Evaluate(pole, cell.Variable)).At(probe.AtRate(rate)) <= 0;

    private static void TryCells(ModelDefinition model, ModelExpressions cell, Cell[] probes)
    {
        bool sheared = cell.Reads(Variables.ShearRate), mushy = cell.Reads(Variables.SolidFraction) || cell.Reads(Variables.Structure);
        var viscosity = new Interpreter(cell.Unlimited);
        var melt = new Interpreter(cell.ResultOf(Block.Temperature) ?? 1);
        foreach (Cell probe in probes)
        {
            double At(double rate) => viscosity.At(probe.AtRate(rate));
            if (At(1) > Huge)
            {
                // A melt that overflows in the cold, or is past its own pole, is the temperature law's affair.
                if (mushy && melt.At(probe) is > 1e-30 and < 1e30 && !IsPastPole(model[Block.Temperature], cell, probe))
                {
                    RequireEtaMax(model, () => $"the viscosity is unbounded{Probes.Describe(cell, probe)}");
                }
            }
            else if (sheared && melt.At(probe) < Huge && IsUnboundedAtRest(model, At))
            {
                RequireEtaMax(model, () => $"the shear law {model[Block.Shear]!.Law.Name} is unbounded at rest{Probes.Describe(cell, probe)}");
            }
        }
    }

    private static bool IsUnboundedAtRest(ModelDefinition model, Func<double, double> viscosity)
    {
        double atRest = viscosity(0);
        if (!double.IsNaN(atRest))
        {
            return atRest > Huge;
        }

        // 0/0 or its like: the limit shows just above rest.
        double nearest = viscosity(1e-100);
        model.AvoidsRest |= !double.IsNaN(nearest);
        return nearest > Huge || nearest > 1.01 * viscosity(1e-50);
    }

    private static void RequireEtaMax(ModelDefinition model, Func<string> cause)
    {
        if (double.IsInfinity(model.Limits.EtaMax))
        {
            throw new ModelException($"{Limits.Key}.etaMax", $"missing (highest viscosity, in Pa s), but {cause()}. Set it to the viscosity that such cells should get");
        }
    }
}
