FoamFile { version 2.0; format ascii; class dictionary; object thermophysicalProperties.metal; }

thermoType
{
    type            kernelRhoThermo;
    mixture         pureMixture;
    transport       tabulated;
    thermo          hTabulated;
    equationOfState rhoConst;
    specie          specie;
    energy          sensibleEnthalpy;
}

viscosityKernelCoeffs
{
    // The library gives the liquid's viscosity, the freezing curve, and a slurry that follows a published fit.
    // visc materials A356 says where each comes from.
    material  A356;
    semiSolid true;
}

mixture
{
    specie { molWeight 27; }

    // The library's estimate for the liquid at its liquidus.
    equationOfState { rho 2410; }

    thermodynamics
    {
        Hf 0;
        Sf 0;

        // An illustrative 1100 J/(kg K), plus the library's latent heat of 448 kJ/kg times the slope of its
        // freezing curve, in six steps. visc materials A356 --json prints that curve.
        Cp
        (
            (300    1100) (832.65 1100)
            (832.75 6310) (842.45 6310)       // fs 1 to 0.886
            (842.55 16330) (846.45 16330)     // fs 0.886 to 0.75
            (846.55 58200) (848.45 58200)     // fs 0.75 to 0.495
            (848.55 4510) (863.95 4510)       // fs 0.495 to 0.377
            (864.05 6340) (876.95 6340)       // fs 0.377 to 0.225
            (877.05 9500) (888.95 9500)       // fs 0.225 to 0
            (889.05 1100) (1200   1100)
        );
    }

    // The model takes the place of mu. The conductivity, in W/(m K), is illustrative.
    transport
    {
        mu    ((300 1e-3) (1200 1e-3));
        kappa ((300 70) (1200 70));
    }
}
