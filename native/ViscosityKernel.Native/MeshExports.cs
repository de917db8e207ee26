using System.Runtime.InteropServices;
using ViscosityKernel.Evaluation;
using ViscosityKernel.Meshes;

namespace ViscosityKernel.Native;

/// <summary>The <c>visc_mesh</c> functions, as the C front calls them.</summary>
internal static unsafe class MeshExports
{
    [UnmanagedCallersOnly(EntryPoint = "visc_core_mesh_create")]
    public static Status Create(ViscMeshAddressing* addressing, nint* mesh, ViscError* error)
    {
        try
        {
            Arguments.NotNull(mesh, nameof(mesh));
            ViscMeshAddressing given = Arguments.Sized(addressing, ViscMeshAddressing.FirstSize, nameof(addressing));
            *mesh = Handles.New(new Mesh(
                given.Cells,
                Faces(given.Owner, given.InternalFaces, "owner"),
                Faces(given.Neighbour, given.InternalFaces, "neighbour"),
                Faces(given.BoundaryCells, given.BoundaryFaces, "boundary_cells")));
            return Outcome.Success(error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "visc_core_mesh_destroy")]
    public static void Destroy(nint mesh) => Handles.Destroy<Mesh>(mesh);

    [UnmanagedCallersOnly(EntryPoint = "visc_core_evaluate_mesh")]
    public static Status Evaluate(nint engine, nint model, nint mesh, ViscMeshFields* flow, ViscFields* fields, ViscError* error)
    {
        try
        {
            ViscMeshFields given = Arguments.Sized(flow, ViscMeshFields.FirstSize, nameof(flow));
            var gradient = new GaussGradient
            {
                Velocity = given.Velocity,
                Volumes = given.Volumes,
                Areas = given.Areas,
                Weights = given.Weights,
                BoundaryAreas = given.BoundaryAreas,
                BoundaryVelocity = given.BoundaryVelocity,
                BoundaryCellGradient = given.BoundaryCellGradient,
            };
            Engine runner = EngineExports.Resolve(engine);
            var target = Handles.Target<ViscosityModel>(model, nameof(model));
            FieldsReader.Read(fields, target.Signature, out Request request);
            runner.Evaluate(target, ref request, Handles.Target<Mesh>(mesh, nameof(mesh)), gradient, out EvaluationReport report);
            return Outcome.Of(report, error);
        }
        catch (Exception exception)
        {
            return Outcome.Of(exception, error);
        }
    }

    private static ReadOnlySpan<int> Faces(int* cells, int count, string name) =>
        count < 0 ? throw new ArgumentException($"the face count of {name} is {count}")
        : cells == null && count > 0 ? throw new ArgumentException($"{name} is NULL")
        : new ReadOnlySpan<int>(cells, count);
}
