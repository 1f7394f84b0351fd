using System.Numerics;
using System.Runtime.CompilerServices;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>
/// Euclidean sums over a set at one site, in plain doubles with bounds on their errors. Customers that stand at the
/// site are counted in Standing and Standers, and in nothing else. For the others, at distances d and in directions u,
/// Cost is Σ q·d, G is Σ q·u, U is Σ q·uuᵀ, and H is Σ q·nnᵀ / (d + 2·radius).
/// </summary>
internal struct RoughSums
{
    // Short blocks keep the rounding small. Brief sums have room to spare, and save time by long ones.
    private const int ShortBlock = 256,
        LongBlock = 4096;

    // Covers underflow, also in a term that is divided by the least distance.
    private const double Tiny = 1e-150;

    public double Demand,
        Standing,
        Standers,
        Cost,
        Gx,
        Gy,
        Uxx,
        Uxy,
        Uyy,
        Hxx,
        Hxy,
        Hyy;

    /// <summary>The least of the distances and 4, and the index in the set of a customer at about that distance.</summary>
    public (double Distance, int Index) Nearest;

    private double rounding,
        blur,
        turning,
        weightedTurning;

    // Rounding misplaces a customer by at most 2⁻⁵³·(|site| + d). The first part and the site's own doubt are below
    // blur/1.05, which is below d/2¹¹. So they turn u by less than blur/d, which bounds the change in an entry of u or
    // uuᵀ, and the relative change in d. The second part, a term's own roundings and its inexact demand come to under
    // 32·2⁻⁵³ of its weight: 8 for an entry of u, and 10 for a weight of H. It is then added up within its lane, across
    // the lanes, and across the blocks, at 2⁻⁵³ each time. Eight more cover products of errors, and these bounds' own.
    // Where the processor fuses a product with a sum, there is only a rounding less.

    /// <summary>Bounds the error of each entry of G and U.</summary>
    public readonly double Error => rounding * Demand + blur * turning + Tiny;

    public readonly double HError => rounding * (Hxx + Hyy) + 2 * blur * weightedTurning + Tiny;

    /// <summary>Encloses a sum of demands.</summary>
    public readonly Interval OfDemand(double sum) => ((Interval)sum).Widen(rounding * sum + Tiny);

    /// <summary>Encloses a sum of distances with so much weight.</summary>
    public readonly Interval OfLength(double sum, double weight) => OfDemand(sum).Widen(blur * weight);

    /// <summary>The sums at any site of a box. Those who stand are too near for doubles to tell their direction.</summary>
    public static RoughSums At(Columns set, Interval x, Interval y, double radius = 0)
    {
        var (midX, midY) = (x.Mid.Lo, y.Mid.Lo);
        var doubt = Interval.Length(x - midX, y - midY).Hi;
        var size = Math.Max(Math.Max(Math.Abs(midX), Math.Abs(midY)), 1e-90);
        return At(set, (midX, midY, doubt), 4096 * (1.1 * doubt + Interval.Ulp * size), radius);
    }

    /// <summary>
    /// The sums at a site within Doubt of (X, Y). Those stand whose computed distance is at most standing, which must
    /// be at least 10⁻¹¹⁰ and 2¹¹·blur. Demands are at most 2, and coordinates at most 16 in size. Brief sums have
    /// no Cost, U, Standers or Nearest.
    /// </summary>
    public static RoughSums At(
        Columns set,
        (double X, double Y, double Doubt) site,
        double standing,
        double radius,
        bool isBrief = false
    )
    {
        var block = isBrief ? LongBlock : ShortBlock;
        var sums = new RoughSums
        {
            rounding =
                (40 + block / Vector<double>.Count + Vector<double>.Count + set.Count / block) * Interval.Ulp / 2,
            blur = 1.1 * site.Doubt + Interval.Ulp * Math.Max(Math.Abs(site.X), Math.Abs(site.Y)),
            Nearest = (4, 0),
        };
        for (var start = 0; start < set.Count; start += block)
            sums.AddBlock(set, start, block, new(site.X), new(site.Y), new(standing), new(2 * radius), isBrief);
        return sums;
    }

