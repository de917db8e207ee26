// SPDX-License-Identifier: GPL-3.0-or-later

#include "structureAdvection.H"
#include "entryText.H"
#include "forks.H"

#include "convectionScheme.H"
#include "fvMatrices.H"
#include "fvcSurfaceIntegrate.H"
#include "surfaceFields.H"

namespace Foam
{
namespace visc
{
namespace
{

//- Upwind alone keeps the structure within 0..1 at any time step.
const char* const fallbackScheme = "Gauss upwind";
const char* const fallbackSolver = "solver PBiCGStab; preconditioner DILU; tolerance 1e-10; relTol 0;";


const surfaceScalarField& findFlux(const word& name, const fvMesh& mesh)
{
    if (!mesh.foundObject<surfaceScalarField>(name))
    {
        FatalErrorInFunction
            << "viscosityKernel: the structure is advected by the flux " << name << ", but this run has no such field." << nl
            << "Write one of" << nl
            << "    flux <field>;" << nl
            << "    flux none;    // it stays in its cell" << exit(FatalError);
    }
    return mesh.lookupObject<surfaceScalarField>(name);
}


//- What each cell holds of what the flux carries: its volume, or its mass.
tmp<scalarField> cellContents(const surfaceScalarField& flux)
{
    const fvMesh& mesh = flux.mesh();
    const scalarField& volumes = mesh.V();
    if (flux.dimensions() == dimVolume/dimTime)
    {
        return tmp<scalarField>(new scalarField(volumes));
    }

    const word rhoName = IOobject::groupName("rho", flux.group());
    if (flux.dimensions() != dimMass/dimTime || !mesh.foundObject<volScalarField>(rhoName))
    {
        FatalErrorInFunction
            << "viscosityKernel: the structure cannot be advected by " << flux.name() << ", which has the dimensions "
            << flux.dimensions() << '.' << nl
            << "It needs a flux of volume, or a flux of mass and a field " << rhoName << ". To choose one, write" << nl
            << "    flux <field>;" << exit(FatalError);
    }
    return volumes*mesh.lookupObject<volScalarField>(rhoName).primitiveField();
}


tmp<fv::convectionScheme<scalar>> schemeFrom(Istream& words, const surfaceScalarField& flux)
{
    // bounded would take away the flux's divergence, which advect does itself.
    const token first(words);
    if (textOf(first) != "bounded")
    {
        words.putBack(first);
    }
    return fv::convectionScheme<scalar>::New(flux.mesh(), flux, words);
}

}


void stopUnlessTransient(const volScalarField& structure)
{
    const dictionary schemes = schemeEntries(structure.mesh()).subOrEmptyDict("ddtSchemes");
    const word ownKey("ddt(" + structure.name() + ')');

    // The first of these that the case gives decides.
    for (const word& key : {ownKey, word("ddt(U)"), word("ddt(rho,U)"), word("default")})
    {
        if (!schemes.found(key))
        {
            continue;
        }
        for (const token& part : static_cast<const tokenList&>(schemes.lookup(key)))
        {
            if (textOf(part) == "steadyState" || textOf(part) == "localEuler")
            {
                FatalIOErrorInFunction(schemes)
                    << "viscosityKernel: the structure advances in time steps, and " << textOf(part).c_str()
                    << " gives it none." << nl
                    << "To have it follow each cell's shear rate at once, write in viscosityKernelCoeffs" << nl
                    << "    structure equilibrium;" << nl
                    << "To march it to its steady state, make deltaT short against its own time scale, and write in"
                    << " ddtSchemes" << nl
                    << "    " << ownKey << " Euler;" << exit(FatalIOError);
            }
        }
        return;
    }
}


std::string advect(volScalarField& structure, const word& fluxName)
{
    if (fluxName == "none")
    {
        return "is not advected, since flux is none.";
    }

    const fvMesh& mesh = structure.mesh();
    const surfaceScalarField& flux = findFlux(fluxName, mesh);
    const scalarField inertia(cellContents(flux)/mesh.time().deltaTValue());

    // Not the case's default scheme, which is often Gauss linear and would oscillate.
    const word schemeKey("div(" + flux.name() + ',' + structure.name() + ')');
    const dictionary& schemes = schemeEntries(mesh).subDict("divSchemes");
    const bool hasScheme = schemes.found(schemeKey);
    IStringStream fallbackWords(fallbackScheme);
    Istream& schemeWords = hasScheme ? static_cast<Istream&>(schemes.lookup(schemeKey)) : fallbackWords;

    const dictionary solvers = solutionEntries(mesh).subOrEmptyDict("solvers");
    const bool hasSolver = solvers.isDict(structure.name());
    IStringStream fallbackEntries(fallbackSolver);
    const dictionary controls(hasSolver ? solvers.subDict(structure.name()) : dictionary(fallbackEntries));

    // contents (s - s0)/dt + div(flux s) - s div(flux) = 0. In this form a uniform structure stays uniform, whatever
    // the flux's divergence: under compression, on a moving mesh, and before the pressure equation has converged.
    structure.correctBoundaryConditions();
    fvScalarMatrix equation(schemeFrom(schemeWords, flux)->fvmDiv(flux, structure));
    scalarField divergence(mesh.nCells(), 0.0);
    fvc::surfaceIntegrate(divergence, flux);
    const scalarField& volumes = mesh.V();
    equation.diag() += inertia - volumes*divergence;
    equation.source() += inertia*structure.primitiveField();
    equation.solve(controls);

    return
        "is advected by " + std::string(flux.name()) + ", in implicit Euler steps of deltaT.\n    "
      + (hasScheme ? "Its scheme is that of " : "It takes " + std::string(fallbackScheme) + ", since fvSchemes has no ")
      + std::string(schemeKey) + ".\n    "
      + (hasSolver ? "Its solver is that of " : "It takes { " + std::string(fallbackSolver) + " }, since fvSolution has no ")
      + std::string(structure.name()) + ".";
}

}
}
