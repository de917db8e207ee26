using System.Globalization;
using ViscosityKernel.Expressions;

namespace ViscosityKernel.OpenCl.Kernels;

/// <summary>The types and functions that every kernel of one precision and width starts with.</summary>
internal static class Prelude
{
    public static string For(KernelShape shape)
    {
        (string real, string word, string mask) = shape.IsSingle ? ("float", "uint", "int") : ("double", "ulong", "long");
        string wide = shape.Width == 1 ? "" : $"{shape.Width}";
        var x = new Code("x");
        string polynomials = $$"""
            V exp2_slope(V x) { return {{(shape.IsSingle ? Polynomials.Exp2Single(x) : Polynomials.Exp2Double(x)).Text}}; }
            V log2_slope(V x) { return {{(shape.IsSingle ? Polynomials.Log2Single(x) : Polynomials.Log2Double(x)).Text}}; }
            V share_gone(V x) { return {{Relaxation.Gone(x).Text}}; }
            """;

        // Without contraction a cell's bits do not depend on what the compiler does with its lane.
        return $"""
            {(shape.IsSingle ? "" : "#pragma OPENCL EXTENSION cl_khr_fp64 : enable")}
            #pragma OPENCL FP_CONTRACT OFF
            #define SINGLE {(shape.IsSingle ? 1 : 0)}
            #define WIDTH {shape.Width}
            #define WIDE(name) name{(wide.Length > 0 ? "##" : "")}{wide}
            #define LITERAL(digits) (V)(digits{(shape.IsSingle ? "##f" : "")})
            #define AS_V as_{real}{wide}
            #define AS_BITS as_{word}{wide}
            #define SOFTPLUS_LINEAR_FROM {(int)Functions.SoftplusLinearFrom}
            #define SERIES_FROM {Code.Of(Relaxation.SeriesFrom).Text}
            #define INPUTS {shape.Given.Inputs.Count}
            #define COUNT_WORD {BadCellLog.CountWord}
            #define LOWEST_WORD {BadCellLog.LowestWord}
            #define WRITTEN_WORD {BadCellLog.WrittenWord}
            #define FIRST_CAUSE_WORD {BadCellLog.FirstCauseWord}
            #define FIRST_ENTRY_WORD {BadCellLog.FirstEntryWord}
            #define ENTRY_WORDS {BadCellLog.EntryWords(shape)}
            #define LOG_ENTRIES {BadCellLog.Entries(shape)}
            typedef {real} real;
            typedef {word} word;
            typedef {real}{wide} V;
            typedef {word}{wide} BITS;
            typedef {(shape.Width == 1 ? "int" : mask + wide)} MASK;
            {polynomials}
            {Read("cells.cl")}
            {Read("operations.cl")}
            {Read("bad_cells.cl")}
            """;
    }

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Prelude).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>Makes the kernel's polynomials write themselves as OpenCL C.</summary>
    private readonly record struct Code(string Text) : IMulAdd<Code>
    {
        public static Code operator *(Code x, Code y) => new($"({x.Text} * {y.Text})");

        public static Code Of(double constant) => new($"LITERAL({constant.ToString("e16", CultureInfo.InvariantCulture)})");

        public static Code MulAdd(Code x, Code y, Code z) => new($"fma({x.Text}, {y.Text}, {z.Text})");
    }
}
