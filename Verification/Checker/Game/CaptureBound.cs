using System.Numerics;
using System.Runtime.InteropServices;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>A square of sites for the mover, and a range of t for the rival.</summary>
internal readonly record struct CaptureBox(double X, double Y, double HalfWidth, double T, double HalfRange);

/// <summary>
/// Bounds the social cost over a box from below. Each distance is replaced by its tangent at the centre, or by 0 if the
/// customer is so near that the tangent might be negative. The sum is then concave, so it is least at a corner.
/// </summary>
internal sealed class CaptureBound
{
    // A distance d from a centre c, or its tangent, is off by less than 32·2⁻⁵² of d + |c|₁: its inputs are within a few
    // 2⁻⁵³ of that, and it takes a dozen roundings. A tangent is a lower bound for any direction of length at most 1.
    private const double DistanceError = 64 * Interval.Ulp;

    // Covers underflow, as a magnitude.
    private const double LeastMagnitude = 1e-90;

    private readonly int[] everybody;
    private readonly (double X, double Y, double Dx, double Dy) path;
    private readonly double rivalSize,
        rivalError;

    // Customers of no demand fill the last vector. A lead is 1 if the mover serves the customer throughout the last
    // box, −1 if the rival does, and 0 if the customer is contested.
    private readonly double[] xs,
        ys,
        demands,
        leads;

    public CaptureBound(Market market, WeberSet rival)
    {
        everybody = market.Everybody;
        var (x, y) = (rival.From.X.Rough, rival.From.Y.Rough);
        var (dx, dy) = rival.Segment is { To: var end } ? (end.X.Rough - x, end.Y.Rough - y) : (0, 0);
        path = (x.Lo, y.Lo, dx.Lo, dy.Lo);
        RivalLength = Math.Abs(path.Dx) + Math.Abs(path.Dy);
        rivalSize = Math.Abs(path.X) + Math.Abs(path.Y) + RivalLength + LeastMagnitude;
        rivalError = 2 * (x.Width + y.Width + dx.Width + dy.Width).Hi + DistanceError * rivalSize;
        var length = (everybody.Length / Vector<double>.Count + 1) * Vector<double>.Count;
        (xs, ys, demands, leads) = (new double[length], new double[length], new double[length], new double[length]);
        foreach (var i in everybody)
            (xs[i], ys[i], demands[i]) = market.Rough[i];
    }

    public double RivalLength { get; }

    public double Magnitude(CaptureBox box) => Math.Abs(box.X) + Math.Abs(box.Y) + rivalSize;

    /// <summary>The bound, and how many customers are contested.</summary>
    public (double Least, int Contested) Survey(CaptureBox box)
    {
        Span<Vector<double>> x = Vectors(xs),
            y = Vectors(ys),
            q = Vectors(demands),
            lead = Vectors(leads),
            sums = stackalloc Vector<double>[box.HalfRange > 0 ? 8 : 4];
        Vector<double> centreX = new(box.X),
            centreY = new(box.Y),
            rivalX = new(path.X + box.T * path.Dx),
            rivalY = new(path.Y + box.T * path.Dy),
            ownError = new(DistanceError * (Math.Abs(box.X) + Math.Abs(box.Y) + LeastMagnitude)),
            otherError = new(rivalError),
            ownReach = new Vector<double>(1.5 * box.HalfWidth) + 2 * ownError,
            otherReach = new(1.01 * box.HalfRange * RivalLength + 2 * rivalError);
        for (var i = 0; i < x.Length; i++)
        {
            Vector<double> dx = centreX - x[i],
                dy = centreY - y[i],
                near = Vector.SquareRoot(dx * dx + dy * dy);
            Vector<double> ex = rivalX - x[i],
                ey = rivalY - y[i],
                far = Vector.SquareRoot(ex * ex + ey * ey);
            Vector<double> ownIsClear = Vector.GreaterThan<double>(near, ownReach),
                own = ownIsClear & ((1 - DistanceError) * near - ownError),
                scale = ownIsClear & (new Vector<double>(box.HalfWidth) / near),
                rising = scale * (dx + dy),
                falling = scale * (dx - dy);
            Vector<double> otherIsClear = Vector.GreaterThan<double>(far, otherReach),
                other = otherIsClear & ((1 - DistanceError) * far - otherError),
                shift = box.HalfRange > 0
                    ? otherIsClear & (box.HalfRange * (ex * path.Dx + ey * path.Dy) / far)
                    : default;
            for (var corner = 0; corner < sums.Length; corner += 4)
            {
                var toRival = corner == 0 ? other + shift : other - shift;
                sums[corner] += q[i] * Vector.MinNative(own + rising, toRival);
                sums[corner + 1] += q[i] * Vector.MinNative(own - rising, toRival);
                sums[corner + 2] += q[i] * Vector.MinNative(own + falling, toRival);
                sums[corner + 3] += q[i] * Vector.MinNative(own - falling, toRival);
            }
            var doubt = ownReach + otherReach + DistanceError * (near + far);
            lead[i] =
                (Vector.GreaterThan<double>(far - near, doubt) & Vector<double>.One)
                - (Vector.GreaterThan<double>(near - far, doubt) & Vector<double>.One);
        }

        // No term is negative, so the inexact demands and the additions are off by a share of the sum itself.
        var least = sums.ToArray().Min(Vector.Sum) * (1 - (xs.Length + 16) * Interval.Ulp) - 1e-200;
        return (least, MemoryMarshal.Cast<double, long>(leads.AsSpan(0, everybody.Length)).Count(0));
    }

    /// <summary>Those that the mover serves throughout the last box, and those that it may serve.</summary>
    public (int[] Sure, int[] Contested) Customers() =>
        (Array.FindAll(everybody, i => leads[i] > 0), Array.FindAll(everybody, i => leads[i] == 0));
}
