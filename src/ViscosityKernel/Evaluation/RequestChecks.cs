using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.ModelFile;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Evaluation;

/// <summary>Refuses a wrong request before anything is written, so that a refused call loses nothing.</summary>
internal static unsafe class RequestChecks
{
    private const long MostCells = long.MaxValue / (Request.TensorSize * sizeof(double));

    // In s. It leaves a float room to multiply, and any structure reaches its equilibrium long before.
    private const double LongestTimeStep = 1e30;

    public static void Run(in Request request, Signature model)
    {
        if ((request.Options & Options.Kinematic) != 0 && !model.HasDensity)
        {
            throw new ModelException(ModelDefinition.DensityKey.Name, "missing (in kg/m^3), and kinematic viscosity needs it");
        }

        if (request.Count is < 0 or > MostCells)
        {
            throw new ArgumentException($"the cell count is {request.Count}");
        }

        if (request.TimeStep is not (>= 0 and <= LongestTimeStep))
        {
            throw new ArgumentException($"the time step is {request.TimeStep} s; it must be finite, from 0 to {LongestTimeStep} s");
        }

        if (request.Count == 0)
        {
            return;
        }

        CheckQuantities(request, model);
        foreach (int id in request.Given)
        {
            if (request.Stride(id) != 0)
            {
                CheckStride(request, model.Table[id]);
            }
        }

        foreach (int output in request.Given.Outputs)
        {
            foreach (int other in request.Given.Before(output))
            {
                if (Overlap(request, output, other))
                {
                    throw OverlapError(request, model.Table[output], model.Table[other]);
                }
            }
        }
    }

    public static void RefuseStrides(in Request request, Signature model, string cause)
    {
        foreach (int id in request.Given)
        {
            if (request.Step(id) != request.Width(id))
            {
                throw new ArgumentException($"the {request.NameOf(model.Table[id])} array has a stride, but {cause}");
            }
        }
    }

    [MethodImpl(Inline.Always)]
    private static void CheckQuantities(in Request request, Signature model)
    {
        IdSet given = request.Given, missing = model.Needed.With(Ids.Viscosity) - given;
        if (!missing.IsEmpty)
        {
            throw MissingError(request, model.Table[missing.First]);
        }

        if (given.Contains(Ids.Stress) && !given.Contains(Ids.ShearRate))
        {
            throw new ArgumentException("the shear rate array is missing, and the stress needs it");
        }

        IdSet unread = given.Inputs.Without(Ids.Temperature).Without(Ids.ShearRate) - model.Read;
        if (!unread.IsEmpty)
        {
            throw UnreadError(request, model.Table.Inputs[unread.First]);
        }

        if (request.TimeStep > 0 && !given.Contains(QuantityTable.Structure.Id))
        {
            throw new ArgumentException(model.Read.Contains(Ids.TimeStep)
                ? "the structure array is missing, and a time step advances it"
                : "the time step would have no effect: the model has no thixotropy block");
        }

        IdSet further = given.Outputs.Without(Ids.Viscosity);
        if (!further.IsEmpty && further - model.Offered is { IsEmpty: false } lacking)
        {
            throw LackError(model, (OutputQuantity)model.Table[lacking.First]);
        }
    }

    private static void CheckStride(in Request request, Quantity quantity)
    {
        long stride = request.Stride(quantity.Id), width = request.Width(quantity.Id);
        if (stride < width || stride % request.ElementSize != 0 || stride > long.MaxValue / request.Count)
        {
            throw new ArgumentException(
                $"the {request.NameOf(quantity)} array has a stride of {stride} bytes; "
                + $"give 0, or a multiple of {request.ElementSize} from {width} up");
        }
    }

    [MethodImpl(Inline.Always)]
    private static bool Overlap(in Request request, int output, int other)
    {
        byte* written = request.ArrayOf(output), read = request.ArrayOf(other);
        long step = request.Step(output), otherStep = request.Step(other), last = request.Count - 1;
        long width = request.Width(output), otherWidth = request.Width(other);
        if (written + last * step + width <= read || read + last * otherStep + otherWidth <= written)
        {
            return false;
        }

        // Members of one array of structs share a stride, and lie side by side within it.
        long offset = ((written - read) % step + step) % step;
        bool interleaved = offset >= otherWidth && offset + width <= step;
        bool inPlace = written == read && width == otherWidth && !Ids.IsOutput(other);
        return step != otherStep || !(interleaved || inPlace);
    }

    private static ArgumentException MissingError(in Request request, Quantity quantity) =>
        new($"the {request.NameOf(quantity)} array is missing, and this model needs it");

    private static ArgumentException UnreadError(in Request request, InputQuantity input)
    {
        string cause = input == QuantityTable.SolidFraction
            ? "the model's solidFraction law is not \"field\""
            : $"nothing in the model reads {input.Symbol}";
        return new($"the {request.NameOf(input)} array would have no effect: {cause}");
    }

    private static ArgumentException LackError(Signature model, OutputQuantity output) =>
        new($"this model gives no {output.Words}: {model.Lack(output)}");

    private static ArgumentException OverlapError(in Request request, Quantity output, Quantity other) => new(
        $"the {request.NameOf(output)} array overlaps the {request.NameOf(other)} array; "
        + "an output may only be the very same array as an input");
}
