using System.Runtime.InteropServices;
using ViscosityKernel.Evaluation;

namespace ViscosityKernel.Native;

// The types of viscosity_kernel.h, which documents them.
internal enum Status
{
    Ok,
    BadCells,
    InvalidModel,
    InvalidArgument,
    Unavailable,
    OutOfMemory,
    InternalError,
}

[Flags]
internal enum Traits : uint
{
    NeedsTemperature = 1,
    NeedsShearRate = 2,
    HasDensity = 4,
    NeedsSolidFraction = 8,
}

[Flags]
internal enum FieldFlags : uint
{
    Single = Options.Single,
    Kinematic = Options.Kinematic,
    All = Single | Kinematic,
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscError
{
    public const int Capacity = 496;

    public long BadCells, FirstBadCell;
    public fixed byte Message[Capacity];
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscFinding
{
    public const int FirstSize = 1024, Capacity = 1016;

    public uint Size;
    public FindingKind Kind;
    public fixed byte Message[Capacity];
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscQuantity
{
    public const int FirstSize = 136, Capacity = 64;

    public uint Size;
    public QuantityRole Role;
    public fixed byte Name[Capacity], Unit[Capacity];
}

[StructLayout(LayoutKind.Sequential)]
internal struct ViscRange
{
    public const int FirstSize = 32;

    public uint Size;
    public double LowestTemperature, HighestTemperature, HighestShearRate;
}

internal enum ViscBackend
{
    Cpu,
    OpenCl,
    Auto,
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscEngineOptions
{
    public const int FirstSize = 8;

    public uint Size;
    public int MaxThreads;
    public ViscBackend Backend;
    public byte* Device;
    public long MaxDeviceBytes;
    public nint Queue;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscDevice
{
    public const int FirstSize = 296, TypeCapacity = 16, NameCapacity = 128;

    public uint Size;
    public int HasDouble, SharesHostMemory;
    public long MemoryBytes;
    public fixed byte Type[TypeCapacity], Name[NameCapacity], Platform[NameCapacity];
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscInput
{
    public byte* Name;
    public void* Values;
    public long Stride;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscOutput
{
    public byte* Name;
    public void* Values;
    public long Stride;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscFields
{
    public const int FirstSize = 48;

    public uint Size;
    public FieldFlags Flags;
    public long Count;
    public void* Temperature, ShearRate, VelocityGradient, Viscosity;
    public void* SolidFraction, LiquidFraction;
    public void* Stress, DerivativeByShearRate, DerivativeByTemperature, DerivativeBySolidFraction;
    public long TemperatureStride, ShearStride, FractionStride, ViscosityStride, StressStride;
    public long ByShearRateStride, ByTemperatureStride, BySolidFractionStride;
    public ViscInput* Inputs;
    public ViscOutput* Outputs;
    public int InputCount, OutputCount;
    public double TimeStep;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscMeshAddressing
{
    public const int FirstSize = 40;

    public uint Size;
    public int Cells, InternalFaces, BoundaryFaces;
    public int* Owner, Neighbour, BoundaryCells;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ViscMeshFields
{
    public const int FirstSize = 64;

    public uint Size;
    public double* Velocity, Volumes, Areas, Weights, BoundaryAreas, BoundaryVelocity, BoundaryCellGradient;
}
