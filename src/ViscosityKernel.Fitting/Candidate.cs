using ViscosityKernel.Expressions;
using ViscosityKernel.Keys;
using ViscosityKernel.Laws;

namespace ViscosityKernel.Fitting;

/// <summary>A model whose numbers are sought: a temperature law, and perhaps a shear law.</summary>
internal sealed class Candidate
{
    private readonly bool superposes;

    public Candidate(LawForm temperature, LawForm? shear, FitRequest request, Measurements data)
    {
        (Shear, superposes) = (shear, request.Superposes);
        bool varies = temperature.Reads(Variables.T), readsPlateau = shear?.Reads(Variables.Eta0) ?? true;
        Temperature = varies || readsPlateau ? temperature : null;
        IsShifted = varies && shear?.Keys.Count > 0;
        IEnumerable<Parameter> own = (Temperature?.Keys ?? []).Union(IsShifted ? [TemperatureLaws.TRef] : []);
        Keys = [.. own.Select(p => new Key(Block.Temperature, p)), .. (shear?.Keys ?? []).Select(p => new Key(Block.Shear, p))];
        foreach (Key key in Keys)
        {
            if (request.Fixed.TryGetValue(key.Name, out double value))
            {
                key.Hold(value, Origin.Fixed);
            }
            else if (key.Parameter == TemperatureLaws.TRef)
            {
                key.Hold(data.MiddleTemperature, Origin.Chosen);
            }
        }

        // A shear law that brings its own level reads only aT, out of which the temperature law's level cancels.
        foreach (Key key in Keys.Where(key => !readsPlateau && key is { Held: null, Dimension.HasPascal: true } && key.Block == Block.Temperature && CancelsFromShift(key)))
        {
            key.Hold(1, Origin.Chosen);
        }

        Free = [.. Keys.Where(key => key.Held is null)];
    }

    /// <summary>Null where nothing would read it.</summary>
    public LawForm? Temperature { get; }

    public LawForm? Shear { get; }

    public IReadOnlyList<Key> Keys { get; }

    public IReadOnlyList<Key> Free { get; }

    /// <summary>The shear law's keys follow aT.</summary>
    public bool IsShifted { get; }

    public string Name => (Shear ?? Temperature!).Law.Name;

    public Key? Find(Block block, string name) => Keys.FirstOrDefault(key => key.Block == block && key.Name == name);

    /// <summary>
    /// The factor on a key of the shear law. Superposition stretches every time by aT and keeps every stress. Without it every stress
    /// is scaled and every time kept. Either way a viscosity follows aT.
    /// </summary>
    public Expr ShiftOf(Key key, Expr shift, Func<Key, Expr> valueOf) => !IsShifted || key.Block != Block.Shear
        ? 1
        : key.Dimension.Of(superposes ? 1 : shift, superposes ? shift : 1, 1, name => Find(Block.Shear, name) is { } exponent ? valueOf(exponent) : 1);

    /// <summary>In Pa s, or NaN where a law does not hold.</summary>
    public Expr Viscosity(Func<Key, Expr> valueOf, Expr temperature, Expr shearRate)
    {
        Expr result = Temperature?.Evaluate(At(temperature, valueOf)) ?? 1;
        List<Expr> margins = [.. Temperature?.Margins(At(temperature, valueOf)) ?? []];
        if (Shear is not null)
        {
            Expr plateau = result, shift = 1;
            if (IsShifted)
            {
                Func<string, Expr> reference = At(valueOf(Find(Block.Temperature, TemperatureLaws.TRef.Name)!), valueOf);
                shift = plateau / Temperature!.Evaluate(reference);
                margins.AddRange(Temperature.Margins(reference));
            }

            Expr Read(string name) => Find(Block.Shear, name) is { } key ? valueOf(key) * ShiftOf(key, shift, valueOf) : name switch
            {
                Variables.T => temperature,
                Variables.ShearRate => shearRate,
                Variables.Shift => shift,
                Variables.Eta0 or Variables.EtaT => plateau,
                _ => double.NaN,
            };
            result = Shear.Evaluate(Read);
            margins.AddRange(Shear.Margins(Read));
        }

        return margins.Aggregate(result, (value, margin) => Functions.IfPositive(margin, value, double.NaN));
    }

    private Func<string, Expr> At(Expr temperature, Func<Key, Expr> valueOf) => name => name == Variables.T ? temperature : valueOf(Find(Block.Temperature, name)!);

    private bool CancelsFromShift(Key level)
    {
        double Ratio(double value)
        {
            Expr ValueOf(Key key) => key == level ? value : key.Parameter == TemperatureLaws.TRef ? 400 : 0.1;
            return Temperature!.Evaluate(At(500, ValueOf)).Offset / Temperature.Evaluate(At(400, ValueOf)).Offset;
        }

        return Math.Abs(Ratio(2) / Ratio(1) - 1) < 1e-9;
    }
}
