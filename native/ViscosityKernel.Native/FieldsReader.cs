using System.Runtime.InteropServices;
using System.Text.Unicode;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Native;

/// <summary>Turns a caller's <c>visc_fields</c> into a request, without allocating.</summary>
internal static unsafe class FieldsReader
{
    // No quantity has a longer name, however it is spelt, so the rest need not be read.
    private const int LongestName = 2 * ViscQuantity.Capacity;

    public static void Read(ViscFields* given, Signature model, out Request request)
    {
        ViscFields fields = Arguments.Sized(given, ViscFields.FirstSize, "fields");
        if ((fields.Flags & ~FieldFlags.All) != 0)
        {
            throw new ArgumentException($"fields->flags is {(uint)fields.Flags}, which has bits that this release does not know");
        }

        Request.Start(out request, fields.Count, (Options)fields.Flags, fields.TimeStep);
        request.Set(Ids.Temperature, fields.Temperature, fields.TemperatureStride);
        request.SetShear(fields.ShearRate, fields.VelocityGradient, fields.ShearStride);
        request.SetFraction(fields.SolidFraction, fields.LiquidFraction, fields.FractionStride);
        request.Set(Ids.Viscosity, fields.Viscosity, fields.ViscosityStride);
        request.Set(Ids.Stress, fields.Stress, fields.StressStride);
        request.Set(Ids.DerivativeBy(Ids.ShearRate), fields.DerivativeByShearRate, fields.ByShearRateStride);
        request.Set(Ids.DerivativeBy(Ids.Temperature), fields.DerivativeByTemperature, fields.ByTemperatureStride);
        request.Set(Ids.DerivativeBy(Ids.SolidFraction), fields.DerivativeBySolidFraction, fields.BySolidFractionStride);
        if (fields.InputCount != 0 || fields.OutputCount != 0)
        {
            ReadNamed(fields, model, ref request);
        }
    }

    private static void ReadNamed(in ViscFields fields, Signature model, ref Request request)
    {
        Span<char> room = stackalloc char[LongestName];
        foreach (ViscInput input in List(fields.Inputs, fields.InputCount, "input"))
        {
            request.SetNamed(model.Input(Name(input.Name, room)), input.Values, input.Stride);
        }

        foreach (ViscOutput output in List(fields.Outputs, fields.OutputCount, "output"))
        {
            request.SetNamed(model.Output(Name(output.Name, room)), output.Values, output.Stride);
        }
    }

    private static ReadOnlySpan<T> List<T>(T* first, int count, string kind)
        where T : unmanaged =>
        count < 0 ? throw new ArgumentException($"fields->{kind}_count is {count}")
        : count > 0 && first == null ? throw new ArgumentException($"fields->{kind}s is NULL, but fields->{kind}_count is {count}")
        : new(first, count);

    private static ReadOnlySpan<char> Name(byte* name, Span<char> room)
    {
        Arguments.NotNull(name, "the name of an input or output");
        Utf8.ToUtf16(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(name), room, out _, out int length);
        return room[..length];
    }
}
