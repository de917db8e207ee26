using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using ViscosityKernel.Cli.Naming;
using ViscosityKernel.Evaluation;

namespace ViscosityKernel.Cli.Evaluating;

/// <summary>One input in a .npy file, read chunk by chunk.</summary>
internal sealed class NpyField : IDisposable
{
    private readonly FileStream stream;
    private readonly string kind;
    private readonly int valueSize;
    private readonly bool isSwapped;
    private readonly long firstByte;
    private byte[] bytes = [];
    private long cellsRead;

    public NpyField(QuantityForm form, string path)
    {
        (Form, Path) = (form, path);
        stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, bufferSize: 0);
        try
        {
            NpyHeader header = NpyHeader.Read(stream);
            kind = header.Type.TrimStart('<', '>', '|', '=');
            valueSize = kind is "f2" or "f4" or "f8" or ['i' or 'u', '1' or '2' or '4' or '8'] ? kind[1] - '0'
                : throw new InvalidDataException($"holds values of dtype '{header.Type}'; save it as float64, float32 or integers");
            isSwapped = header.Type[0] == (BitConverter.IsLittleEndian ? '>' : '<');
            Cells = form.Width == 1 ? header : header with { Shape = WithoutTensor(header) };
            if (stream.CanSeek)
            {
                firstByte = stream.Position;
                CheckLength(header, stream.Length - firstByte);
            }
            else if (IsInPlanes)
            {
                throw new InvalidDataException("is a pipe, but a velocity gradient in Fortran order must be a file");
            }
        }
        catch (Exception failure) when (failure is InvalidDataException or EndOfStreamException)
        {
            stream.Dispose();
            throw new ArgumentException($"{path} {(failure is EndOfStreamException ? "is cut short within its header" : failure.Message)}");
        }
    }

    public QuantityForm Form { get; }

    public string Path { get; }

    /// <summary>The file's header, without the axes of a tensor.</summary>
    public NpyHeader Cells { get; }

    public bool IsSingle => kind is "f2" or "f4";

    /// <summary>In Fortran order, each component of a tensor is a whole field.</summary>
    private bool IsInPlanes => Cells.IsFortran && Form.Width > 1;

    public void Dispose() => stream.Dispose();

    /// <summary>Reads the next <paramref name="count"/> cells.</summary>
    public void Read<T>(Span<T> values, int count)
        where T : unmanaged, INumberBase<T>
    {
        if (IsInPlanes)
        {
            for (int component = 0; component < Form.Width; component++)
            {
                stream.Position = firstByte + (component * Cells.Count + cellsRead) * valueSize;
                Convert(ReadValues(count), values[component..], Form.Width);
            }
        }
        else
        {
            Convert(ReadValues(count * Form.Width), values, 1);
        }

        cellsRead += count;
    }

    private static long[] WithoutTensor(NpyHeader header) => header.Shape switch
    {
        [.. var cells, 3, 3] => cells,
        [.. var cells, Request.TensorSize] => cells,
        _ => throw new InvalidDataException($"has shape {header.ShapeText}, but that of a velocity gradient ends in 3, 3 or in 9"),
    };

    private static void Convert<TFile, T>(ReadOnlySpan<byte> source, Span<T> values, int step)
        where TFile : unmanaged, INumberBase<TFile>
        where T : unmanaged, INumberBase<T>
    {
        ReadOnlySpan<TFile> stored = MemoryMarshal.Cast<byte, TFile>(source);
        for (int i = 0; i < stored.Length; i++)
        {
            values[i * step] = T.CreateTruncating(stored[i]);
        }
    }

    private void Convert<T>(ReadOnlySpan<byte> source, Span<T> values, int step)
        where T : unmanaged, INumberBase<T>
    {
        Action<ReadOnlySpan<byte>, Span<T>, int> convert = kind switch
        {
            "f8" => Convert<double, T>,
            "f4" => Convert<float, T>,
            "f2" => Convert<Half, T>,
            "i8" => Convert<long, T>,
            "i4" => Convert<int, T>,
            "i2" => Convert<short, T>,
            "i1" => Convert<sbyte, T>,
            "u8" => Convert<ulong, T>,
            "u4" => Convert<uint, T>,
            "u2" => Convert<ushort, T>,
            _ => Convert<byte, T>,
        };
        convert(source, values, step);
    }

    private void CheckLength(NpyHeader header, long length)
    {
        long expected = header.Count * valueSize;
        if (length != expected)
        {
            throw new InvalidDataException(
                $"{(length < expected ? "is cut short" : "holds more than one array")}: shape {header.ShapeText} takes {expected} bytes, and it has {length}");
        }
    }

    private Span<byte> ReadValues(int count)
    {
        if (bytes.Length < count * valueSize)
        {
            bytes = new byte[count * valueSize];
        }

        Span<byte> read = bytes.AsSpan(0, count * valueSize);
        if (stream.ReadAtLeast(read, read.Length, throwOnEndOfStream: false) < read.Length)
        {
            throw new ArgumentException($"{Path} is cut short: it ends before the last of its {Cells.Count} cells");
        }

        switch (isSwapped ? valueSize : 1)
        {
            case sizeof(short):
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, short>(read), MemoryMarshal.Cast<byte, short>(read));
                break;
            case sizeof(int):
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, int>(read), MemoryMarshal.Cast<byte, int>(read));
                break;
            case sizeof(long):
                BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, long>(read), MemoryMarshal.Cast<byte, long>(read));
                break;
        }

        return read;
    }
}
