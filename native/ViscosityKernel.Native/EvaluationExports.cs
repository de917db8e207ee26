using System.Runtime.InteropServices;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Native;

/// <summary>The <c>visc_evaluate</c> functions, as the C front calls them.</summary>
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
            return Outcome.Of(EngineExports.Resolve(0).Evaluate(Handles.Target<ViscosityModel>(model, nameof(model)), request), error);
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
            return Outcome.Of(Handles.Target<ViscosityModel>(model, nameof(model)).EvaluateCell(temperature, shearRate, solidFraction, out *viscosity), error);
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
            return Outcome.Of(runner.Evaluate(target, request), error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }
}
