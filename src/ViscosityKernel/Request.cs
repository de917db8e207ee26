using System.Runtime.CompilerServices;

namespace ViscosityKernel;

/// <summary>One evaluation as raw memory, which is how the .NET and C interfaces both reach a back end.</summary>
internal unsafe struct Request
{
    public const int TensorSize = 9;

    public long Count;
    public Variant Variant;

    /// <summary>The shear rate's array holds velocity gradient tensors.</summary>
    public bool IsGradient;

    /// <summary>
    /// Set if these are one regime's cells, packed together. Every array then goes on for one vector after its last cell, and an input
    /// repeats that cell there.
    /// </summary>
    public Cpu.Regimes.Lookahead* Packed;

    /// <summary>If set, the shear rate's array holds cell velocities, from which this gives the rates.</summary>
    public GaussGradient* Mesh;

    /// <summary>Zero for an array that was not given.</summary>
    public PerField<nint> Arrays;

    /// <summary>Bytes from one cell to the next, or 0 where cells are consecutive.</summary>
    public PerField<long> Strides;

    public readonly int ElementSize => (Variant & Variant.Single) != 0 ? sizeof(float) : sizeof(double);

    public readonly byte* this[Field field] => (byte*)Arrays[(int)field];

    public static bool IsOutput(Field field) => field >= Field.Viscosity;

    /// <summary>Bytes from one cell to the next.</summary>
    [MethodImpl(Cpu.Inline.Always)]
    public readonly long Step(Field field) => Strides[(int)field] != 0 ? Strides[(int)field] : Width(field);

    /// <summary>Bytes in one cell.</summary>
    [MethodImpl(Cpu.Inline.Always)]
    public readonly long Width(Field field) => ElementSize * (field != Field.ShearRate ? 1 : IsGradient ? TensorSize : Mesh != null ? 3 : 1);

    public readonly void RefuseStrides(string cause)
    {
        for (Field field = 0; (int)field < PerField<nint>.Length; field++)
        {
            if (this[field] != null && Step(field) != Width(field))
            {
                throw new ArgumentException($"the {NameOf(field)} array has a stride, but {cause}");
            }
        }
    }

    public void Set(Field field, void* array)
    {
        Arrays[(int)field] = (nint)array;
        Variant |= field > Field.Viscosity && array != null ? Computation.BitOf(field) : Variant.None;
    }

    public void SetFraction(void* solid, void* liquid)
    {
        if (solid != null && liquid != null)
        {
            throw new ArgumentException("give the solid or the liquid fraction, not both");
        }

        Variant |= liquid != null ? Variant.LiquidFraction : Variant.None;
        Set(Field.SolidFraction, liquid != null ? liquid : solid);
    }

    public void SetShear(void* shearRate, void* velocityGradient)
    {
        if (shearRate != null && velocityGradient != null)
        {
            throw new ArgumentException("give the shear rate or the velocity gradient, not both");
        }

        IsGradient = velocityGradient != null;
        Set(Field.ShearRate, IsGradient ? velocityGradient : shearRate);
    }

    /// <summary>Throws before anything is written, so that a refused call loses nothing.</summary>
    public readonly void Validate(ViscosityModel model)
    {
        if ((Variant & Variant.Kinematic) != 0 && !model.HasDensity)
        {
            throw new ModelException(ModelFile.ModelDefinition.DensityKey.Name, "missing (in kg/m^3), and kinematic viscosity needs it");
        }

        if (Count is < 0 or > long.MaxValue / (TensorSize * sizeof(double)))
        {
            throw new ArgumentException($"the cell count is {Count}");
        }

        if (Count == 0)
        {
            return;
        }

        Require(Field.Temperature, model.NeedsTemperature);
        Require(Field.ShearRate, model.NeedsShearRate || this[Field.Stress] != null);
        Require(Field.SolidFraction, model.NeedsSolidFraction);
        if (this[Field.SolidFraction] != null && !model.NeedsSolidFraction)
        {
            throw new ArgumentException($"the {NameOf(Field.SolidFraction)} array would have no effect: the model's solidFraction law is not \"field\"");
        }

        Require(Field.Viscosity, true);
        for (Field field = 0; (int)field < PerField<nint>.Length; field++)
        {
            if (Strides[(int)field] is not 0 and long stride && this[field] != null && (stride < Width(field) || stride % ElementSize != 0 || stride > long.MaxValue / Count))
            {
                throw new ArgumentException($"the {NameOf(field)} array has a stride of {stride} bytes; give 0, or a multiple of {ElementSize} from {Width(field)} up");
            }
        }

        for (Field output = Field.Viscosity; (int)output < PerField<nint>.Length; output++)
        {
            for (Field other = 0; other < output && this[output] != null; other++)
            {
                RefuseOverlap(output, other);
            }
        }
    }

    public readonly string NameOf(Field field) => field switch
    {
        Field.Temperature => "temperature",
        Field.ShearRate => IsGradient ? "velocity gradient" : Mesh != null ? "velocity" : "shear rate",
        Field.SolidFraction => (Variant & Variant.LiquidFraction) != 0 ? "liquid fraction" : "solid fraction",
        Field.Viscosity => "viscosity",
        Field.Stress => "stress",
        Field.DerivativeByShearRate => "derivative by shear rate",
        Field.DerivativeByTemperature => "derivative by temperature",
        _ => "derivative by solid fraction",
    };

    private readonly void Require(Field field, bool needed)
    {
        if (needed && this[field] == null)
        {
            throw new ArgumentException($"the {NameOf(field)} array is missing, and this model needs it");
        }
    }

    private readonly void RefuseOverlap(Field output, Field other)
    {
        byte* written = this[output], read = this[other];
        if (read == null || written + (Count - 1) * Step(output) + Width(output) <= read || read + (Count - 1) * Step(other) + Width(other) <= written)
        {
            return;
        }

        // Members of one array of structs share a stride, and lie side by side within it.
        long step = Step(output), offset = ((written - read) % step + step) % step;
        bool interleaved = offset >= Width(other) && offset + Width(output) <= step;
        bool inPlace = written == read && Width(output) == Width(other) && !IsOutput(other);
        if (step != Step(other) || !(interleaved || inPlace))
        {
            throw new ArgumentException($"the {NameOf(output)} array overlaps the {NameOf(other)} array; an output may only be the very same array as an input");
        }
    }
}
