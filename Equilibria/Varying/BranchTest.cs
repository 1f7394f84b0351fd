using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>The values of x at which one assignment of two firms has a Nash equilibrium. docs/reference/thresholds.md gives the argument.</summary>
internal sealed class BranchTest
{
    // A range of x this narrow is not halved again.
    private const double Narrowest = 1.0 / (1L << 40);

    private readonly VariedGame game;
    private readonly Certifier certifier;
    private readonly AlignedMarket market;
    private readonly WeberSet?[] sets;
    private readonly OpenQuestions questions;
    private readonly Stretches stretches;

    // Holds every x that is tested, even where an end's own bounds in doubles are wide.
    private DoubleInterval outermost;

    public BranchTest(
        VariedGame game,
        Certifier certifier,
        AlignedMarket market,
        WeberSet?[] sets,
        OpenQuestions questions
    )
    {
        (this.game, this.certifier, this.market, this.sets, this.questions) = (
            game,
            certifier,
            market,
            sets,
            questions
        );
        stretches = new(questions, Subject);
    }

    private PointSet Points => game.Framed.Points;

    /// <summary>The maximal intervals. There are none if a question is left open.</summary>
    public List<Stretch> Run()
    {
        if (WhereEachIsCheapest() is not { } whole)
            return [];
        List<Stretch> safe = [whole];
        outermost = whole.Rough;
        try
        {
            // A rival at a point is the quicker to test against, and narrows the range for the other.
            foreach (
                int mover in game
                    .Framed.AllFirms.Where(firm => sets[1 - firm] is not null)
                    .OrderBy(firm => !sets[1 - firm]!.IsPoint)
            )
            {
                safe = [.. safe.SelectMany(stretch => SafeFrom(mover, stretch))];
            }
        }
        catch (TooManyTiesException)
        {
            questions.Leave($"{Subject()} exists, since too many customers are all but tied");
        }

        foreach (
            WeberSet unknown in sets.OfType<WeberSet>().Where(set => safe.Count > 0 && set.Kind == WeberKind.Undecided)
        )
        {
            questions.Leave($"the Weber point of {Points.Describe(unknown.Members)} is one of those customers");
        }

        return questions.Open.Count == 0 ? safe : [];
    }

    private string Subject() => $"the branch in which firm 1 serves {certifier.Describe(sets)}";

    private Subset Members(int firm) => sets[firm]?.Members ?? game.Framed.Nobody;

    /// <summary>The range, narrowed by doubles. Where they narrow it, some customer is strictly cheaper for the other firm at the new end.</summary>
    private Stretch? WhereEachIsCheapest()
    {
        int varied = game.Parameter.Firm;
        (double from, double to) = (double.NegativeInfinity, double.PositiveInfinity);
        if (Whereabouts.Of(sets[varied]) is { } own && Whereabouts.Of(sets[1 - varied]) is { } other)
        {
            foreach (int position in sets[0]!.Hull.Concat(sets[1]!.Hull).Concat(Enumerable.Range(0, Points.Count)))
            {
                DoubleInterval near = game.Framed.Distance.Rough(Points, position, own.From, own.To),
                    far = game.Framed.Distance.Rough(Points, position, other.From, other.To),
                    tie = game.IsCost ? far - game.Ratio.Rough * near : (far - game.Gap.Rough) / near;
                if (Members(varied).Contains(position))
                    to = Math.Min(to, Math.BitIncrement(tie.Upper));
                else
                    from = Math.Max(from, Math.BitDecrement(tie.Lower));
                if (from > to)
                    return null;
            }
        }

        Rational least = double.IsFinite(from) ? Exact.Max(game.From, ExactNumber.FromDouble(from)) : game.From,
            most = double.IsFinite(to) ? Exact.Min(game.To, ExactNumber.FromDouble(to)) : game.To;
        return least > most ? null : new(new(least), new(most));
    }

