using System.Numerics;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>A family or a range of a statement, under the number of the nearest entry of <c>solve</c>.</summary>
internal sealed record ListedSites(int Number, BigInteger Assignment, SiteRegion[] Regions, Interval Cost)
{
    public CoqTerm Term => new("Entry", Assignment, Regions[0].Term, Regions[1].Term, Cost.Lower, Cost.Upper);

    /// <summary>For a family, the proof that it is Nash.</summary>
    public CoqTerm? Argument { get; init; }

    public Verdict IsOptimal { get; init; } = Verdict.Undecided;

    /// <summary>Why a range is no family, and a family is less than its range.</summary>
    public RangeCause Cause { get; init; }

    /// <summary>As fits in Complete.v, for both firms.</summary>
    public bool Holds(BigInteger assignment, SiteRegion[] pieces) =>
        Regions
            .Zip(pieces)
            .All(firm => firm.Second.IsPartOf(firm.First) && (firm.First.IsExact || assignment == Assignment));
}

internal enum RangeCause
{
    Tie,
    CutSegment,
    IdleFirm,
}
