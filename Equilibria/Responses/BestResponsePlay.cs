using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Where the firms stand at one moment of best-response play.</summary>
public sealed class PlayStep
{
    internal PlayStep(RealPoint[] sites, Real socialCost) => (Sites, SocialCost) = (sites, socialCost);

    /// <summary>Each firm's site.</summary>
    public IReadOnlyList<RealPoint> Sites { get; }

    /// <summary>The first firm's site.</summary>
    public RealPoint First => Sites[0];

    /// <summary>The second firm's site.</summary>
    public RealPoint Second => Sites[1];

    /// <summary>The social cost. Each move lowers it by just what the mover gains.</summary>
    public Real SocialCost { get; }

    /// <summary>The sites and the social cost, in proved digits.</summary>
    public override string ToString() => $"{string.Join(" against ", Sites)}, social cost {SocialCost}";
}

/// <summary>
/// The firms move in turn, the first firm first. One that stands at a best response stays; otherwise it moves to the
/// first of them, or to the first end of a segment. There are finitely many such sites and the social cost falls, so play ends.
/// </summary>
public sealed class BestResponsePlay
{
    internal BestResponsePlay(Outcome start, Responder responder, int firstMover = 0)
    {
        Game = start.Game;
        Frame frame = Market.Points.Frame;
        RealPoint[] sites = [.. start.FramedSites];
        Subset[] served = [.. start.Division.Outright];
        List<PlayStep> steps = [new([.. start.Sites], start.SocialCost)];
        Undecided = [];
        for (
            int mover = firstMover, content = 0;
            content < sites.Length && Undecided.Count == 0;
            mover = (mover + 1) % sites.Length
        )
        {
            Captures captures = responder.Against(mover, [.. sites[..mover], .. sites[(mover + 1)..]], served[mover]);
            Verdict stays =
                sites[mover].Exact is not null || sites[mover] == start.FramedSites[mover]
                    ? responder.IsAmong(captures, sites[mover])
                : captures.Open.Count > 0 ? Verdict.Undecided
                : Verdicts.Of(
                    captures.Best.Count == 0 || captures.Best.Exists(set => set.Members.Equals(served[mover]))
                );
            content = stays == Verdict.Yes ? content + 1 : 1;
            if (stays == Verdict.Undecided)
            {
                Undecided = Deadline.WithQuestion(
                    captures.Open.DefaultIfEmpty("whether the firm whose turn it is stands at a Weber point")
                );
            }

            if (stays != Verdict.No)
                continue;
            (sites[mover], served[mover]) = (captures.Best[0].Start, captures.Best[0].Members);
            steps.Add(new(Array.ConvertAll(sites, frame.Leave), Game.Framed.LeaveSocialCost(captures.Cost)));
        }

        Steps = steps;
    }

    /// <summary>The game.</summary>
    public Game Game { get; }

    /// <summary>The market.</summary>
    public Market Market => Game.Market;

    /// <summary>The start, and then the position after each move.</summary>
    public IReadOnlyList<PlayStep> Steps { get; }

    /// <summary>The questions that stopped play early, if any.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>Whether the last step is proved to be a Nash equilibrium.</summary>
    public bool ReachedEquilibrium => Undecided.Count == 0;

    /// <summary>How and where play ended.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{(ReachedEquilibrium ? "A Nash equilibrium" : "Undecided")} after {Steps.Count - 1} move{(Steps.Count == 2 ? "" : "s")}: {Steps[^1]}"
        );
}
