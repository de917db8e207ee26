namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>Makes one device behave as others do, so that every path can be tested on it.</summary>
internal sealed class Overrides
{
    /// <summary>Cells per work-item.</summary>
    public int? Width { get; init; }

    public bool? SharesHostMemory { get; init; }

    public bool? HasDouble { get; init; }

    /// <summary>Appended to a kernel's source when it is built.</summary>
    public string? ExtraSource { get; set; }

    /// <summary>Asked before each allocation.</summary>
    public Func<bool>? FailsAllocation { get; set; }
}
