using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>What one firm loses by serving another set of customers, wherever its rivals stand in a family.</summary>
/// <param name="Mover">The firm.</param>
/// <param name="Own">Its present customers.</param>
/// <param name="OwnCost">What it costs to serve them, in the frame.</param>
/// <param name="Places">The rivals' points and segments. A set's least loss is at one of these.</param>
internal sealed record Losses(int Mover, Subset Own, Real OwnCost, Rivals[] Places)
{
    /// <summary>Otherwise, moving with the same customers is a deviation too.</summary>
    public bool IsAtEquilibrium { get; private init; } = true;

    private Func<WeberSet?, Real>? AlongSegments { get; init; }

    public static IEnumerable<Losses> At(Outcome outcome, bool isNash, SignLadder ladder) =>
        from firm in outcome.Division.Assignment().Index()
        select new Losses(
            firm.Index,
            firm.Item,
            outcome.Serving(firm.Index, firm.Item),
            [Rivals.At(outcome.Game.Framed, firm.Index, outcome.FramedRivalsOf(firm.Index), ladder)]
        )
        {
            IsAtEquilibrium = isNash,
        };

    public static IEnumerable<Losses> Over(FramedGame game, Family family, OpenQuestions questions)
    {
        WeberPart?[] parts = family.Witness ?? family.Sites;
        WeberSet?[] sets = Array.ConvertAll(parts, part => part?.Set);
        Subset[] assignment = Array.ConvertAll(sets, set => set?.Members ?? game.Nobody);
        DeviationMaker maker = new(game, sets);

        // A lead is convex, so on part of a segment it is least nearest to its lowest point.
        Real Least(Deviation deviation) =>
            deviation
                .Fixing(firm =>
                    (Subsegment)parts[firm]! is var range && range.IsPoint ? range.From
                    : deviation
                        .Terms.Single(term => term.Firm == firm)
                        .Lead.Lowest(questions, () => deviation.Equality("a rival on a segment"))
                        is { } lowest
                        ? Cut.Earlier(range.To, Cut.Later(range.From, lowest))
                    : throw new TooManyTiesException()
                )
                .Constant;

        return from mover in game.AllFirms
            where game.AllFirms.Any(rival => rival != mover && parts[rival] is not null)
            let places = PlacesOfRivals(game, parts, mover)
                .Select(sites => new Rivals(game, mover, sites, questions.Ladder))
                .ToArray()
            select new Losses(mover, assignment[mover], game.Serving(mover, sets[mover]), places)
            {
                AlongSegments = places[0].ArePoints
                    ? null
                    : captured =>
                        places[0]
                            .AssignmentsAfter(assignment, captured?.Members ?? game.Nobody)
                            .Select(after => Least(maker.Of(mover, captured, after)))
                            .Aggregate(Real.Min),
            };
    }

    /// <summary>
    /// Bounds on a firm's profit over a family whose rivals are all active, in the frame. The profit is what it would lose by giving up everybody.
    /// For each way to share those customers out, that is convex, and so greatest at ends.
    /// </summary>
    public static (Real Least, Real Greatest) ProfitRange(FramedGame game, Family family, int firm)
    {
        Losses losses = Over(game, family with { Witness = null }, new(new())).Single(each => each.Mover == firm);
        Real AtEnds(int rival, Subset taken) =>
            (Subsegment)family.Sites[rival]! is var range
                ? Real.Max(game.Serving(rival, taken, range.FramedFrom), game.Serving(rival, taken, range.FramedTo))
                : Real.Zero;
        Subset[] before = [.. game.AllFirms.Select(each => each == firm ? losses.Own : game.Nobody)];
        Real greatest = game.Grid is not null
            ? losses.Places.Select(rivals => rivals.CostOf(losses.Own)).Aggregate(Real.Max)
            : losses
                .Places[0]
                .AssignmentsAfter(before, game.Nobody)
                .Select(after =>
                    Real.Sum(
                        game.AllFirms.Where(rival => after[rival].Count > 0)
                            .Select(rival => AtEnds(rival, after[rival]))
                    )
                )
                .Aggregate(Real.Min);
        return (losses.Of(null), greatest - losses.OwnCost);
    }

    /// <summary>The least loss, in the frame.</summary>
    public Real Of(WeberSet? captured)
    {
        FramedGame game = Places[0].Game;
        Subset taken = captured?.Members ?? game.Nobody;
        return AlongSegments?.Invoke(captured)
            ?? game.Serving(Mover, captured)
                - OwnCost
                + Places
                    .Select(rivals => rivals.CostOf(Own.Except(taken)) - rivals.CostOf(taken.Except(Own)))
                    .Aggregate(Real.Min);
    }

    /// <summary>Under a grid distance a loss is linear in each cell of the one rival's sites, and so is least at a corner of one.</summary>
    private static IEnumerable<Whereabouts?[]> PlacesOfRivals(FramedGame game, WeberPart?[] parts, int mover)
    {
        if (game.Grid is not { } grid)
        {
            return [Array.ConvertAll(parts, part => (Subsegment?)part is not { } range ? null
                    : range.IsPoint ? Whereabouts.At(range.FramedFrom)
                    : new(range.FramedFrom, range.FramedTo))];
        }

        IEnumerable<ConvexPolygon> Cells(ConvexPolygon whole, int axis)
        {
            Rationals.Rational Along(Point at) => axis == 0 ? at.X : at.Y;
            foreach (
                Rationals.Rational line in grid.Axes[axis]
                    .Lines.Where(line =>
                        whole.Corners.Any(at => Along(at) < line) && whole.Corners.Any(at => Along(at) > line)
                    )
            )
            {
                yield return whole.Clip(at => line - Along(at))!;
                whole = whole.Clip(at => Along(at) - line)!;
            }

            yield return whole;
        }

        return ((PolygonalPart)parts[1 - mover]!)
            .Sites.Parts.SelectMany(part => Cells(ConvexPolygon.Around(part.Corners.Select(grid.Distance.ToAxes)), 0))
            .SelectMany(strip => Cells(strip, 1))
            .SelectMany(cell => cell.Corners)
            .Distinct()
            .Select(corner => Whereabouts.At(grid.Distance.FromAxes(corner)))
            .Select(Whereabouts?[] (site) => [site, site]);
    }
}
