using System.CommandLine;
using ViscosityKernel.Cli.Commands;
using ViscosityKernel.Cli.Engines;
using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Library;

namespace ViscosityKernel.Cli.Benchmark;

/// <summary><c>visc demo</c>.</summary>
internal static class DemoCommand
{
    private const string Alloy = "A356";

    public static Command Create()
    {
        Option<int> cells = CommonOptions.Cells(), threads = CommonOptions.Threads();
        var command = new Command("demo", $"Evaluate semi-solid {Alloy} in a filling mould, beside a scalar loop.") { cells, threads };
        command.SetAction(parsed => Run(parsed.GetValue(cells), parsed.GetValue(threads), parsed.InvocationConfiguration.Output));
        return Examples.Add(command, "visc demo", "visc demo --cells 1000000 --threads 0");
    }

    private static void Run(int cells, int threads, TextWriter output)
    {
        using Engine engine = InstalledEngine.ForCpu(threads);
        ViscosityModel model = MaterialLibrary.Parse($$"""{ "material": "{{Alloy}}", "semiSolid": true }""");
        Material material = Material.Find(Alloy)!;
        var melt = new FillingField(cells, material.FreezingCurve!);
        var loop = new ScalarCasting(material, model);
        double[] viscosity = new double[cells], expected = new double[cells];

        double kernel = Timing.NanosecondsPerCell(cells, 7, () =>
            engine.Evaluate(model, new Fields<double> { Temperature = melt.Temperature, ShearRate = melt.ShearRate, Viscosity = viscosity }));
        double scalar = Timing.NanosecondsPerCell(cells, 1, () => loop.Evaluate(melt.Temperature, melt.ShearRate, expected));
        double difference = Measurement.WorstDifference(viscosity, expected);

        output.WriteLine($"""
            {cells:N0} cells of semi-solid {Alloy} filling a mould: melt, mush along the walls, and cold gas above
              temperature   {melt.Temperature.Min():F0} to {melt.Temperature.Max():F0} K
              shear rate    {melt.ShearRate.Min():G4} to {melt.ShearRate.Max():G4} 1/s
              viscosity     {viscosity.Min():G4} to {viscosity.Max():G6} Pa s
              vector path   {engine.Description}
              kernel        {kernel:F2} ns per cell
              scalar loop   {scalar:F2} ns per cell
              speed-up      {scalar / kernel:F1}x, with results within {difference:0.0e0} of each other
            """);
    }
}
