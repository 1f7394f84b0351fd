using System.Numerics;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>The sums of an axial probe, which keep the digits that the pulls of two far towns would cancel.</summary>
internal static class AxialEdge
{
    /// <summary>Encloses the gradient at the probe, whoever joins L. It is unknown if somebody stands there.</summary>
    public static (Interval X, Interval Y) Gradient(Probe probe, Frame frame, SideCustomers side)
    {
        var (own, open) = (Sum(probe, side.Sure, isSure: true), Sum(probe, side.Undecided, isSure: false));
        return (frame.Balance(probe.X, side) + own.X + open.X, own.Y + open.Y);
    }

    // Encloses Σ q·(u_x − σ) and Σ q·u_y or, unless the set is sure, Σ q·u_x and Σ q·u_y over any part of it.
    //
    // Rounding misplaces a customer by at most √2·2⁻⁵³, which moves u by less than t/1.4, where t = 2⁻⁵²/d. As u stays a
    // unit vector, u_x moves by less than t·(|u_y| + t)/1.4. Each of u_x, u_y and δ then takes only products, quotients
    // and sums of like sign, so with its inexact demand it is off by under 32·2⁻⁵³ of itself. Each addition costs 2⁻⁵³
    // of the terms. Twice all that is allowed for in each term. Adding intervals covers underflow.
    private static (Interval X, Interval Y) Sum(Probe probe, Columns set, bool isSure)
    {
        Span<Vector<double>> x = Vectors(set.X),
            y = Vectors(set.Y),
            q = Vectors(set.Demands);
        Vector<double> atX = new(probe.X),
            atY = new(probe.Y),
            rounding = new((40 + set.VectorCount) * Interval.Ulp),
            cap = new(isSure ? double.PositiveInfinity : 0),
            nearest = Vector<double>.One;
        Vector<double> lowX = default,
            highX = default,
            lowY = default,
            highY = default;
        for (var i = 0; i < set.VectorCount; i++)
        {
            Vector<double> dx = atX - x[i],
                dy = atY - y[i],
                d = Vector.SquareRoot(dx * dx + dy * dy),
                both = Vector<double>.One / (d * (d + Vector.Abs(dx))),
                inverse = both * (d + Vector.Abs(dx)),
                delta = dy * dy * both,
                ux = isSure ? Vector.ConditionalSelect(Vector.LessThan(x[i], atX), -delta, delta) : dx * inverse,
                uy = dy * inverse,
                turn = Interval.Ulp * inverse,
                errorX = rounding * Vector.Abs(ux) + turn * (Vector.Abs(uy) + turn),
                errorY = rounding * Vector.Abs(uy) + turn;
            lowX += q[i] * Vector.MinNative(ux - errorX, cap);
            highX += q[i] * Vector.MaxNative(ux + errorX, -cap);
            lowY += q[i] * Vector.MinNative(uy - errorY, cap);
            highY += q[i] * Vector.MaxNative(uy + errorY, -cap);
            nearest = Vector.MinNative(d, nearest);
        }
        return Vector.LessThanOrEqualAny(nearest, new(Frame.StandingDistance))
            ? (double.NaN, double.NaN)
            : (new Interval(Vector.Sum(lowX), Vector.Sum(highX)), new Interval(Vector.Sum(lowY), Vector.Sum(highY)));
    }
}
