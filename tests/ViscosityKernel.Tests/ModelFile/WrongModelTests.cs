namespace ViscosityKernel.Tests;

/// <summary>A message names the key, the cause and the unit. The cases write ' for ".</summary>
public class WrongModelTests
{
    private const string Melt = "'temperature': {'law': 'arrhenius', 'etaRef': 2, 'TRef': 900, 'E': 2e4}";

    [Theory]
    [InlineData("'law': 'arrhenius', 'A': 1", "E", "missing", "J/mol")]
    [InlineData("'law': 'arrhenius', 'etaRef': 1, 'E': 1", "TRef", "missing", "in K")]
    [InlineData("'law': 'arrhenius', 'A': 1, 'E': -5", "E", "-5 is out of range: it must be >= 0", "J/mol")]
    [InlineData("'law': 'arrhenius', 'A': 1, 'E': 1e999", "E", "out of range", "J/mol")]
    [InlineData("'law': 'arrhenius', 'A': 1, 'E': '20 kJ'", "E", "at character 4: expected an operator", "J/mol")]
    [InlineData("'law': 'arrhenius', 'etaRef': 1, 'TRef': '900', 'E': 1", "TRef", "expected a number", "in K")]
    [InlineData("'law': 'arrhenius', 'A': null, 'E': 1", "A", "found null", "Pa s")]
    [InlineData("'law': 'arrhenius', 'A': 1, 'etaRef': 1, 'TRef': 900, 'E': 1", "etaRef", "no effect", "Pa s")]
    [InlineData("'law': 'arrhenius', 'etaRef': 1, 'Tref': 900, 'E': 1", "Tref", "did you mean 'TRef'", "in K")]
    [InlineData("'law': 'constant', 'eta': 0", "eta", "must be > 0", "Pa s")]
    [InlineData("'law': 'constant', 'eta': 1, 'eta': 2", "eta", "repeated")]
    [InlineData("'law': 'arhenius'", "law", "did you mean 'arrhenius'")]
    [InlineData("'law': 3", "law", "expected a name")]
    [InlineData("'eta': 1", "law", "missing")]
    public void In_the_temperature_block(string keys, string key, params string[] parts) =>
        AssertRefused($"{{'temperature': {{{keys}}}}}", $"temperature.{key}: ", parts);

    [Theory]
    [InlineData("'m': 1", "lambda", "missing", "in s)", "tauStar")]
    [InlineData("'m': 1, 'lamda': 1", "lamda", "did you mean 'lambda'", "in s)")]
    [InlineData("'m': 1, 'lambda': 1, 'tauStar': 1", "tauStar", "not both", "in Pa)")]
    [InlineData("'m': 1, 'tauStar': 0", "tauStar", "out of range", "in Pa)")]
    [InlineData("'m': 1, 'tauStar': '-5*aT'", "tauStar", "out of range", "in Pa)")]
    [InlineData("'m': 1, 'tauStar': '0*aT'", "tauStar", "out of range", "in Pa)")]
    [InlineData("'m': 0, 'lambda': 1", "m", "out of range", "no unit")]
    [InlineData("'m': 1, 'lambda': [1]", "lambda", "found a list", "in s)")]
    public void In_the_shear_block(string keys, string key, params string[] parts) =>
        AssertRefused($"{{{Melt}, 'shear': {{'law': 'cross', {keys}}}}}", $"shear.{key}: ", parts);

