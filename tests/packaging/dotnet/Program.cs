// Evaluates a field with each package. The argument is the version that every assembly must have.
using System.Reflection;
using ViscosityKernel;
using ViscosityKernel.Materials;
using ViscosityKernel.OpenCl;

foreach (Type type in new[] { typeof(ViscosityModel), typeof(MaterialLibrary), typeof(OpenClEngine) })
{
    string version = type.Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>().InformationalVersion;
    Require(version == args[0], $"{type.Name} has the version {version}");
}

ViscosityModel melt = ViscosityModel.Parse("""
    {
      "temperature": { "law": "arrhenius", "A": 0.1, "E": 20000 },
      "shear": { "law": "carreau-yasuda", "lambda": 0.8, "a": 1.7, "n": 0.35 }
    }
    """);
static double Melt(double t, double rate) => 0.1 * Math.Exp(20000 / (8.314462618 * t)) * Math.Pow(1 + Math.Pow(0.8 * rate, 1.7), -0.65 / 1.7);

// Assael et al., J. Phys. Chem. Ref. Data 35 (2006) 285, in mPa s.
static double Aluminium(double t, double rate) => 1e-3 * Math.Pow(10, -0.7324 + (803.49 / t));

using var cpu = new CpuEngine();
using var device = new OpenClEngine();
Compare(cpu, melt, Melt);
Compare(device, melt, Melt);
Compare(cpu, MaterialLibrary.Parse("""{ "material": "Al" }"""), Aluminium);
AdvanceStructure(cpu);
AdvanceStructure(device);

// Moore's step has a closed form: the structure relaxes to a/k at the rate k = a + c*gammaDot.
static void AdvanceStructure(Engine engine)
{
    ViscosityModel paste = ViscosityModel.Parse("""
        {
          "temperature": { "law": "constant", "eta": 2, "barus": 2e-8 },
          "thixotropy": { "law": "moore", "a": 0.5, "c": 0.2 },
          "shear": { "law": "formula", "eta": "eta0*(1 + 3*structure)" }
        }
        """);
    double[] pressure = [5e7], structure = [0.75], viscosity = [0];
    engine.Evaluate(paste, new Fields<double>
    {
        ShearRate = [5],
        Viscosity = viscosity,
        TimeStep = 0.25,
        Inputs = [("pressure", pressure), ("structure", structure)],
        Outputs = [("advanced_structure", structure)],
    });
    const double Relaxation = 0.5 + (0.2 * 5), Settled = 0.5 / Relaxation;
    double advanced = Settled + ((0.75 - Settled) * Math.Exp(-Relaxation * 0.25));
    double wanted = 2 * Math.Exp(2e-8 * 5e7) * (1 + (3 * advanced));
    Require(Math.Abs((structure[0] / advanced) - 1) <= 1e-13, $"{engine.Description}: the structure is {structure[0]}, not {advanced}");
    Require(Math.Abs((viscosity[0] / wanted) - 1) <= 1e-13, $"{engine.Description}: the viscosity is {viscosity[0]}, not {wanted}");
}

static void Compare(Engine engine, ViscosityModel model, Func<double, double, double> exact)
{
    const int Cells = 1003;
    double[] temperature = [.. Enumerable.Range(0, Cells).Select(i => 950 + (0.3 * i))];
    double[] rate = [.. Enumerable.Range(0, Cells).Select(i => 0.01 * i * i)];
    double[] viscosity = new double[Cells];
    engine.Evaluate(model, new Fields<double> { Temperature = temperature, ShearRate = rate, Viscosity = viscosity });
    for (int i = 0; i < Cells; i++)
    {
        double wanted = exact(temperature[i], rate[i]);
        Require(Math.Abs((viscosity[i] / wanted) - 1) <= 1e-13, $"{engine.Description}: cell {i} is {viscosity[i]}, not {wanted}");
    }
}

static void Require(bool holds, string otherwise)
{
    if (!holds)
    {
        Console.WriteLine(otherwise);
        Environment.Exit(1);
    }
}