    private static Vector<double> Add(Vector<double> sum, Vector<double> a, Vector<double> b) =>
        Vector.MultiplyAddEstimate(a, b, sum);

    // Most of a check is spent here, from its first second on.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBlock(
        Columns set,
        int start,
        int block,
        Vector<double> atX,
        Vector<double> atY,
        Vector<double> standingDistance,
        Vector<double> diameter,
        bool isBrief
    )
    {
        var (first, count) = (
            start / Vector<double>.Count,
            (Math.Min(block, set.Count - start) - 1) / Vector<double>.Count + 1
        );
        Span<Vector<double>> x = Vectors(set.X).Slice(first, count),
            y = Vectors(set.Y).Slice(first, count),
            demands = Vectors(set.Demands).Slice(first, count);
        Vector<double> all,
            held,
            standers,
            cost,
            gx,
            gy,
            uxx,
            uxy,
            uyy,
            hxx,
            hxy,
            hyy,
            turn,
            weightedTurn,
            index;
        all = held = standers = cost = gx = gy = uxx = uxy = uyy = hxx = hxy = hyy = Vector<double>.Zero;
        turn = weightedTurn = index = Vector<double>.Zero;
        Vector<double> least = new(Nearest.Distance),
            far = new(64);
        for (var i = 0; i < x.Length; i++)
        {
            Vector<double> dx = atX - x[i],
                dy = atY - y[i],
                q = demands[i],
                d = Vector.SquareRoot(Add(dy * dy, dx, dx));
            var stands = Vector.LessThanOrEqual<double>(d, standingDistance);
            held += stands & q;
            (q, d) = (Vector.AndNot(q, stands), Vector.ConditionalSelect(stands, far, d));

            // Division is the slowest step, so one serves for both quotients.
            Vector<double> both = Vector<double>.One / (d * (d + diameter)),
                inverse = both * (d + diameter),
                ux = dx * inverse,
                uy = dy * inverse,
                w = q * (both * d),
                wx = w * ux;
            (all, gx, gy) = (all + q, Add(gx, q, ux), Add(gy, q, uy));
            (hxx, hxy, hyy) = (Add(hxx, w * uy, uy), Add(hxy, wx, uy), Add(hyy, wx, ux));
            (turn, weightedTurn) = (Add(turn, q, inverse), Add(weightedTurn, q, both));
            if (isBrief)
                continue;
            (cost, standers) = (Add(cost, q, d), standers + (stands & Vector<double>.One));
            (uxx, uxy, uyy) = (Add(uxx, q * ux, ux), Add(uxy, q * ux, uy), Add(uyy, q * uy, uy));
            index = Vector.ConditionalSelect(Vector.LessThan(d, least), new Vector<double>(i), index);
            least = Vector.MinNative(d, least);
        }
        (Demand, Standing) = (Demand + Vector.Sum(all), Standing + Vector.Sum(held));
        (Gx, Gy) = (Gx + Vector.Sum(gx), Gy + Vector.Sum(gy));
        (Hxx, Hxy, Hyy) = (Hxx + Vector.Sum(hxx), Hxy - Vector.Sum(hxy), Hyy + Vector.Sum(hyy));
        (turning, weightedTurning) = (turning + Vector.Sum(turn), weightedTurning + Vector.Sum(weightedTurn));
        if (isBrief)
            return;
        (Cost, Standers) = (Cost + Vector.Sum(cost), Standers + Vector.Sum(standers));
        (Uxx, Uxy, Uyy) = (Uxx + Vector.Sum(uxx), Uxy + Vector.Sum(uxy), Uyy + Vector.Sum(uyy));
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            Nearest =
                least[lane] < Nearest.Distance
                    ? (least[lane], start + (int)index[lane] * Vector<double>.Count + lane)
                    : Nearest;
        }
    }
}