    [Theory]
    [InlineData("0.8*at", "at character 5: unknown variable 'at'; did you mean 'aT'")]
    [InlineData("gammaDot", "unknown variable 'gammaDot'")]
    [InlineData("sqr(T)", "did you mean 'sqrt'")]
    [InlineData("0,8*aT", "the decimal sign is '.'")]
    [InlineData("T**2", "a power is written '^'")]
    [InlineData("2 T", "expected an operator")]
    [InlineData("(T", "expected ')'")]
    [InlineData("T)", "closes nothing")]
    [InlineData("min(T)", "two arguments")]
    [InlineData("1.2.3", "not a finite number")]
    [InlineData("", "expected a number")]
    [InlineData("1 - 2", "out of range")]
    [InlineData("1/0", "out of range")]
    [InlineData("-0.8*aT", "out of range in every cell")]
    [InlineData("aT/0", "out of range in every cell")]
    public void In_a_formula(string formula, string cause) => AssertRefused(WithLambda(formula), "shear.lambda: ", cause, "in s)");

    [Theory]
    [InlineData("'limits': {'etaMin': 2, 'etaMax': 1}", "limits.etaMax", "must be above etaMin", "Pa s")]
    [InlineData("'limits': {'TMin': -20}", "limits.TMin", "out of range", "in K")]
    [InlineData("'limits': {'Tmax': 2000}", "limits.Tmax", "did you mean 'TMax'", "in K")]
    [InlineData("'limits': 5", "limits", "expected a block")]
    [InlineData("'density': 0", "density", "out of range", "kg/m^3")]
    [InlineData("'density': '0*T - 5'", "density", "out of range", "kg/m^3")]
    [InlineData("'density': '2400*aT'", "density", "unknown variable", "kg/m^3")]
    [InlineData("'densty': 1", "densty", "did you mean 'density'", "kg/m^3")]
    [InlineData("'future': 1, 'format': 2", "format", "reads format 1, not 2")]
    public void At_the_top_level(string keys, string key, params string[] parts) => AssertRefused($"{{{Melt}, {keys}}}", $"{key}: ", parts);

    [Theory]
    [InlineData("{}", "temperature: missing", "Pa s")]
    [InlineData("{'shear': {'law': 'power-law', 'K': 'fs', 'n': 1}}", "solidFraction: missing", "shear.K needs fs")]
    [InlineData("{'shear': {'law': 'newtonian'}}", "temperature: missing", "eta0")]
    [InlineData("{'temperature': {'law': 'constant', 'eta': 1}, 'limits': {'TMin': 300}}", "limits: ", "no effect", "in K")]
    [InlineData("{'temperature': {'law': 'arrhenius', 'A': 1, 'E': 1}, 'shear': {'law': 'cross', 'm': 1, 'lambda': 'aT'}}", "temperature.TRef: missing", "shear.lambda", "in K")]
    [InlineData(" \n", "the model is empty")]
    [InlineData("[]", "expected a block")]
    [InlineData("{\n'format' 1}", "not valid JSON at line 2, column 10")]
    [InlineData("{} {}", "not valid JSON")]
    [InlineData("{'\\ud800': 1}", "not valid JSON", "escape")]
    public void As_a_whole(string json, string start, params string[] parts) => AssertRefused(json, start, parts);

    [Fact]
    public void Size_and_depth_are_bounded_so_that_no_stack_overflows()
    {
        AssertRefused(new string(' ', 2_000_000), "the model is longer than");
        AssertRefused(new string('[', 100_000), "not valid JSON", "depth");
        AssertRefused(WithLambda(new string('(', 1000)), "shear.lambda: ", "nested more than");
        AssertRefused(WithLambda(new string('1', 5000)), "shear.lambda: ", "5000 characters");
        AssertRefused($"{{'{new string('k', 5000)}': 1}}", "kkk", "unknown key");
    }

    private static string WithLambda(string formula) => $"{{{Melt}, 'shear': {{'law': 'cross', 'm': 1, 'lambda': '{formula}'}}}}";

    private static void AssertRefused(string json, string start, params string[] parts)
    {
        const int LongestInC = 495;
        string message = Assert.Throws<ModelException>(() => ViscosityModel.Parse(json.Replace('\'', '"'))).Message;
        Assert.StartsWith(start, message);
        Assert.All(parts, part => Assert.Contains(part, message));
        Assert.InRange(message.Length, 1, LongestInC);
    }
}
