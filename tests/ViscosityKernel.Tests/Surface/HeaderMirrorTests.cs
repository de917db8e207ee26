using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ViscosityKernel.Native;

namespace ViscosityKernel.Tests;

/// <summary>Abi.cs against tests/surface/header.txt, which the surface step holds to the C header.</summary>
public class HeaderMirrorTests
{
    private static readonly string[][] Listing = [.. File.ReadLines(Models.PathOf("surface/header.txt")).Select(line => line.Split(' '))];

    [Fact]
    public void Every_struct_has_the_layout_of_the_header() => AssertSame(
        Listing.Where(line => line[0] == "member").Select(line => Member(line[1], line[2], Number(line[4]), Number(line[6]))),
        typeof(ViscError).Assembly.GetTypes()
            .Where(type => type is { Namespace: "ViscosityKernel.Native", IsLayoutSequential: true, IsNested: false })
            .SelectMany(type => type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic))
            .Select(Member));

    [Fact]
    public void Every_constant_has_the_value_of_the_header() => AssertSame(
        Listing.Where(line => line[0] == "constant").Select(line => $"{Plain(line[1])} = {line[2]}"),
        [
            .. Constants<Status>("visc"), .. Constants<Traits>("visc"), .. Constants<FieldFlags>("visc"),
            .. Constants<ViscBackend>("viscbackend"), .. Constants<FindingKind>("viscfinding"), .. Constants<QuantityRole>("viscrole"),
        ]);

    // A host that was compiled against the first header passes these sizes for ever.
    [Fact]
    public void The_smallest_accepted_sizes_stay() => Assert.Equal<int>(
        [1024, 32, 8, 296, 48, 40, 64, 136],
        [
            ViscFinding.FirstSize, ViscRange.FirstSize, ViscEngineOptions.FirstSize, ViscDevice.FirstSize, ViscFields.FirstSize,
            ViscMeshAddressing.FirstSize, ViscMeshFields.FirstSize, ViscQuantity.FirstSize,
        ]);

    private static void AssertSame(IEnumerable<string> header, IEnumerable<string> mirror) => Assert.True(
        header.ToHashSet().SetEquals(mirror),
        $"""
        An addition goes into viscosity_kernel.h, Abi.cs and tests/surface/header.txt; `tests/run surface` prints its lines.
        Only in the listing: {string.Join("; ", header.Except(mirror))}
        Only in Abi.cs: {string.Join("; ", mirror.Except(header))}
        """);

    private static string Member(FieldInfo field)
    {
        Type owner = field.DeclaringType!;
        return Member(owner.Name, field.Name, (int)Marshal.OffsetOf(owner, field.Name), RuntimeHelpers.SizeOf(field.FieldType.TypeHandle));
    }

    private static IEnumerable<string> Constants<T>(string prefix)
        where T : struct, Enum =>
        Enum.GetNames<T>().Where(name => name != nameof(FieldFlags.All)).Select(name => $"{prefix}{Plain(name)} = {Enum.Parse<T>(name):D}");

    private static string Member(string owner, string name, int offset, int bytes) => $"{Plain(owner)}.{Plain(name)}, {bytes} bytes at {offset}";

    private static string Plain(string name) => name.Replace("_", "").ToLowerInvariant();

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
