using System.Globalization;
using System.Text;
using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Cli.Reporting;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>A model over the rows of a table, which is copied with one more column for each output.</summary>
internal sealed class CsvEvaluation
{
    /// <summary>Ends a chunk of very wide rows early.</summary>
    private const int ChunkCharacters = 1 << 21;
    private const int BufferSize = 1 << 16;

    private readonly Job job;
    private readonly CsvSource source;
    private readonly FieldFile file;
    private readonly int width;
    private readonly char separator;
    private readonly NumberFormatInfo format;
    private readonly StringBuilder text = new();

    private CsvEvaluation(Job job, CsvSource source)
    {
        (this.job, this.source, file, width) = (job, source, source.File, source.File.Header.Headings.Count);
        format = new NumberFormatInfo { NumberDecimalSeparator = $"{file.DecimalMark ?? '.'}" };

        // A single column shows no separator.
        separator = width > 1 ? file.Separator : file.DecimalMark == ',' ? ';' : ',';
    }

    public static ExitCode Run(Job job, CsvSource source, string? output, TextWriter standardOutput)
    {
        using (source)
        {
            if (output is not null && output.EndsWith(".npy", StringComparison.OrdinalIgnoreCase))
            {
                throw new ArgumentException($"the result of --input is a CSV table, which {output} is no name for");
            }

            Array.ForEach([source.Summary, .. source.Remarks], job.Reporter.Message);
            var evaluation = new CsvEvaluation(job, source);
            if (output is not null)
            {
                AtomicFile.Write(output, stream => evaluation.Write(stream, () => false));
                job.Announce(job.Query.Outputs.ToDictionary(form => form, _ => output));
                return job.Finish();
            }

            // Console.Out makes a system call for every few rows.
            bool isWhole = standardOutput == Console.Out
                ? evaluation.Write(Console.OpenStandardOutput(), () => StandardOutput.IsClosed)
                : evaluation.Write(standardOutput, () => false);
            if (!isWhole)
            {
                return ExitCode.Ok;
            }

            job.Reporter.Message(job.ToString());
            return job.Finish();
        }
    }

    private bool Write(Stream stream, Func<bool> isAbandoned)
    {
        using var writer = new StreamWriter(stream, bufferSize: BufferSize, leaveOpen: true);
        return Write(writer, isAbandoned);
    }

    /// <summary>False if the reader of the output went away before the end.</summary>
    private bool Write(TextWriter writer, Func<bool> isAbandoned)
    {
        WriteHeader(writer);
        var rows = new (int Line, int End)[CsvSource.ChunkRows];
        char[] copied = [];
        while (ReadChunk(rows) is > 0 and int count)
        {
            job.Evaluate(source.Chunk, count, i => $"on line {rows[i].Line}");
            copied = copied.Length >= text.Length ? copied : new char[2 * text.Length];
            text.CopyTo(0, copied, text.Length);
            for (int i = 0, start = 0; i < count; start = rows[i++].End)
            {
                writer.Write(copied.AsSpan(start..rows[i].End));
                WriteResults(writer, i);
            }

            if (isAbandoned())
            {
                return false;
            }

            job.ShowProgress(file.Progress);
        }

        return true;
    }

    private void WriteResults(TextWriter writer, int cell)
    {
        Span<char> digits = stackalloc char[32];
        double[][] results = source.Chunk.Results;
        for (int i = 0; i < results.Length; i++)
        {
            if (i > 0)
            {
                writer.Write(separator);
            }

            results[i][cell].TryFormat(digits, out int length, provider: format);
            writer.Write(digits[..length].Contains(separator) ? $"\"{digits[..length]}\"" : digits[..length]);
        }

        writer.WriteLine();
    }

    /// <summary>An input's own viscosity column stays, and the new one must be told from it.</summary>
    private string NewHeading(QuantityForm output)
    {
        IEnumerable<string> names = Enumerable.Range(2, width).Select(number => $"{output.Words} {number}").Prepend(output.Words);
        return (output with { Words = names.First(name => !file.Header.Headings.Any(heading => heading.IsCalled(name))) }).Heading;
    }

    private void WriteHeader(TextWriter writer)
    {
        FileRow? names = file.Above.LastOrDefault(row => row.Line == file.Header.Line);
        bool inTable = false;
        foreach (FileRow row in file.Above)
        {
            inTable |= row == names;
            text.Clear();
            int cells = inTable ? Math.Max(width, row.Cells.Length) : row.Cells.Length;
            for (int i = 0; i < cells; i++)
            {
                CsvCell.Append(text, row[i], separator);
                text.Append(separator);
            }

            foreach (QuantityForm output in inTable ? job.Query.Outputs : [])
            {
                CsvCell.Append(text, row == names ? NewHeading(output) : "", separator);
                text.Append(separator);
            }

            writer.WriteLine(text.Remove(text.Length - 1, 1));
        }
    }

    /// <summary>Leaves the text of the rows, each up to the place of its result, in <see cref="text"/>.</summary>
    private int ReadChunk((int Line, int End)[] rows)
    {
        text.Clear();
        int count = 0;
        for (; count < rows.Length && text.Length < ChunkCharacters && file.MoveNext(); count++)
        {
            if (file.Width > width)
            {
                throw new ArgumentException($"{source.Path}, line {file.Line}: there are {file.Width} cells, but the first row has {width}");
            }

            source.Store(count);
            for (int i = 0; i < width; i++)
            {
                CsvCell.Append(text, file.Cell(i), separator);
                text.Append(separator);
            }

            rows[count] = (file.Line, text.Length);
        }

        return count;
    }
}
