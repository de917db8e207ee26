using ViscosityKernel.Evaluation;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Ranges;

/// <summary>Evaluates a model in one cell.</summary>
internal static class CellViscosity
{
    /// <summary>In Pa s, and NaN where the cell is bad. The cell must give each input that the model needs.</summary>
    public static unsafe double ViscosityIn(this Cell cell, ViscosityModel model)
    {
        double* values = stackalloc double[Ids.MostInputs];
        Request.Start(out Request request, count: 1);
        foreach (int id in cell.Given)
        {
            values[id] = cell[model.Signature.Table.Inputs[id]];
            request.Set(id, model.Signature.Read.Contains(id) ? values + id : null);
        }

        double viscosity = 0;
        request.Set(Ids.Viscosity, &viscosity);
        CpuEngine.CallingThread.Evaluate(model, request, out _);
        return viscosity;
    }
}
