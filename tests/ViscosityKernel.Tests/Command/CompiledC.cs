using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ViscosityKernel.Tests;

/// <summary>Exported source, which must compile as C and as C++ without a warning.</summary>
internal static class CompiledC
{
    private static readonly string[] Strict =
        ["-pedantic", "-Wall", "-Wextra", "-Wshadow", "-Wconversion", "-Wmissing-declarations", "-Werror"];

    /// <summary>Returns a library, which the caller frees.</summary>
    public static nint Load(DirectoryInfo folder, string source)
    {
        File.WriteAllText(Path.Combine(folder.FullName, "all.c"), source);
        Compile(folder, "gcc", ["-std=c99", "-O1", .. Strict, "-shared", "-fPIC", "all.c", "-o", "all.so", "-lm"]);
        Compile(folder, "g++", ["-std=c++11", .. Strict, "-fsyntax-only", "-x", "c++", "all.c"]);
        return NativeLibrary.Load(Path.Combine(folder.FullName, "all.so"));
    }

    private static void Compile(DirectoryInfo folder, string compiler, string[] arguments)
    {
        var start = new ProcessStartInfo(compiler, arguments) { WorkingDirectory = folder.FullName, RedirectStandardError = true };
        using Process process = Process.Start(start)!;
        string complaints = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0 && complaints.Length == 0, complaints);
    }
}
