// The operations of the expression graph that are not C operators. Each passes NaN on, which fmin and fmax would not.

V clamped(V x, V low, V high)
{
    x = x < low ? low : x;
    return x > high ? high : x;
}

V larger(V a, V b)
{
    return b > a ? b : a > b ? a : (a + b) * (real)0.5f;
}

#if WIDTH == 1
// A GPU's own functions suit its hardware.
#define power_of_two exp2
#define logarithm log2
#define logarithm_of_normal log2
#else
// The methods of the CPU back end's PortableMath, whose polynomials are exp2_slope and log2_slope.
#if SINGLE
#define MANTISSA_BITS 23
#define BIAS 127
#define TWO_TO_MANTISSA_BITS 0x1p23f
#define SMALLEST_NORMAL 0x1p-126f
#define ROOT_OF_HALF_BITS 0x3F3504F3u
#else
#define MANTISSA_BITS 52
#define BIAS 1023
#define TWO_TO_MANTISSA_BITS 0x1p52
#define SMALLEST_NORMAL 0x1p-1022
#define ROOT_OF_HALF_BITS 0x3FE6A09E667F3BCDul
#endif

V power_of_two(V x)
{
    const real rounder = (real)1.5f * TWO_TO_MANTISSA_BITS + BIAS;
    x = clamped(x, (V)(-BIAS), (V)(BIAS + 1));
    V shifted = x + rounder, r = x - (shifted - rounder);
    return fma(exp2_slope(r), r, (V)1) * AS_V(AS_BITS(shifted) << MANTISSA_BITS);
}

V logarithm_of_normal(V x)
{
    const word one = (word)BIAS << MANTISSA_BITS, mantissa = ((word)1 << MANTISSA_BITS) - 1;
    BITS carried = AS_BITS(x) + (one - ROOT_OF_HALF_BITS);
    V m = AS_V((carried & mantissa) + ROOT_OF_HALF_BITS);
    V e = AS_V(carried >> MANTISSA_BITS | AS_BITS((V)TWO_TO_MANTISSA_BITS)) - (TWO_TO_MANTISSA_BITS + BIAS);
    V s = (m - 1) / (m + 1);
    return fma(log2_slope(s * s), s, e);
}

V logarithm(V x)
{
    MASK tiny = x < SMALLEST_NORMAL;
    V result = logarithm_of_normal(tiny ? x * TWO_TO_MANTISSA_BITS : x) - (tiny ? (V)MANTISSA_BITS : (V)0);
    return x > 0 ? (x < (real)INFINITY ? result : x) : x == 0 ? (V)(-INFINITY) : (V)NAN;
}
#endif

V softplus(V x, V power)
{
    return x < SOFTPLUS_LINEAR_FROM ? logarithm_of_normal(power + 1) : x;
}

V relax(V log2_left, V from, V to)
{
    V left = power_of_two(log2_left);
    V gone = log2_left > SERIES_FROM ? share_gone(log2_left) : 1 - left;
    return clamped(fma(from, left, to * gone), (V)0, (V)1);
}

#if SINGLE
#define BITS_OF as_uint
#else
#define BITS_OF as_ulong
#endif

// A table begins with the ends and the shift of its SegmentIndex. Each segment is its start, its value there and its slope.
// The index's entries follow the segments.
V interpolate(V x, __global const real *table, int count)
{
    const real lowest = table[0], highest = table[1];
    const int shift = (int)table[2];
    __global const real *segments = table + 3, *first_segments = segments + 3 * count;
    real lanes[WIDTH];
    TO_LANES(x, lanes);
    for (uint lane = 0; lane < WIDTH; lane++) {
        // NaN takes the first segment.
        real inside = lanes[lane] > lowest ? (lanes[lane] < highest ? lanes[lane] : highest) : lowest;
        int bucket = (int)((BITS_OF(inside) >> shift) - (BITS_OF(lowest) >> shift));
        int found = (int)first_segments[bucket], last = (int)first_segments[bucket + 1];

        // Only a crowded bucket needs more than the last comparison.
        while (last - found > 1) {
            int middle = (found + last) / 2;
            bool is_past = segments[3 * middle] <= inside;
            found = is_past ? middle : found;
            last = is_past ? last : middle - 1;
        }
        found = segments[3 * last] <= inside ? last : found;
        lanes[lane] = fma(lanes[lane] - segments[3 * found], segments[3 * found + 2], segments[3 * found + 1]);
    }
    return FROM_LANES(lanes);
}

// 0 at a limit and where the slope is not finite, and NaN in a bad cell.
V settled_slope(V slope, V viscosity, V low, V high)
{
    return viscosity > low && viscosity < high && fabs(slope) < (real)INFINITY ? slope : viscosity - viscosity;
}
