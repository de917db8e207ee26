using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Expressions;

/// <summary>The constants of exp2 and log2, as literals, which the compiler keeps in registers. Written by tools/fit_polynomials.py.</summary>
internal static class Polynomials
{
    /// <summary>2^r = 1 + r P(r) on [-0.5, 0.5]. P's worst relative error is 1.4e-15, at -0.5.</summary>
    [MethodImpl(Inline.Always)]
    public static V Exp2Double<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V square = x * x, sum = V.MulAdd(V.Of(7.070977866508138e-09), x, V.Of(1.0205905413765595e-07));
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(1.3215451633221434e-06), x, V.Of(1.5252672924850737e-05)));
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.00015403530424776529), x, V.Of(0.0013333558200794592)));
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.009618129107618665), x, V.Of(0.05550410866465167)));
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.24022650695910075), x, V.Of(0.6931471805599462)));
        return sum;
    }

    /// <summary>log2((1 + s)/(1 - s)) = s P(s^2), s^2 on [0, 0.02944]. P's worst relative error is 1.7e-16, at 0.02944.</summary>
    [MethodImpl(Inline.Always)]
    public static V Log2Double<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V square = x * x, sum = V.Of(0.2429160853987535);
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.2614442493522915), x, V.Of(0.32061638813224547)));
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.4121984020482752), x, V.Of(0.5770780172463286)));
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.9617966939243345), x, V.Of(2.885390081777927)));
        return sum;
    }

    /// <summary>2^r = 1 + r P(r) on [-0.03125, 0.03125]. P's worst relative error is 6.5e-16, at -0.03125.</summary>
    [MethodImpl(Inline.Always)]
    public static V Exp2NarrowDouble<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V sum = V.Of(0.00015403723980749256);
        sum = V.MulAdd(sum, x, V.Of(0.0013333781576784268));
        sum = V.MulAdd(sum, x, V.Of(0.009618129106919537));
        sum = V.MulAdd(sum, x, V.Of(0.0555041086566393));
        sum = V.MulAdd(sum, x, V.Of(0.24022650695910075));
        sum = V.MulAdd(sum, x, V.Of(0.6931471805599457));
        return sum;
    }

    /// <summary>log2(1 + r) = r P(r) on [-0.03333, 0.03333]. P's worst relative error is 1.3e-15, at -0.03333.</summary>
    [MethodImpl(Inline.Always)]
    public static V Log2NarrowDouble<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V sum = V.Of(-0.18065788763889004);
        sum = V.MulAdd(sum, x, V.Of(0.20645595832483676));
        sum = V.MulAdd(sum, x, V.Of(-0.24044895047184364));
        sum = V.MulAdd(sum, x, V.Of(0.2885387603968045));
        sum = V.MulAdd(sum, x, V.Of(-0.3606737602718063));
        sum = V.MulAdd(sum, x, V.Of(0.48089834701805867));
        sum = V.MulAdd(sum, x, V.Of(-0.72134752044448));
        sum = V.MulAdd(sum, x, V.Of(1.4426950408889614));
        return sum;
    }

    /// <summary>2^(i/16). For i from 0.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<double> PowersDoubleLow() => Vector512.Create(
        1.0, 1.0442737824274138, 1.0905077326652577, 1.1387886347566916, 1.189207115002721, 1.241857812073484,
        1.2968395546510096, 1.3542555469368927);

    /// <summary>2^(i/16). For i from 8.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<double> PowersDoubleHigh() => Vector512.Create(
        1.4142135623730951, 1.4768261459394993, 1.5422108254079407, 1.6104903319492543, 1.681792830507429,
        1.7562521603732995, 1.8340080864093424, 1.9152065613971474);

    /// <summary>1/(1 + i/15), rounded. For i from 0.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<double> InversesDoubleLow() => Vector512.Create(
        1.0, 0.9375, 0.8823529411764706, 0.8333333333333334, 0.7894736842105263, 0.75, 0.7142857142857143,
        0.6818181818181818);

    /// <summary>1/(1 + i/15), rounded. For i from 8.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<double> InversesDoubleHigh() => Vector512.Create(
        0.6521739130434783, 0.625, 0.6, 0.5769230769230769, 0.5555555555555556, 0.5357142857142857, 0.5172413793103449,
        0.5);

    /// <summary>-log2 of the rounded inverse. For i from 0.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<double> LogarithmsDoubleLow() => Vector512.Create(
        0.0, 0.09310940439148147, 0.18057224564182092, 0.2630344058337938, 0.34103691783506696, 0.4150374992788438,
        0.4854268271702417, 0.5525410230287788);

    /// <summary>-log2 of the rounded inverse. For i from 8.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<double> LogarithmsDoubleHigh() => Vector512.Create(
        0.6166713604484944, 0.6780719051126377, 0.7369655941662062, 0.7935491225325738, 0.84799690655495,
        0.9004643264490856, 0.9510903995190535, 1.0);

    /// <summary>2^r = 1 + r P(r) on [-0.5, 0.5]. P's worst relative error is 1.2e-08, at -0.5.</summary>
    [MethodImpl(Inline.Always)]
    public static V Exp2Fast<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V square = x * x, sum = V.MulAdd(V.Of(0.0001545316294512069), x, V.Of(0.0013390863364671234));
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.009618082557277852), x, V.Of(0.05550357114219078)));
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.24022650760568126), x, V.Of(0.6931471880262288)));
        return sum;
    }

    /// <summary>log2((1 + s)/(1 - s)) = s P(s^2), s^2 on [0, 0.02944]. P's worst relative error is 6.9e-10, at 0.02944.</summary>
    [MethodImpl(Inline.Always)]
    public static V Log2Fast<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V sum = V.Of(0.43171769745887384);
        sum = V.MulAdd(sum, x, V.Of(0.5767151860190234));
        sum = V.MulAdd(sum, x, V.Of(0.96179883880211));
        sum = V.MulAdd(sum, x, V.Of(2.8853900798033365));
        return sum;
    }

    /// <summary>2^r = 1 + r P(r) on [-0.03125, 0.03125]. P's worst relative error is 2.3e-10, at -0.03125.</summary>
    [MethodImpl(Inline.Always)]
    public static V Exp2NarrowFast<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V sum = V.Of(0.009618279533832767);
        sum = V.MulAdd(sum, x, V.Of(0.05550541078283726));
        sum = V.MulAdd(sum, x, V.Of(0.24022650694073813));
        sum = V.MulAdd(sum, x, V.Of(0.6931471804009951));
        return sum;
    }

    /// <summary>log2(1 + r) = r P(r) on [-0.03333, 0.03333]. P's worst relative error is 3.1e-08, at -0.03333.</summary>
    [MethodImpl(Inline.Always)]
    public static V Log2NarrowFast<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V sum = V.Of(-0.3609411209274547);
        sum = V.MulAdd(sum, x, V.Of(0.481219168664132));
        sum = V.MulAdd(sum, x, V.Of(-0.7213474833071818));
        sum = V.MulAdd(sum, x, V.Of(1.4426949963259725));
        return sum;
    }

    /// <summary>2^r = 1 + r P(r) on [-0.5, 0.5]. P's worst relative error is 4.9e-07, at -0.5.</summary>
    [MethodImpl(Inline.Always)]
    public static V Exp2Single<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V square = x * x, sum = V.Of(0.0013381302537320797);
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.009666368515385448), x, V.Of(0.05550381013796457)));
        sum = V.MulAdd(sum, square, V.MulAdd(V.Of(0.2402234903802036), x, V.Of(0.6931471805599453)));
        return sum;
    }

    /// <summary>log2((1 + s)/(1 - s)) = s P(s^2), s^2 on [0, 0.02944]. P's worst relative error is 1.2e-07, at 0.02944.</summary>
    [MethodImpl(Inline.Always)]
    public static V Log2Single<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V sum = V.Of(0.5957596069003719);
        sum = V.MulAdd(sum, x, V.Of(0.9615889466940781));
        sum = V.MulAdd(sum, x, V.Of(2.8853904219618327));
        return sum;
    }

    /// <summary>2^r = 1 + r P(r) on [-0.01562, 0.01562]. P's worst relative error is 9.8e-06, at -0.01562.</summary>
    [MethodImpl(Inline.Always)]
    public static V Exp2NarrowSingle<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V sum = V.Of(0.24022768104942185);
        sum = V.MulAdd(sum, x, V.Of(0.6931539559837037));
        return sum;
    }

    /// <summary>log2(1 + r) = r P(r) on [-0.03333, 0.03333]. P's worst relative error is 3.1e-08, at -0.03333.</summary>
    [MethodImpl(Inline.Always)]
    public static V Log2NarrowSingle<V>(V x)
        where V : struct, IMulAdd<V>
    {
        V sum = V.Of(-0.3609411209274547);
        sum = V.MulAdd(sum, x, V.Of(0.481219168664132));
        sum = V.MulAdd(sum, x, V.Of(-0.7213474833071818));
        sum = V.MulAdd(sum, x, V.Of(1.4426949963259725));
        return sum;
    }

    /// <summary>2^(i/32). For i from 0.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<float> PowersSingleLow() => Vector512.Create(
        1f, 1.0218972f, 1.04427373f, 1.06714046f, 1.09050775f, 1.1143868f, 1.13878858f, 1.1637249f, 1.18920708f,
        1.21524739f, 1.24185777f, 1.26905096f, 1.29683959f, 1.32523668f, 1.35425556f, 1.38390994f);

    /// <summary>2^(i/32). For i from 16.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<float> PowersSingleHigh() => Vector512.Create(
        1.41421354f, 1.44518077f, 1.47682619f, 1.50916445f, 1.54221082f, 1.5759809f, 1.61049032f, 1.64575553f,
        1.68179286f, 1.71861935f, 1.75625217f, 1.79470909f, 1.8340081f, 1.87416768f, 1.91520655f, 1.95714414f);

    /// <summary>1/(1 + i/15), rounded. For i from 0.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<float> InversesSingle() => Vector512.Create(
        1f, 0.9375f, 0.882352948f, 0.833333313f, 0.789473712f, 0.75f, 0.714285731f, 0.681818187f, 0.652173936f, 0.625f,
        0.600000024f, 0.576923072f, 0.555555582f, 0.535714269f, 0.517241359f, 0.5f);

    /// <summary>-log2 of the rounded inverse. For i from 0.</summary>
    [MethodImpl(Inline.Always)]
    public static Vector512<float> LogarithmsSingle() => Vector512.Create(
        0f, 0.0931094065f, 0.180572242f, 0.263034433f, 0.341036856f, 0.415037513f, 0.485426784f, 0.552541018f,
        0.616671324f, 0.678071916f, 0.736965537f, 0.79354912f, 0.847996831f, 0.900464356f, 0.951090455f, 1f);
}