    /// <summary>The parts of a range in which the rival has a Weber point against which no move pays.</summary>
    private IEnumerable<Stretch> SafeFrom(int mover, Stretch whole)
    {
        // A rival's rate multiplies its segment's term. Over that rate, a lead is linear in s = −1/x.
        bool isInverted = !game.IsCost && mover != game.Parameter.Firm;
        Stretch Convert(Stretch stretch) => isInverted ? stretch.Map(value => -Real.One.Over(value)) : stretch;
        WeberSet rival = sets[1 - mover]!;
        HashSet<Subset> known = [Members(mover)];
        IEnumerable<Condition> Conditions(DoubleInterval x) =>
            (
                sets[mover] is null
                    ? rival.Hull.Select(position => game.Framed.Nobody.With([position]))
                    : Captures(
                        mover,
                        new(
                            Math.Clamp(x.Lower, outermost.Lower, outermost.Upper),
                            Math.Clamp(x.Upper, outermost.Lower, outermost.Upper)
                        )
                    )
            )
                .Where(known.Add)
                .Select(captured => ConditionOf(mover, captured));

        if (!rival.IsPoint)
        {
            return new SegmentShadow(rival, questions, stretches, Subject)
                .Within(Convert(whole), Conditions(whole.Rough))
                .Select(stretch => stretches.Common(Convert(stretch), whole))
                .OfType<Stretch>();
        }

        // The least lead is concave, so an interval is safe if its ends are. Each round adds one of finitely many captures.
        HashSet<Real> tested = new(ReferenceEqualityComparer.Instance);
        for (Stretch? safe = Convert(whole); safe is not null; )
        {
            if (Array.Find([safe.From, safe.To], end => tested.Add(end.Value)) is not { Value: var s })
                return [Convert(safe)];
            DoubleInterval x = (isInverted ? -Real.One.Over(s) : s).Rough;
            safe = stretches.Where(
                safe,
                Conditions(x).Select(condition => (condition.Constant, condition.Slope, (Capture?)condition.Capture))
            );
        }

        return [];
    }

    /// <summary>For every x in a range and every site of the rival, a capture that pays, or else all the best ones.</summary>
    private IEnumerable<Subset> Captures(int mover, DoubleInterval x)
    {
        (DoubleInterval surcharge, DoubleInterval ratio) = game.RivalOf(mover, x);
        WeberSet other = sets[1 - mover]!;
        Rival rival = Rival.Between(other.Start, other.End) with
        {
            Surcharge = DoubleInterval.Exactly(surcharge.Middle),
            Ratio = DoubleInterval.Exactly(ratio.Middle),
            Blur = 1.001 * (surcharge.Radius + 2 * market.Distance.Diagonal * ratio.Radius),
        };
        DoubleInterval cost =
            sets[mover]!.FramedCost.Rough
            + surcharge * game.Framed.Demand(other.Members).Rough
            + ratio * other.FramedCost.Rough;
        try
        {
            return new DeviationSearch(
                market,
                new AnySubsetCaptures(market, (_, _) => Sign.Undecided),
                cost,
                seekBest: false
            )
                .Against([rival])
                .Order(Subset.Order);
        }
        catch (TooManyTiesException) when (game.Span(x) > Narrowest && x.Lower < x.Middle && x.Middle < x.Upper)
        {
            return Captures(mover, new(x.Lower, x.Middle)).Concat(Captures(mover, new(x.Middle, x.Upper)));
        }
    }

    private Condition ConditionOf(int mover, Subset captured)
    {
        (WeberSet? own, WeberSet rival, WeberSet? moved) = (
            sets[mover],
            sets[1 - mover]!,
            captured.Count == 0 ? null : certifier.Weber(captured)
        );
        (Subset won, Subset lost) = (captured.Except(Members(mover)), Members(mover).Except(captured));
        bool isVaried = mover == game.Parameter.Firm;

        // What the move adds to the varied firm's output, to the mover's distances, and to the rival's.
        Real output =
                Exact.Sum(
                    won.Members()
                        .Select(Points.Weight)
                        .Concat(lost.Members().Select(position => -Points.Weight(position)))
                ) * (isVaried ? 1 : -1),
            distances = moved is null || own is null
                ? (moved?.FramedCost ?? 0) - (own?.FramedCost ?? 0)
                : CostDifference.Of(moved, own),
            atRival = rival.IsPoint
                ? rival.Distance.Sum(Points, lost, rival.Start) - rival.Distance.Sum(Points, won, rival.Start)
                : 0,
            rivalsRate = game.IsCost && !isVaried ? game.Ratio : 1;
        (Real constant, Real slope) = (game.IsCost, isVaried) switch
        {
            (true, _) => (distances * (isVaried ? game.Ratio : 1) + atRival * rivalsRate, output),
            (false, true) => (game.Gap * output + atRival, distances),
            (false, false) => (atRival, -(game.Gap * output + distances)),
        };
        return new(
            new(mover, moved),
            constant,
            slope,
            rival.IsPoint ? null : new((new Lead(rival, 1, lost, won), rivalsRate))
        );
    }
}
