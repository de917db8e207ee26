using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ViscosityKernel.Basics;

namespace ViscosityKernel.Meshes;

/// <summary>
/// grad U = sum of S_f U_f / V, with U_f linear between cells. Each cell gathers its own faces: that visits a face twice, but needs
/// no array of sums, and any range of cells can be done alone.
/// </summary>
internal unsafe struct GaussGradient
{
    private const int BlockCells = 256;

    public double* Velocity, Volumes, Areas, Weights, BoundaryAreas, BoundaryVelocity, BoundaryCellGradient;
    private uint* starts;
    private Mesh.Side* sides;

    /// <summary>Checks that the mesh has its arrays, and binds them to it.</summary>
    public void Bind(Mesh mesh)
    {
        Require(Velocity, mesh.Cells, "velocity");
        Require(Volumes, mesh.Cells, "volumes");
        Require(Areas, mesh.InternalFaces, "areas");
        Require(Weights, mesh.InternalFaces, "weights");
        Require(BoundaryAreas, mesh.BoundaryFaces, "boundary areas");
        Require(BoundaryVelocity, mesh.BoundaryFaces, "boundary velocity");
        starts = mesh.Starts;
        sides = mesh.Sides;
    }

    /// <summary>Whether its geometry or boundary velocity shares memory with these bytes.</summary>
    public readonly bool Reads(Mesh mesh, void* start, long bytes) =>
        Meets(Volumes, mesh.Cells, start, bytes) || Meets(Areas, 3L * mesh.InternalFaces, start, bytes) || Meets(Weights, mesh.InternalFaces, start, bytes)
        || Meets(BoundaryAreas, 3L * mesh.BoundaryFaces, start, bytes) || Meets(BoundaryVelocity, 3L * mesh.BoundaryFaces, start, bytes);

    public readonly bool Writes(Mesh mesh, void* start, long bytes) => Meets(BoundaryCellGradient, 9L * mesh.BoundaryFaces, start, bytes);

    /// <summary>sqrt(2 D:D), and the gradients beside the boundary if they are wanted. A volume that is not positive gives a bad cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void ShearRates(long first, long count, double* rates)
    {
        for (long done = 0; done < count; done += BlockCells)
        {
            int cells = (int)Math.Min(BlockCells, count - done), i = 0;
            double* block = rates + done, volumes = Volumes + first + done;
            TouchPages(first + done);
            SumSquares(first + done, cells, block);
            for (; i + Vector512<double>.Count <= cells; i += Vector512<double>.Count)
            {
                if (Sse.IsSupported)
                {
                    Sse.Prefetch1(volumes + i + BlockCells);
                }

                (Vector512.Sqrt(Vector512.Load(block + i)) / Vector512.Load(volumes + i)).Store(block + i);
            }

            for (; i < cells; i++)
            {
                block[i] = Math.Sqrt(block[i]) / volumes[i];
            }
        }
    }

    private static bool Meets(double* array, long values, void* start, long bytes) =>
        array != null && start != null && array < (byte*)start + bytes && start < array + values;

    private static void Require(double* array, int entries, string name)
    {
        if (array == null && entries > 0)
        {
            throw new ArgumentException($"the mesh's {name} array is missing");
        }
    }

    /// <summary>Three values, without reading a fourth past the end of an array.</summary>
    [MethodImpl(Inline.Always)]
    private static Vector256<double> Load(double* vector) =>
        Avx512F.VL.IsSupported ? Avx512F.VL.MaskLoad(vector, Vector256.Create(-1L, -1, -1, 0).AsDouble(), default)
        : Avx.IsSupported ? Avx.MaskLoad(vector, Vector256.Create(-1L, -1, -1, 0).AsDouble())
        : Vector256.Create(Vector128.Load(vector), Vector128.CreateScalar(vector[2]));

    [MethodImpl(Inline.Always)]
    private static Vector256<double> Yzx(Vector256<double> v) => Avx2.IsSupported ? Avx2.Permute4x64(v, 0b11_00_10_01) : Vector256.Create(v[1], v[2], v[0], 0);

    [MethodImpl(Inline.Always)]
    private static Vector256<double> Zxy(Vector256<double> v) => Avx2.IsSupported ? Avx2.Permute4x64(v, 0b11_01_00_10) : Vector256.Create(v[2], v[0], v[1], 0);

    /// <summary>The tensor is held by its diagonals: x has xx, yy and zz, y has yx, zy and xz, and z has zx, xy and yz.</summary>
    [MethodImpl(Inline.Always)]
    private static void Add(double* area, Vector256<double> velocity, ref Vector256<double> x, ref Vector256<double> y, ref Vector256<double> z)
    {
        Vector256<double> s = Load(area);
        x = Vector256.MultiplyAddEstimate(s, velocity, x);
        y = Vector256.MultiplyAddEstimate(Yzx(s), velocity, y);
        z = Vector256.MultiplyAddEstimate(Zxy(s), velocity, z);
    }

