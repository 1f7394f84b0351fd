using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A symmetric 2 × 2 matrix.</summary>
internal readonly record struct Symmetric(double Xx, double Xy, double Yy)
{
    // Below this a determinant could underflow, so the lemma is not used.
    private const double LeastNoise = 1e-100;

    public double LargestEigenvalue => (Xx + Yy + Doubles.Length(Xx - Yy, 2 * Xy)) / 2;

    private double Determinant => Xx * Yy - Xy * Xy;

    /// <summary>Whether both eigenvalues exceed a noise of at least 2⁻²⁷ of the trace, so that inverting loses under 2⁻²⁴.</summary>
    public bool IsPositive(double noise) => Xx > 0 && Yy > 0 && Determinant > noise * (Xx + Yy) && noise > LeastNoise;

    public Symmetric Inverse() => new(Yy / Determinant, -Xy / Determinant, Xx / Determinant);

    public double Form(double x, double y) => Math.Max(0, Xx * x * x + 2 * Xy * x * y + Yy * y * y);

    /// <summary>For two positive matrices. The extra 2⁻²⁰ under the root covers its cancellation.</summary>
    public double LargestEigenvalueOfProduct(Symmetric other)
    {
        double half = (Xx * other.Xx + 2 * Xy * other.Xy + Yy * other.Yy) / 2;

        // Where a determinant or a square could underflow, the trace is bound enough.
        if (other.Xx + other.Yy < LeastNoise || half < LeastNoise)
            return 2 * half;
        return half + Math.Sqrt(Math.Max(0, half * half - Determinant * other.Determinant) + half * half / (1 << 20));
    }
}
