using System.Text.RegularExpressions;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>A way to measure how far a firm must carry its goods. There is one object for each, so <c>==</c> compares them.</summary>
/// <remarks>
/// Each is a norm of the offset. The members here are what all distances share. The searches and the certifier also ask which
/// kind it is, smooth or on a grid, and have separate code for each; the searches of the paper's game assume the Euclidean one.
/// </remarks>
public abstract partial class Distance
{
    private protected Distance(string name) => Name = name;

    /// <summary>The straight-line distance of the paper.</summary>
    public static Distance Euclidean => EuclideanDistance.Instance;

    /// <summary>|x| + |y|, the distance along a street grid.</summary>
    public static Distance Manhattan { get; } = new GridDistance("manhattan", isDiagonal: false);

    /// <summary>The greater of |x| and |y|.</summary>
    public static Distance Chebyshev { get; } = new GridDistance("chebyshev", isDiagonal: true);

    /// <summary>Its name on the command line and in JSON.</summary>
    public string Name { get; }

    /// <summary>(|x|ᵖ + |y|ᵖ)^(1/p). With p = 1 it is <see cref="Manhattan"/>, and with p = 2 <see cref="Euclidean"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">p is not a decimal of at most one place from 1 to 10.</exception>
    public static Distance PNorm(Rational p) =>
        p.IsNaN || !IsExponent(p)
            ? throw new ArgumentOutOfRangeException(nameof(p), "p must be a decimal of at most one place from 1 to 10.")
        : p == 1 ? Manhattan
        : p == 2 ? Euclidean
        : PowerDistance.Of(p);

    /// <summary>Reads <c>euclidean</c>, <c>manhattan</c>, <c>chebyshev</c>, or a p-norm such as <c>l1.5</c>, in either case.</summary>
    /// <exception cref="FormatException">The text names no distance.</exception>
    public static Distance Parse(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        name = name.Trim();
        Distance? named = Array.Find([Euclidean, Manhattan, Chebyshev], known =>
            known.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return named
            ?? (
                PowerName().IsMatch(name) && ExactNumber.Parse(name[1..]) is var p && IsExponent(p)
                    ? PNorm(p)
                    : throw new FormatException(
                        "A distance is euclidean, manhattan, chebyshev, or l and a decimal of at most one place from 1 to 10, such as l1.5."
                    )
            );
    }

    /// <summary>The exact distance between two points.</summary>
    public abstract Real Between(RealPoint a, RealPoint b);

    /// <summary>The same as <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>Bounds on a customer's distance from any site of the Weber set with these first and last corners.</summary>
    internal abstract DoubleInterval Rough(PointSet points, int position, RealPoint from, RealPoint to);

    /// <summary>Lengths and gradients of offsets in doubles. A grid distance takes them in its axes.</summary>
    internal abstract Measured<Lanes512> Measure(Lanes512 x, Lanes512 y);

    /// <summary>The weighted sum of a subset's distances from a site, in the frame.</summary>
    internal abstract Real Sum(PointSet points, Subset subset, RealPoint site);

    internal abstract WeberSet Weber(PointSet points, Subset subset, SignLadder ladder);

    internal abstract Verdict IsWeberPoint(PointSet points, Subset subset, Point site, SignLadder ladder);

    /// <summary>The same for any site in the frame. One that was defined as this very Weber point needs no proof.</summary>
    internal Verdict IsWeberPoint(PointSet points, Subset subset, RealPoint site, SignLadder ladder) =>
        site.Exact is { } exact ? IsWeberPoint(points, subset, exact, ladder)
        : subset.Count == 0 || site.DefinedBy(this, subset) is not null ? Verdict.Yes
        : Weber(points, subset, ladder).Contains(site, ladder);

    /// <summary>Sets of customers whose distances all fall along one move. A site that is a Weber point with each is so with any.</summary>
    internal abstract IEnumerable<int[]> Approached(PointSet points, Subset among, Point site);

    /// <summary>The sign of ‖first‖ − ‖second‖ − excess. Only a tie between powers can be undecided.</summary>
    internal virtual Sign Compare(Point first, Point second, Rational excess) =>
        Real.Compare(Between(first, default(Point)) - Between(second, default(Point)), excess);

    private static bool IsExponent(Rational p) => p >= 1 && p <= 10 && (10 * p).CanonicalForm.Denominator.IsOne;

    [GeneratedRegex(@"^[lL][0-9]{1,2}(\.[0-9]{1,9})?\z")]
    private static partial Regex PowerName();
}
