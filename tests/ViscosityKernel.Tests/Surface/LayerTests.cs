using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ViscosityKernel.Laws;

namespace ViscosityKernel.Tests;

/// <summary>Holds the order of the folders in src/, by what the compiler finds each name in the source to mean.</summary>
public class LayerTests
{
    private const string Core = "ViscosityKernel", OpenCl = "ViscosityKernel.OpenCl", Fitting = "ViscosityKernel.Fitting";

    /// <summary>Each project's folders from the bottom up, "" being its own. A file may use its folder and those before it.</summary>
    private static readonly Dictionary<string, string[]> Order = new()
    {
        [Core] =
        [
            "Basics", "Quantities", "Expressions", "Formulas/Rest", "Formulas", "Keys", "Laws", "ModelFile", "Findings", "Meshes",
            "Evaluation", "Cpu/Lanes", "Cpu/Tables", "Cpu/Passes", "Cpu/Rewriting", "Cpu/Regimes", "Cpu", "",
        ],
        ["ViscosityKernel.Materials"] = ["Data", "Compositions", "Library", "Estimators", "SemiSolids", "Expansion", ""],
        [OpenCl] = ["Driver", "Devices", "Kernels", "Runtime", ""],
        [Fitting] = [""],
        ["ViscosityKernel.Cli"] =
        [
            "Reporting", "Naming", "Commands", "Engines", "DataFiles", "Ranges", "Drawing",
            "Benchmark", "Checking", "Devices", "Estimating", "Evaluating", "Exporting", "Fits", "Importing", "Plotting", "Reference", "",
        ],
    };

    private static readonly Lazy<Source> Sources = new(() => new Source(Path.Combine(Models.Repository, "src")));

    [Fact]
    public void Every_folder_has_its_place() => Assert.Empty(
        Sources.Value.Files.Where(file => !Order[file.Project].Contains(file.Folder)).Select(file => file.Path));

    [Fact]
    public void A_folder_uses_only_those_beneath_it()
    {
        static int Height(SourceFile file) => Array.IndexOf(Order[file.Project], file.Folder);
        AssertNone(use => use.From.Project == use.To.Project && Height(use.To) > Height(use.From));
    }

    [Fact]
    public void The_OpenCL_back_end_knows_a_model_only_as_a_computation() => AssertNone(use =>
        use is { From.Project: OpenCl, To.Project: Core } && use.To.Folder is not ("Basics" or "Quantities" or "Expressions" or "Evaluation" or ""));

    [Fact]
    public void The_fitter_knows_the_CPU_back_end_only_as_an_array_function() => AssertNone(use =>
        use.From.Project == Fitting && use.To.Folder.StartsWith("Cpu", StringComparison.Ordinal) && use.Type != "ArrayFunction");

    [Fact]
    public void A_type_that_is_not_public_has_the_namespace_of_its_folder() => Assert.Empty(Sources.Value.Misplaced);

    private static void AssertNone(Func<Use, bool> isWrong)
    {
        Assert.Contains(Sources.Value.Uses, use => use is { From.Project: Fitting, Type: "ArrayFunction" });
        string[] wrong = [.. Sources.Value.Uses.Where(isWrong).Select(use => $"{use.From.Path} uses {use.Type} of {use.To.Path}")];
        Assert.True(wrong.Length == 0, string.Join('\n', wrong));
    }

    private sealed record SourceFile(string Path)
    {
        public string Project => Path.Split('/')[0];

        public string Folder => string.Join('/', Path.Split('/')[1..^1]);

        public string Namespace => string.Join('.', Path.Split('/')[..^1]);
    }

    private sealed record Use(SourceFile From, string Type, SourceFile To);

    /// <summary>All projects as one compilation. Its errors do not matter, as long as their own types resolve.</summary>
    private sealed class Source
    {
        private const string ImplicitUsings = """
            global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
            global using System.Threading;
            """;

        public Source(string root)
        {
            IEnumerable<string> paths = Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories);
            Files = [.. paths.Select(path => new SourceFile(Path.GetRelativePath(root, path).Replace('\\', '/')))];
            SyntaxTree[] trees = [.. Files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(root, file.Path)), path: file.Path))];
            IEnumerable<string> framework = Directory.EnumerateFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll");
            var compilation = CSharpCompilation.Create(
                "all",
                [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)],
                framework.Select(path => MetadataReference.CreateFromFile(path)),
                new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));

            INamedTypeSymbol[] types = [.. compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()];
            HashSet<string> names = [.. types.Select(type => type.Name)];
            Uses = [.. trees.AsParallel().SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree), names)).Distinct()];
            Misplaced = [.. types
                .Where(type => type is { ContainingType: null, DeclaredAccessibility: not Accessibility.Public })
                .Where(type => type.ContainingNamespace.ToDisplayString() != FileOf(type).Namespace)
                .Select(type => FileOf(type).Path)];
        }

        public SourceFile[] Files { get; }

        public Use[] Uses { get; }

        public string[] Misplaced { get; }

        private static SourceFile FileOf(ISymbol type) => new(type.Locations[0].SourceTree!.FilePath);

        private static IEnumerable<Use> UsesIn(SemanticModel file, HashSet<string> typeNames) =>
            from name in file.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where typeNames.Contains(name.Identifier.Text)
            let meaning = file.GetSymbolInfo(name)
            let type = (meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault()) as INamedTypeSymbol
            where type is { Locations: [{ IsInSource: true }, ..] }
            select new Use(new SourceFile(file.SyntaxTree.FilePath), type.Name, FileOf(type));
    }
}
