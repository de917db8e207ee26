using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Fitting;

namespace ViscosityKernel.Cli.DataFiles;

/// <summary>Turns the rows of one step into readings.</summary>
internal sealed class StepReader
{
    private static readonly Vocabulary WithPressure = new([QuantityForm.Pressure]);

    private readonly FileStep step;
    private readonly Column? temperature, rate;
    private readonly Column response;
    private readonly double? givenTemperature;

    public StepReader(FileStep step, Hints hints, double? givenTemperature)
    {
        this.step = step;
        this.givenTemperature = givenTemperature;
        Header header = step.Header;
        bool byStress = !header.Has(QuantityForm.Viscosity, hints) && !Chosen(QuantityForm.Viscosity)
            || (Chosen(QuantityForm.Stress) && !Chosen(QuantityForm.Viscosity));
        response = Find(byStress ? QuantityForm.Stress : QuantityForm.Viscosity)
            ?? throw Lacks("viscosity or stress", "--column viscosity=NUMBER or --column stress=NUMBER");
        rate = Find(QuantityForm.ShearRate);
        temperature = Find(QuantityForm.Temperature);
        if (rate is null && (byStress || temperature is null))
        {
            throw byStress ? Lacks("shear rate", "--column shear-rate=NUMBER") : Lacks("shear rate or temperature", "--column shear-rate=NUMBER or --column temperature=NUMBER");
        }

        if (temperature is not null && givenTemperature is not null)
        {
            throw new ArgumentException($"{temperature.Heading.Label} gives the temperature. To use --data-temperature instead, add --column temperature=none");
        }

        if (Columns.DistinctBy(column => column.Heading.Index).Count() < Columns.Length)
        {
            throw new ArgumentException("--column gives one column to two quantities");
        }

        bool Chosen(QuantityForm form) => hints.Columns.GetValueOrDefault(form, Hints.None) != Hints.None;
        Column? Find(QuantityForm form) => header.Find(form, hints, assumeSi: false);
        ArgumentException Lacks(string what, string flags) => new($"no column is known as {what}: {header}. Give {flags}");
    }

    public bool HasTemperature => temperature is not null || givenTemperature is not null;

    public bool HasRate => rate is not null;

    /// <summary>The columns that are not read, but whose unit suggests the temperature or shear rate that is missing.</summary>
    public IEnumerable<(Heading Heading, QuantityForm Form)> Overlooked =>
        from heading in step.Header.Headings
        from form in new[] { QuantityForm.Temperature, QuantityForm.ShearRate }
        where form == QuantityForm.Temperature ? !HasTemperature : !HasRate
        where heading.Form is null && Unit.Meanings(heading.UnitText, form).Length > 0
        select (heading, form);

    /// <summary>The columns of pressure, for which a reading has no place.</summary>
    public IEnumerable<Heading> Pressures => step.Header.Headings
        .Except(Columns.Select(column => column.Heading))
        .Where(heading => WithPressure.Recognise(heading.Name) == QuantityForm.Pressure);

    private Column[] Columns => [.. new[] { temperature, rate, response }.OfType<Column>()];

    public static bool CanRead(Header header, Hints hints) => header.Has(QuantityForm.ShearRate, hints)
        ? header.Has(QuantityForm.Viscosity, hints) || header.Has(QuantityForm.Stress, hints)
        : header.Has(QuantityForm.Viscosity, hints) && header.Has(QuantityForm.Temperature, hints);

    public IEnumerable<Reading> Read(CellReader file, Action<FileRow, string> skip)
    {
        foreach (FileRow row in step.Rows)
        {
            string? fault = row.IsText ? "text in place of numbers"
                : row.Cells.Length > step.Header.Headings.Count ? "more cells than the table has columns"
                : Vocabulary.MarksSummary(row.Cells.FirstOrDefault(cell => cell.Length > 0, "")) ? "a total or mean of other rows"
                : null;
            double? kelvin = Value(temperature) ?? givenTemperature, shearRate = Value(rate);
            double value = Value(response)!.Value, viscosity = response.Form == QuantityForm.Stress ? value / shearRate!.Value : value;
            fault ??= double.IsNormal(viscosity) ? null : "the viscosity is out of range";
            if (fault is null)
            {
                yield return new Reading(kelvin, shearRate, viscosity);
            }
            else
            {
                skip(row, fault);
            }

            double? Value(Column? column)
            {
                if (column is null)
                {
                    return null;
                }

                string cell = row[column.Heading.Index];
                double si = file.Number(cell, row.Line) is { } number ? column.Unit.ToSi(number) : double.NaN;
                fault ??= si > 0 ? null : $"the {column.Form.Words} is " + (
                    cell.Length == 0 ? "empty"
                    : !double.IsNaN(si) ? column == temperature ? "not above 0 K" : "not above zero"
                    : Numbers.IsNumber(cell) ? "written with the other decimal mark, which --decimal sets"
                    : "not a number");
                return si;
            }
        }
    }

    public override string ToString() => string.Join(", ", Columns.AsEnumerable()) + (givenTemperature is { } kelvin ? $", at {kelvin} K" : "");
}
