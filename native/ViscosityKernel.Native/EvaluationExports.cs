using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Native;

/// <summary>
/// The <c>visc_evaluate</c> functions, as the C front calls them. Their locals are not cleared first: to clear a request would be a
/// twentieth of a call on 64 cells.
/// </summary>
[SkipLocalsInit]
internal static unsafe class EvaluationExports
{
    [UnmanagedCallersOnly(EntryPoint = "visc_core_evaluate")]
    public static Status Evaluate(nint model, long count, double* temperature, double* shearRate, double* viscosity, ViscError* error)
    {
        try
        {
            Request.Start(out Request request, count);
            request.Set(Ids.Temperature, temperature);
            request.Set(Ids.ShearRate, shearRate);
            request.Set(Ids.Viscosity, viscosity);
            EngineExports.Resolve(0).Evaluate(Handles.Target<ViscosityModel>(model, nameof(model)), request, out EvaluationReport report);
            return Outcome.Of(report, error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "visc_core_evaluate_cell")]
    public static Status EvaluateCell(nint model, double temperature, double shearRate, double solidFraction, double* viscosity, ViscError* error)
    {
        try
        {
            Arguments.NotNull(viscosity, nameof(viscosity));
            var target = Handles.Target<ViscosityModel>(model, nameof(model));
            if (!target.TryEvaluateCell(temperature, shearRate, solidFraction, out double result))
            {
                return EvaluateSuspectCell(target, temperature, shearRate, solidFraction, viscosity, error);
            }

            *viscosity = result;
            return Outcome.Success(error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "visc_core_evaluate_fields")]
    public static Status EvaluateFields(nint engine, nint model, ViscFields* fields, ViscError* error)
    {
        try
        {
            Engine runner = EngineExports.Resolve(engine);
            var target = Handles.Target<ViscosityModel>(model, nameof(model));
            FieldsReader.Read(fields, target.Signature, out Request request);
            runner.Evaluate(target, request, out EvaluationReport report);
            return Outcome.Of(report, error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    // Apart, so that the usual cell does not pay for clearing a report.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Status EvaluateSuspectCell(
        ViscosityModel model, double temperature, double shearRate, double solidFraction, double* viscosity, ViscError* error) =>
        Outcome.Of(model.EvaluateCell(temperature, shearRate, solidFraction, out *viscosity), error);
}
