namespace ViscosityKernel.Cli.Importing;

/// <summary>A value for a model file: a number, or a formula. It prints in a form that can be a term of a larger formula.</summary>
internal sealed record ModelValue(double? Number, string? Formula)
{
    /// <summary>Without brackets around it.</summary>
    public string Text => Formula ?? $"{Number}";

    public string Json => Formula is null ? Text : $"\"{Text}\"";

    public static implicit operator ModelValue(double number) => new(number, null);

    public static implicit operator ModelValue(string formula) => new(null, formula);

    /// <summary>A number is rounded to 15 digits, so that 2400 times 1e-4 is written as 0.24.</summary>
    public ModelValue Times(double factor)
    {
        if (Number is { } number)
        {
            return double.Parse($"{number * factor:G15}", provider: null);
        }

        return factor == 0 ? new ModelValue(0, null) : $"{factor}*{this}";
    }

    public override string ToString() => Formula is null ? Text : $"({Text})";
}