    [MethodImpl(Inline.Always)]
    private static void Store(Vector256<double> x, Vector256<double> y, Vector256<double> z, double* rows)
    {
        (rows[0], rows[4], rows[8]) = (x[0], x[1], x[2]);
        (rows[3], rows[7], rows[2]) = (y[0], y[1], y[2]);
        (rows[6], rows[1], rows[5]) = (z[0], z[1], z[2]);
    }

    /// <summary>Touches together the pages that a block of hexahedra will need two blocks from now, so that their translations overlap.</summary>
    [MethodImpl(Inline.Always)]
    private readonly void TouchPages(long cell)
    {
        Mesh.Side* owned = sides + starts[3 * cell];
        Touch(Areas + 3L * owned->Face, 72);
        Touch(owned, 48);
        Touch(Weights + owned->Face, 24);
        Touch(Velocity + 3L * sides[(long)starts[3 * cell + 1] - 1].Beyond, 24);
        Touch(starts + 3 * cell, 12);
        Touch(Volumes + cell, 8);
    }

    [MethodImpl(Inline.Always)]
    private static void Touch(void* reached, int cellBytes)
    {
        for (int ahead = 3 * BlockCells * cellBytes; Sse.IsSupported && ahead > 2 * BlockCells * cellBytes; ahead -= Hardware.PageBytes)
        {
            Sse.Prefetch1((byte*)reached + ahead);
        }
    }

    /// <summary>V² 2 D:D, from V grad U.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private readonly void SumSquares(long first, int count, double* squares)
    {
        double* velocity = Velocity, areas = Areas, weights = Weights, cellVelocity = velocity + 3 * first;
        Mesh.Side* all = sides;
        uint* start = starts + 3 * first;
        for (double* last = squares + count; squares < last; squares++, start += 3, cellVelocity += 3)
        {
            Vector256<double> x = default, y = default, z = default, own = Load(cellVelocity);
            Mesh.Side* side = all + start[0], end = all + start[1];
            if (Sse.IsSupported)
            {
                // On a renumbered mesh, the next cells use the faces and cells that follow those of this one.
                Sse.Prefetch0(side + 512);
                Sse.Prefetch0(start + 384);
                Sse.Prefetch0(areas + 3L * side->Face + 768);
                Sse.Prefetch0(areas + 3L * side->Face + 776);
                Sse.Prefetch0(weights + side->Face + 256);
                Sse.Prefetch0(velocity + 3L * end[-1].Beyond + 192);
                Sse.Prefetch0(areas + 3L * end->Face + 288);
                Sse.Prefetch0(weights + end->Face + 96);
                Sse.Prefetch0(velocity + 3L * end->Beyond + 96);
            }

            for (; side < end; side++)
            {
                Vector256<double> beyond = Load(velocity + 3L * side->Beyond);
                Add(areas + 3L * side->Face, Vector256.MultiplyAddEstimate(Vector256.Create(weights[side->Face]), own - beyond, beyond), ref x, ref y, ref z);
            }

            // The area vector points into this cell, so the face's velocity is negated.
            Vector256<double> negated = -own;
            for (end = all + start[2]; side < end; side++)
            {
                Add(areas + 3L * side->Face, Vector256.MultiplyAddEstimate(Vector256.Create(weights[side->Face]), own - Load(velocity + 3L * side->Beyond), negated), ref x, ref y, ref z);
            }

            end = all + start[3];
            if (side < end)
            {
                for (Mesh.Side* outer = side; outer < end; outer++)
                {
                    if (Sse.IsSupported)
                    {
                        Sse.Prefetch0(BoundaryAreas + 3L * outer->Face + 48);
                        Sse.Prefetch0(BoundaryVelocity + 3L * outer->Face + 48);
                        Sse.Prefetch0(BoundaryCellGradient + 9L * outer->Face + 72);
                        Sse.Prefetch0(BoundaryCellGradient + 9L * outer->Face + 80);
                    }

                    Add(BoundaryAreas + 3L * outer->Face, Load(BoundaryVelocity + 3L * outer->Face), ref x, ref y, ref z);
                }

                for (; side < end && BoundaryCellGradient != null; side++)
                {
                    var volume = Vector256.Create(Volumes[side->Beyond]);
                    Store(x / volume, y / volume, z / volume, BoundaryCellGradient + 9L * side->Face);
                }
            }

            Vector256<double> shears = y + Yzx(z), terms = Vector256.MultiplyAddEstimate(x + x, x, shears * shears);
            Vector128<double> pairs = terms.GetLower() + terms.GetUpper();
            *squares = pairs[0] + pairs[1];
        }
    }
}
