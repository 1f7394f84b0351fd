using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>What a firm may capture from a square that leaves some customers in doubt.</summary>
internal abstract class CaptureRule
{
    public const int FewInDoubt = 8;

    /// <summary>The most doubtful customers that <see cref="Captures"/> can always take.</summary>
    public abstract int MostInDoubt { get; }

    /// <summary>The number of squares after which the search gives up.</summary>
    public abstract int MostSquares { get; }

    /// <exception cref="TooManyTiesException">There are too many to list.</exception>
    public abstract IEnumerable<Subset> Captures(Subset sure, int[] doubtful);
}

/// <summary>In the paper's game, whatever is captured lies on one side of a line.</summary>
internal sealed class LineCaptures(PointSet points) : CaptureRule
{
    public override int MostInDoubt => int.MaxValue;

    public override int MostSquares => int.MaxValue;

    public override IEnumerable<Subset> Captures(Subset sure, int[] doubtful) =>
        Enumerable
            .Range(0, doubtful.Length)
            .Select(pivot => new Fan(points, doubtful, pivot))
            .SelectMany(fan => Enumerable.Range(0, fan.Splits.Length).Select(split => fan.PivotSide(split).ToArray()))
            .Append([])
            .SelectMany(side => new[] { sure.With(side), sure.With(doubtful.Except(side)) })
            .Where(set => set.Count > 0);
}

/// <summary>Otherwise any of the doubtful customers may be captured. If one customer is the Weber point whichever are, that settles which.</summary>
/// <param name="market">The customers.</param>
/// <param name="compare">The sign of the mover's cost from one customer at another, less its rivals'.</param>
internal sealed class AnySubsetCaptures(AlignedMarket market, Func<int, int, Sign> compare) : CaptureRule
{
    public override int MostInDoubt => 12;

    public override int MostSquares => 4_000_000;

    public override IEnumerable<Subset> Captures(Subset sure, int[] doubtful)
    {
        if (
            doubtful.Length > FewInDoubt
            && Pin.Find(market.Distance, market.Points, sure.Members(), doubtful) is int site
        )
        {
            ILookup<Sign, int> signs = doubtful.ToLookup(customer => compare(site, customer));
            (sure, doubtful) = (sure.With(signs[Sign.Negative]), [.. signs[Sign.Undecided]]);
        }

        return doubtful.Length > MostInDoubt
            ? throw new TooManyTiesException()
            : Enumerable
                .Range(0, 1 << doubtful.Length)
                .Select(chosen => sure.With(doubtful.Where((_, index) => (chosen >> index & 1) == 1)));
    }
}
