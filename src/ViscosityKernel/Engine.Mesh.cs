using ViscosityKernel.Evaluation;
using ViscosityKernel.Meshes;
using ViscosityKernel.Quantities;

namespace ViscosityKernel;

/// <summary>Evaluation from cell velocities, in place of shear rates.</summary>
public abstract unsafe partial class Engine
{
    /// <summary>Goes from velocities to viscosity with the Gauss linear gradient, without a temporary the size of a field.</summary>
    /// <param name="model">The model.</param>
    /// <param name="mesh">The addressing.</param>
    /// <param name="flow">The geometry and the velocity.</param>
    /// <param name="fields">The other inputs and the outputs, without a shear rate or gradient.</param>
    /// <exception cref="ArgumentException">An array is missing, has the wrong length or overlaps another.</exception>
    public EvaluationReport Evaluate(ViscosityModel model, Mesh mesh, in MeshFields flow, in Fields<double> fields)
    {
        ArgumentNullException.ThrowIfNull(mesh);
        CheckLength(flow.Velocity.Length, 3L * mesh.Cells, nameof(flow.Velocity));
        CheckLength(flow.Volumes.Length, mesh.Cells, nameof(flow.Volumes));
        CheckLength(flow.Areas.Length, 3L * mesh.InternalFaces, nameof(flow.Areas));
        CheckLength(flow.Weights.Length, mesh.InternalFaces, nameof(flow.Weights));
        CheckLength(flow.BoundaryAreas.Length, 3L * mesh.BoundaryFaces, nameof(flow.BoundaryAreas));
        CheckLength(flow.BoundaryVelocity.Length, 3L * mesh.BoundaryFaces, nameof(flow.BoundaryVelocity));
        CheckLength(flow.BoundaryCellGradient.Length, 9L * mesh.BoundaryFaces, nameof(flow.BoundaryCellGradient));
        fixed (double* velocity = flow.Velocity, volumes = flow.Volumes, areas = flow.Areas, weights = flow.Weights)
        fixed (double* boundaryAreas = flow.BoundaryAreas, boundaryVelocity = flow.BoundaryVelocity, boundaryCellGradient = flow.BoundaryCellGradient)
        {
            var gradient = new GaussGradient
            {
                Velocity = velocity,
                Volumes = volumes,
                Areas = areas,
                Weights = weights,
                BoundaryAreas = boundaryAreas,
                BoundaryVelocity = boundaryVelocity,
                BoundaryCellGradient = boundaryCellGradient,
            };
            return Evaluate(model, fields, mesh, gradient);
        }
    }

    /// <summary>Takes the shear rates from the mesh, if there is one.</summary>
    internal void Evaluate(ViscosityModel model, ref Request request, Mesh? mesh, in GaussGradient gradient, out EvaluationReport report)
    {
        if (mesh is null)
        {
            Evaluate(model, request, out report);
        }
        else
        {
            EvaluateOnMesh(model, ref request, mesh, gradient, out report);
        }
    }

    private void EvaluateOnMesh(ViscosityModel model, ref Request request, Mesh mesh, GaussGradient gradient, out EvaluationReport report)
    {
        if (request[Ids.ShearRate] != null || request.Count != mesh.Cells || request.IsSingle)
        {
            throw new ArgumentException(
                $"a mesh takes fields in double precision, without a shear rate or gradient, for its {mesh.Cells} cells; "
                + $"these have {request.Count}");
        }

        RequestChecks.RefuseStrides(request, model.Signature, "a mesh takes consecutive cells");
        gradient.Bind(mesh);
        request.Mesh = &gradient;
        request.Set(Ids.ShearRate, gradient.Velocity);
        RequestChecks.Run(request, model.Signature);
        foreach (int id in request.Given)
        {
            long bytes = request.Count * request.Step(id);
            if (gradient.Writes(mesh, request[id], bytes) || (Ids.IsOutput(id) && gradient.Reads(mesh, request[id], bytes)))
            {
                throw new ArgumentException($"the {request.NameOf(model.Signature.Table[id])} array overlaps one of the mesh's arrays");
            }
        }

        if (gradient.Reads(mesh, gradient.BoundaryCellGradient, 9L * sizeof(double) * mesh.BoundaryFaces))
        {
            throw new ArgumentException("the boundary cell gradient array overlaps another of the mesh's arrays");
        }

        bool held = false;
        mesh.Handle.DangerousAddRef(ref held);
        try
        {
            report = default;
            if (request.Count > 0)
            {
                RunOnMesh(model, ref request, ref report);
            }
        }
        finally
        {
            mesh.Handle.DangerousRelease();
        }
    }

    /// <summary>For a back end that knows no meshes: the output holds the shear rates, and is evaluated in place.</summary>
    internal virtual void RunOnMesh(ViscosityModel model, ref Request request, ref EvaluationReport report)
    {
        byte* output = request[Ids.Viscosity];
        foreach (int input in request.Given.Inputs)
        {
            if (output == request[input])
            {
                throw new ArgumentException("on a mesh, only the CPU back end can write the viscosity over an input");
            }
        }

        request.Mesh->ShearRates(0, request.Count, (double*)output);
        request.Mesh = null;
        request.Set(Ids.ShearRate, output);
        Run(model, request, ref report);
    }
}
