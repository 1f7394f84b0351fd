namespace LocationGame.Checker;

/// <summary>Finds the families of one assignment, or records that they stay unsettled.</summary>
internal sealed class AssignmentTest(Assignments assignments, Assignment assignment, ClaimedPoint[][] witnesses)
{
    private readonly Market market = assignment.Market;
    private readonly Share[] shares = assignment.Shares;
    private bool isDoubtful;

    public Findings Run()
    {
        var found = new Findings();
        try
        {
            found.Nash.AddRange(Families());
        }
        catch (UndecidedException)
        {
            Real Cost(Func<CostRange, Real> end) =>
                Real.Sum(shares.Select(share => share.Production(share.Set) + share.Rate * end(share.Side.Cost)));
            var cost = shares.All(share => share.IsSettled)
                ? new CostRange(assignment.Cost, assignment.Cost)
                : new CostRange(Cost(range => range.Least), Cost(range => range.Greatest));
            found.UnsettledNash.Add(new Unsettled(assignment.ForAll<UnsettledSide?>(k => shares[k].Side, null), cost));
            var sets = shares.Select(share =>
                $"firm {share.Number} serves {string.Join(", ", share.Set.Take(8))}{(share.Set.Length > 8 ? ", …" : "")}"
            );
            found.OpenQuestions.Add(
                $"The checker could not settle the Nash equilibria when {string.Join("; ", sets)}."
            );
        }
        return found;
    }

    private List<Family> Families()
    {
        if (!shares.All(share => share.IsSettled))
            throw new UndecidedException();
        if (CloseDeviations() is not { } close || SafeParts(close) is not { } parts)
            return [];
        var hasWitness = false;
        var region = new Region(assignment, parts, close.FindAll(deviation => deviation.Terms.Length > 1));

        // With one segment, or one rival for each firm, no deviation has two terms.
        if (shares.Length > 2 && shares.Count(share => share.Segment is not null) > 1)
        {
            var isWhole = region.IsWhole();
            var isInhabited = isWhole == true || witnesses.Any(region.IsWitnessedBy) ? true : region.HasSafeProfile();
            if (isInhabited == false)
                return [];
            isDoubtful |= isWhole is null || isInhabited is null;
            hasWitness = isWhole == false;
            parts = WholeSegments();
        }
        if (isDoubtful)
            throw new UndecidedException();

        List<Site> SitesOf(int k) =>
            shares[k].Segment is { } segment
                ? parts[k].ConvertAll(part => segment.Part(part.From, part.To))
                : [new Site(shares[k].Weber.From)];
        var hasIdleFirm = shares.Length < market.Firms.Count;
        return
        [
            .. Choices
                .Of(assignment.ForAll(SitesOf, [new Site(From: null)]))
                .Select(sites => new Family(sites, assignment.Cost, hasIdleFirm || hasWitness)
                {
                    Assignment = assignment,
                    Region = hasWitness ? region : null,
                }),
        ];
    }

    // The deviations that doubles do not settle, or null if one clearly pays everywhere. Exact work comes later.
    private List<Deviation>? CloseDeviations()
    {
        var deviations = new Deviations(assignments, assignment);
        List<Deviation> close = [];
        try
        {
            foreach (var deviation in deviations.All())
            {
                if (deviation.Terms.Aggregate(deviation.Constant.Rough, (sum, term) => sum + term.Floor).IsPositive)
                    continue;
                if (deviation.Greatest(_ => (0, 1)).Rough.IsNegative)
                    return null;
                close.Add(deviation);
            }
        }
        catch (UndecidedException)
        {
            isDoubtful = true;
        }
        isDoubtful |= !deviations.AreComplete;
        return close;
    }

    // What the deviations with at most one term leave of each segment, or null if they leave no profile.
    private List<(Real From, Real To)>[]? SafeParts(List<Deviation> deviations)
    {
        var parts = WholeSegments();
        foreach (var (constant, terms) in market.Ladder.Polling(deviations))
        {
            try
            {
                if (terms is [] && market.Ladder.Sign(constant) < 0)
                    return null;
                if (terms is [var term] && (parts[term.Firm] = term.RemoveFrom(parts[term.Firm], constant)) is [])
                    return null;
            }
            catch (UndecidedException)
            {
                // This does not matter if other deviations remove everything.
                isDoubtful = true;
            }
        }
        return parts;
    }

    private List<(Real From, Real To)>[] WholeSegments() => [.. shares.Select(_ => new List<(Real, Real)> { (0, 1) })];
}
