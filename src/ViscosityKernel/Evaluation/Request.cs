using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Meshes;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Evaluation;

/// <summary>One evaluation as raw memory, which is how the .NET and C interfaces both reach a back end. Arrays go by their quantity's id.</summary>
internal unsafe struct Request
{
    public const int TensorSize = 9, VectorSize = 3;

    // Whether these are given follows from the model, or changes no arithmetic.
    private const ulong SameInEveryVariant =
        1UL << Ids.Temperature | 1UL << Ids.ShearRate | 1UL << Ids.SolidFraction | 1UL << Ids.Viscosity;

    public long Count;
    public Options Options;

    /// <summary>The shear rate's array holds velocity gradient tensors.</summary>
    public bool IsGradient;

    /// <summary>If set, the shear rate's array holds cell velocities, from which this gives the rates.</summary>
    public GaussGradient* Mesh;

    /// <summary>In s, or 0 where the structure is not advanced.</summary>
    public double TimeStep;

    // Only the entries of given arrays mean anything.
    private PerQuantity<nint> arrays;
    private PerQuantity<long> strides;

    /// <summary>The quantities that have an array.</summary>
    public IdSet Given { readonly get; private set; }

    public readonly bool IsSingle { [MethodImpl(Inline.Always)] get => (Options & Options.Single) != 0; }

    public readonly int ElementSize { [MethodImpl(Inline.Always)] get => IsSingle ? sizeof(float) : sizeof(double); }

    public readonly Variant Variant
    {
        [MethodImpl(Inline.Always)]
        get => new(Options, (TimeStep > 0 ? Given.With(Ids.TimeStep) : Given) - new IdSet(SameInEveryVariant));
    }

    /// <summary>The given arrays that are not one number after another.</summary>
    public readonly IdSet Scattered
    {
        [MethodImpl(Inline.Always)]
        get
        {
            IdSet scattered = default;
            foreach (int id in Given)
            {
                scattered = Step(id) == ElementSize ? scattered : scattered.With(id);
            }

            return scattered;
        }
    }

    /// <summary>Null for an array that was not given.</summary>
    public readonly byte* this[int id] { [MethodImpl(Inline.Always)] get => Given.Contains(id) ? (byte*)arrays[id] : null; }

    /// <summary>Makes a request without arrays in place. That is quicker than to clear and copy one, which counts in short calls.</summary>
    [MethodImpl(Inline.Always)]
    public static void Start(out Request request, long count, Options options = Options.None, double timeStep = 0)
    {
        Unsafe.SkipInit(out request);
        request.Count = count;
        request.Options = options;
        request.TimeStep = timeStep;
        request.IsGradient = false;
        request.Mesh = null;
        request.Given = default;
    }

    /// <summary>An array that is known to be given.</summary>
    [MethodImpl(Inline.Always)]
    public readonly byte* ArrayOf(int id) => (byte*)Entry(arrays, id);

    /// <summary>As the caller gave it, for a given array: bytes from one cell to the next, or 0 where cells are consecutive.</summary>
    [MethodImpl(Inline.Always)]
    public readonly long Stride(int id) => Entry(strides, id);

    /// <summary>Bytes from one cell of a given array to the next.</summary>
    [MethodImpl(Inline.Always)]
    public readonly long Step(int id) => Stride(id) != 0 ? Stride(id) : Width(id);

    /// <summary>Bytes in one cell.</summary>
    [MethodImpl(Inline.Always)]
    public readonly long Width(int id) => ElementSize * (id != Ids.ShearRate ? 1 : IsGradient ? TensorSize : Mesh != null ? VectorSize : 1);

    /// <summary>Gives or replaces an array. A null one changes nothing.</summary>
    [MethodImpl(Inline.Always)]
    public void Set(int id, void* array, long stride = 0)
    {
        if (array != null)
        {
            arrays[id] = (nint)array;
            strides[id] = stride;
            Given = Given.With(id);
        }
    }

    public void Remove(int id) => Given = Given.Without(id);

    /// <summary>Gives an array that the caller has named, and so cannot have meant to leave out.</summary>
    public void SetNamed(Quantity quantity, void* array, long stride = 0)
    {
        if (Given.Contains(quantity.Id))
        {
            throw new ArgumentException($"the {quantity.Words} array is given twice");
        }

        if (array == null && Count > 0)
        {
            throw new ArgumentException($"the {quantity.Words} array is named, but has no values");
        }

        Set(quantity.Id, array, stride);
    }

    [MethodImpl(Inline.Always)]
    public void SetFraction(void* solid, void* liquid, long stride = 0)
    {
        if (solid != null && liquid != null)
        {
            throw new ArgumentException("give the solid or the liquid fraction, not both");
        }

        Options |= liquid != null ? Options.LiquidFraction : Options.None;
        Set(Ids.SolidFraction, liquid != null ? liquid : solid, stride);
    }

    [MethodImpl(Inline.Always)]
    public void SetShear(void* shearRate, void* velocityGradient, long stride = 0)
    {
        if (shearRate != null && velocityGradient != null)
        {
            throw new ArgumentException("give the shear rate or the velocity gradient, not both");
        }

        IsGradient = velocityGradient != null;
        Set(Ids.ShearRate, IsGradient ? velocityGradient : shearRate, stride);
    }

    /// <summary>What a message calls a quantity's array.</summary>
    public readonly string NameOf(Quantity quantity) => quantity.Id switch
    {
        Ids.ShearRate when IsGradient => "velocity gradient",
        Ids.ShearRate when Mesh != null => "velocity",
        Ids.SolidFraction when Variant.GivesLiquidFraction => "liquid fraction",
        _ => quantity.Words,
    };

    /// <summary>Without a check of the id, which comes from a set: this is read for each array of each block.</summary>
    [MethodImpl(Inline.Always)]
    private static T Entry<T>(in PerQuantity<T> values, int id) => Unsafe.Add(ref Unsafe.AsRef(in values[0]), (uint)id);
}
