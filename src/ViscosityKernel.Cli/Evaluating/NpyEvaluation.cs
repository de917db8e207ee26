using System.Numerics;
using System.Runtime.InteropServices;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>A model over .npy fields, into a .npy file of the same shape and order for each output.</summary>
internal static class NpyEvaluation
{
    /// <summary>Enough to hide the cost of a call to a device. A velocity gradient takes 38 MB at this length.</summary>
    private const int ChunkCells = 1 << 18;

    public static ExitCode Run(Job job, GivenValues[] given, string? output)
    {
        job.Begin([.. given.Select(input => input.Form)]);
        List<NpyField> fields = [];
        try
        {
            foreach (GivenValues input in given.Where(input => input.Uniform is null))
            {
                fields.Add(Open(input));
            }

            fields.ForEach(field => RequireSameCells(fields[0], field));
            Dictionary<QuantityForm, string> files = ChooseFiles(job.Query, output);
            Action<Job, GivenValues[], List<NpyField>, Stream[]> write = fields.All(field => field.IsSingle) ? Write<float> : Write<double>;
            WriteAll([.. job.Query.Outputs.Select(form => files[form])], [], streams => write(job, given, fields, streams));
            job.Announce(files);
        }
        finally
        {
            fields.ForEach(field => field.Dispose());
        }

        return job.Finish();
    }

    /// <summary>Unless the user names its file, the drag beside eta.npy goes to eta.drag.npy.</summary>
    private static Dictionary<QuantityForm, string> ChooseFiles(Query query, string? output)
    {
        if (output is null || output.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            throw new ArgumentException("fields in .npy files need --output, with the name of a .npy file");
        }

        if (query.Files.Values.FirstOrDefault(file => !file.EndsWith(".npy", StringComparison.OrdinalIgnoreCase)) is { } misnamed)
        {
            throw new ArgumentException($"a file of {Query.AlsoFlag} must end in .npy, and '{misnamed}' does not");
        }

        string stem = output.EndsWith(".npy", StringComparison.OrdinalIgnoreCase) ? Path.ChangeExtension(output, null) : output;
        Dictionary<QuantityForm, string> files = new(query.Files) { [query.Outputs[0]] = output };
        foreach (QuantityForm form in query.Outputs)
        {
            files.TryAdd(form, $"{stem}.{form.Quantity.Name}.npy");
        }

        return files.Values.GroupBy(AtomicFile.Target).FirstOrDefault(same => same.Count() > 1) is { } shared
            ? throw new ArgumentException($"two outputs would go to {shared.First()}")
            : files;
    }

    /// <summary>Opens a draft for each path, so that no file is replaced until every cell is written.</summary>
    private static void WriteAll(string[] paths, Stream[] open, Action<Stream[]> write)
    {
        if (open.Length == paths.Length)
        {
            write(open);
            Array.ForEach(open, stream => stream.Flush());
            return;
        }

        AtomicFile.Write(paths[open.Length], stream => WriteAll(paths, [.. open, stream], write));
    }

    private static NpyField Open(GivenValues input) => input.Words switch
    {
        [var path] when File.Exists(path) => new NpyField(input.Form, path),
        [var word] => throw new ArgumentException(
            $"{input.Form.Flag}: '{word}' is neither a number nor a file; for a CSV table, use --input"),
        _ => throw new ArgumentException($"{input.Form.Flag} takes numbers or one .npy file, not '{string.Join(' ', input.Words)}'"),
    };

    private static void RequireSameCells(NpyField first, NpyField other)
    {
        if (!first.Cells.Shape.SequenceEqual(other.Cells.Shape))
        {
            throw new ArgumentException($"the fields differ in shape: {first.Path} has {first.Cells.ShapeText} cells, and {other.Path} has {other.Cells.ShapeText}");
        }

        if (first.Cells.OrderMatters && first.Cells.IsFortran != other.Cells.IsFortran)
        {
            (NpyField fortran, NpyField c) = first.Cells.IsFortran ? (first, other) : (other, first);
            throw new ArgumentException($"{fortran.Path} is in Fortran order and {c.Path} in C order; save the first through numpy.ascontiguousarray");
        }
    }

    private static void Write<T>(Job job, GivenValues[] given, List<NpyField> fields, Stream[] outputs)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        NpyHeader header = fields[0].Cells with { Type = $"{(BitConverter.IsLittleEndian ? '<' : '>')}f{(typeof(T) == typeof(float) ? 4 : 8)}" };
        Array.ForEach(outputs, header.Write);

        var chunk = new Chunk<T>((int)Math.Min(header.Count, ChunkCells), job.Query.Outputs);
        (NpyField Field, T[] Values)[] sources = [.. fields.Select(field => (field, chunk.Add(field.Form)))];
        foreach (GivenValues input in given.Where(input => input.Uniform is not null))
        {
            chunk.AddUniform(input.Form, input.Uniform!);
        }

        while (job.Cells < header.Count)
        {
            long first = job.Cells;
            int count = (int)Math.Min(header.Count - first, ChunkCells);
            foreach ((NpyField field, T[] values) in sources)
            {
                field.Read<T>(values, count);
            }

            job.Evaluate(chunk, count, i => $"cell {header.IndexOf(first + i)}");
            foreach ((Stream output, T[] results) in outputs.Zip(chunk.Results))
            {
                output.Write(MemoryMarshal.AsBytes(results.AsSpan(0, count)));
            }

            job.ShowProgress((double)job.Cells / header.Count);
        }
    }
}
