namespace LocationGame.Checker;

/// <summary>
/// Encloses a convex function Value + g·h + ½·hᵀHh that is at most the Euclidean cost of a set at an offset h from a
/// centre, for all h up to some length ρ. For one customer, the distance D there exceeds its tangent T = d + u·h by
/// (n·h)² / (D + T), and neither D nor T is above d + ρ. So H = Σ q·nnᵀ / (d + ρ) will do.
/// </summary>
internal readonly record struct Paraboloid(Interval Value, Interval Gx, Interval Gy, Form H)
{
    /// <summary>A lower bound on the function's least value. It is NaN unless H is positive definite.</summary>
    public double Least =>
        H.Determinant.IsPositive
            ? (Value - (H.Yy * Gx.Square() - 2 * H.Xy * Gx * Gy + H.Xx * Gy.Square()) / (2 * H.Determinant)).Lo
            : double.NaN;

    /// <summary>Those who stand at the centre count as costing nothing.</summary>
    public static Paraboloid Below(Columns set, double x, double y, double radius)
    {
        var sums = RoughSums.At(set, x, y, radius / 2);
        Interval G(double sum) => ((Interval)sum).Widen(sums.Error);
        Interval H(double sum) => ((Interval)sum).Widen(sums.HError);
        return new(
            sums.OfLength(sums.Cost, sums.Demand),
            G(sums.Gx),
            G(sums.Gy),
            new(H(sums.Hxx), H(sums.Hxy), H(sums.Hyy))
        );
    }

    public static Paraboloid operator +(Paraboloid a, Paraboloid b) =>
        new(a.Value + b.Value, a.Gx + b.Gx, a.Gy + b.Gy, new(a.H.Xx + b.H.Xx, a.H.Xy + b.H.Xy, a.H.Yy + b.H.Yy));

    /// <summary>The value and the gradient at an offset.</summary>
    public (Interval Value, Interval Gx, Interval Gy) At(Interval hx, Interval hy)
    {
        Interval gx = Gx + H.Xx * hx + H.Xy * hy,
            gy = Gy + H.Xy * hx + H.Yy * hy;
        return (Value + ((Gx + gx) * hx + (Gy + gy) * hy) / 2, gx, gy);
    }
}
