using System.CommandLine;
using System.Text;
using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;
using ViscosityKernel.Fitting;

namespace ViscosityKernel.Tests.DataFiles;

/// <summary>A temporary file, read as a command would read it. Flags are separated by spaces.</summary>
internal sealed class SavedFile : IDisposable
{
    private static readonly QuantityForm[] Fields =
        [QuantityForm.Temperature, QuantityForm.ShearRate, QuantityForm.SolidFraction, QuantityForm.LiquidFraction, QuantityForm.Pressure];

    private readonly string path = Path.GetTempFileName();
    private readonly StringWriter messages = new();

    public SavedFile(string text)
        : this(Encoding.UTF8.GetBytes(text))
    {
    }

    public SavedFile(byte[] bytes) => File.WriteAllBytes(path, bytes);

    public string Messages => messages.ToString();

    public IReadOnlyList<Reading> Read(string flags = "")
    {
        var options = new DataOptions();
        return options.Read(path, Parse(options.AddTo, flags), new Reporter(TextWriter.Null, messages));
    }

    public FieldFile OpenField(string flags = "")
    {
        var options = new ColumnOptions(Fields);
        return new FieldFile(path, options.Read(Parse(options.AddTo, flags)), Fields);
    }

    public void AssertReads(Reading[] expected, string flags = "")
    {
        IReadOnlyList<Reading> actual = Read(flags);
        Assert.True(expected.Length == actual.Count, Messages);
        foreach ((Reading want, Reading got) in expected.Zip(actual))
        {
            foreach ((double? a, double? b) in new[] { (want.Temperature, got.Temperature), (want.ShearRate, got.ShearRate), (want.Viscosity, got.Viscosity) })
            {
                Assert.Equal(a is null, b is null);
                Accuracy.AssertClose(a ?? 1, b ?? 1, 1e-14, () => Messages);
            }
        }
    }

    public void Dispose()
    {
        messages.Dispose();
        File.Delete(path);
    }

    private static ParseResult Parse(Action<System.CommandLine.Command> addFlags, string flags)
    {
        var command = new System.CommandLine.Command("read");
        addFlags(command);
        ParseResult parsed = command.Parse(flags);
        Assert.Empty(parsed.Errors);
        return parsed;
    }
}
