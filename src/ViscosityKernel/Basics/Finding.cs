namespace ViscosityKernel;

/// <summary>What a finding is about. The numbers never change, and later releases may add kinds.</summary>
public enum FindingKind
{
    /// <summary>No finding has this kind.</summary>
    None = 0,

    /// <summary>Stress falls as shear rate rises, so a flow has no unique solution.</summary>
    FallingStress = 1,

    /// <summary>A temperature looks like °C, where kelvin is expected.</summary>
    LooksLikeCelsius = 2,

    /// <summary>A viscosity looks like mPa s, where Pa s is expected.</summary>
    LooksLikeMillipascalSeconds = 3,

    /// <summary>A law, a table or a parameter is used outside its range.</summary>
    OutsideRange = 4,

    /// <summary>The model gives a viscosity that the material cannot have.</summary>
    Implausible = 5,
}

/// <summary>A doubt about a valid model.</summary>
public sealed class Finding
{
    internal Finding(FindingKind kind, string message) => (Kind, Message) = (kind, message);

    /// <summary>What it is about.</summary>
    public FindingKind Kind { get; }

    /// <summary>The key concerned, the cause and the remedy.</summary>
    public string Message { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
