// SPDX-License-Identifier: GPL-3.0-or-later

#include "gaussLinearSweep.H"
#include "forks.H"
#include "patchGradients.H"

#include "surfaceFields.H"

#if defined(OPENFOAM) || VISC_ORG == 10
    #include "MeshObject.H"
#else
    #include "DemandDrivenMeshObject.H"
#endif

namespace Foam
{
namespace visc
{

class checkedAddressing;

#ifdef OPENFOAM
typedef MeshObject<fvMesh, TopologicalMeshObject, checkedAddressing> keptUntilTopologyChanges;
#elif VISC_ORG == 10
typedef MeshObject<fvMesh, MoveableMeshObject, checkedAddressing> keptUntilTopologyChanges;
#else
typedef DemandDrivenMeshObject<fvMesh, MoveableMeshObject, checkedAddressing> keptUntilTopologyChanges;
#endif


//- The library's copy of the addressing. The mesh owns it, so phases share one.
class checkedAddressing
:
    public keptUntilTopologyChanges
{
    std::unique_ptr<visc_mesh, decltype(&visc_mesh_destroy)> handle_;

public:

    TypeName("viscosityKernelAddressing");

    explicit checkedAddressing(const fvMesh& mesh)
    :
        keptUntilTopologyChanges(mesh),
        handle_(nullptr, visc_mesh_destroy)
    {
        // Copied, because a label may have 64 bits.
        const std::vector<int32_t> owner(mesh.owner().begin(), mesh.owner().end());
        const std::vector<int32_t> neighbour(mesh.neighbour().begin(), mesh.neighbour().end());
        std::vector<int32_t> boundaryCells;
        forAll(mesh.boundary(), i)
        {
            const labelUList& cells = mesh.boundary()[i].faceCells();
            boundaryCells.insert(boundaryCells.end(), cells.begin(), cells.end());
        }

        visc_mesh_addressing addressing{};
        addressing.size = sizeof addressing;
        addressing.cells = mesh.nCells();
        addressing.internal_faces = owner.size();
        addressing.boundary_faces = boundaryCells.size();
        addressing.owner = owner.data();
        addressing.neighbour = neighbour.data();
        addressing.boundary_cells = boundaryCells.data();

        visc_mesh* created = nullptr;
        visc_error report{};
        if (visc_mesh_create(&addressing, &created, &report) != VISC_OK)
        {
            FatalErrorInFunction << "viscosityKernel: " << report.message << exit(FatalError);
        }
        handle_.reset(created);
    }

    const visc_mesh* handle() const
    {
        return handle_.get();
    }

    #ifndef OPENFOAM
    bool movePoints() override
    {
        return true;
    }
    #endif
};

defineTypeNameAndDebug(checkedAddressing, 0);


namespace
{

static_assert(sizeof(vector) == 3*sizeof(double), "a vector field is passed as three doubles a cell");

const double* components(const UList<vector>& field)
{
    return reinterpret_cast<const double*>(field.cdata());
}


bool isWord(const token& value, const char* text)
{
    return value.isWord() && value.wordToken() == text;
}

}


std::string gaussLinearSweep::obstacle(const volVectorField& U)
{
    const fvMesh& mesh = U.mesh();
    const word name("grad(" + U.name() + ')');
    if (isCached(mesh, name))
    {
        return "fvSolution caches " + std::string(name);
    }

    const tokenList& scheme = gradientScheme(mesh, name);
    if (scheme.size() != 2 || !isWord(scheme[0], "Gauss") || !isWord(scheme[1], "linear"))
    {
        return "the scheme is not Gauss linear";
    }

    forAll(mesh.boundary(), i)
    {
        const fvPatch& patch = mesh.boundary()[i];
        if (!hasKnownGradient(patch))
        {
            return "patch " + std::string(patch.name()) + " is of type " + std::string(patch.type());
        }
    }
    return "";
}


void gaussLinearSweep::gatherBoundary(const volVectorField& U)
{
    const fvMesh& mesh = U.mesh();
    const fvBoundaryMesh& patches = mesh.boundary();

    starts_.setSize(patches.size() + 1);
    starts_[0] = 0;
    forAll(patches, i)
    {
        starts_[i + 1] = starts_[i] + patches[i].size();
    }
    areas_.setSize(starts_.last());
    velocities_.setSize(starts_.last());
    gradients_.setSize(starts_.last());

    forAll(patches, i)
    {
        const vectorField& Sf = mesh.Sf().boundaryField()[i];
        std::copy(Sf.begin(), Sf.end(), areas_.begin() + starts_[i]);

        const fvPatchVectorField& patchU = U.boundaryField()[i];
        if (!patchU.coupled())
        {
            std::copy(patchU.begin(), patchU.end(), velocities_.begin() + starts_[i]);
            continue;
        }

        const scalarField& weights = mesh.weights().boundaryField()[i];
        const labelUList& cells = patches[i].faceCells();
        const tmp<vectorField> neighbourU = patchU.patchNeighbourField();
        const vectorField& beyond = neighbourU();
        forAll(cells, face)
        {
            velocities_[starts_[i] + face] = weights[face]*U[cells[face]] + (1 - weights[face])*beyond[face];
        }
    }
}


visc_error gaussLinearSweep::evaluate
(
    const kernelModel& model,
    const volVectorField& U,
    const inputArrays& inputs,
    const outputArrays& outputs
)
{
    const fvMesh& mesh = U.mesh();

    // Asked for at every update, since a moving mesh replaces its geometry.
    visc_mesh_fields flow{};
    flow.size = sizeof flow;
    flow.velocity = components(U.primitiveField());
    flow.volumes = mesh.V().cdata();
    flow.areas = components(mesh.Sf().primitiveField());
    flow.weights = mesh.weights().primitiveField().cdata();

    gatherBoundary(U);
    flow.boundary_areas = components(areas_);
    flow.boundary_velocity = components(velocities_);
    flow.boundary_cell_gradient = reinterpret_cast<double*>(gradients_.data());

    const visc_error report = model.evaluate(inputs, outputs, checkedAddressing::New(mesh).handle(), &flow);
    toPatchGradients(U, starts_, gradients_);
    return report;
}


tensor gaussLinearSweep::cellGradient(const volVectorField& U, const label cell) const
{
    const fvMesh& mesh = U.mesh();
    const labelUList& owner = mesh.owner();
    const labelUList& neighbour = mesh.neighbour();

    tensor sum(Zero);
    forAll(owner, face)
    {
        if (owner[face] == cell || neighbour[face] == cell)
        {
            const scalar weight = mesh.weights()[face];
            const vector faceU = weight*U[owner[face]] + (1 - weight)*U[neighbour[face]];
            sum += (owner[face] == cell ? 1.0 : -1.0)*mesh.Sf()[face]*faceU;
        }
    }
    forAll(mesh.boundary(), i)
    {
        const labelUList& cells = mesh.boundary()[i].faceCells();
        forAll(cells, face)
        {
            if (cells[face] == cell)
            {
                sum += areas_[starts_[i] + face]*velocities_[starts_[i] + face];
            }
        }
    }
    return sum/mesh.V()[cell];
}

}
}
