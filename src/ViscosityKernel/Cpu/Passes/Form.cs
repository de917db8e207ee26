using System.Runtime.CompilerServices;
using ViscosityKernel.Basics;
using ViscosityKernel.Cpu.Lanes;

namespace ViscosityKernel.Cpu.Passes;

/// <summary>What a copy of <see cref="Pass{V, TFirst, TSecond, TForm}"/> is compiled for, besides its primitives.</summary>
internal interface IForm
{
    /// <summary>It limits, checks and stores the viscosity.</summary>
    static abstract bool IsFinal { get; }

    /// <inheritdoc cref="PassShape.IsBare"/>
    static abstract bool IsBare { get; }

    /// <summary>It serves <see cref="Arithmetic.Fast"/>.</summary>
    static abstract bool FewDigits { get; }
}

internal readonly struct Yes;

internal readonly struct No;

internal readonly struct Form<TFinal, TBare, TFewDigits> : IForm
{
    public static bool IsFinal { [MethodImpl(Inline.Always)] get => typeof(TFinal) == typeof(Yes); }

    public static bool IsBare { [MethodImpl(Inline.Always)] get => typeof(TBare) == typeof(Yes); }

    public static bool FewDigits { [MethodImpl(Inline.Always)] get => typeof(TFewDigits) == typeof(Yes); }
}
