FoamFile { version 2.0; format ascii; class volScalarField; object alpha.metal; }

dimensions    [0 0 0 0 0 0 0];
internalField uniform 0;

boundaryField
{
    ladle
    {
        type         uniformFixedValue;
        uniformValue table ((0 1) (1.2 1) (1.21 0));
    }
    vent  { type inletOutlet; inletValue $internalField; value $internalField; }
    mould { type zeroGradient; }
    sides { type empty; }
}
