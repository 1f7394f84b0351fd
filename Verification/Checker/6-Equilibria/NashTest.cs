namespace LocationGame.Checker;

/// <summary>Finds the Nash families of one assignment, in any game.</summary>
/// <param name="assignment">The assignment.</param>
/// <param name="witnesses">The result's witnesses, which may spare a search for a safe profile.</param>
internal sealed class NashTest(Assignment assignment, ClaimedPoint[][] witnesses)
{
    private readonly Market market = assignment.Market;
    private readonly Share[] shares = assignment.Shares;
    private bool isDoubtful;
    private Region? region;

    public Deviations Deviations => field ??= new(assignment);

    /// <summary>Adds the families, or records that they stay unsettled.</summary>
    public Findings AddTo(Findings found)
    {
        try
        {
            if ((market.Grid is null ? SafeSites() : GridSafeSet.OfEachFirm(assignment)) is { } sitesOf)
            {
                var isRegion = shares.Length < market.Firms.Count || region is not null;
                found.Nash.AddRange(
                    Choices
                        .Of(assignment.ForAll(sitesOf, [new Site(From: null)]))
                        .Select(sites => new Family(assignment, sites, isRegion) { Region = region })
                );
            }
        }
        catch (UndecidedException)
        {
            found.UnsettledNash.Add(assignment);
            found.OpenQuestions.Add($"The checker could not settle the Nash equilibria when {assignment}.");
        }

        return found;
    }

    // The connected parts of each firm's Weber set that make up families, or null if no profile is safe.
    private Func<Share, List<Site>>? SafeSites()
    {
        if (!assignment.IsSettled)
            throw new UndecidedException();
        if (CloseDeviations() is not { } close || SafeParts(close) is not { } parts)
            return null;

        // With one segment, or one rival for each firm, no deviation has two terms.
        if (shares.Length > 2 && shares.Count(share => share.Segment is not null) > 1)
        {
            var safe = new Region(assignment, parts, close.FindAll(deviation => deviation.Terms.Length > 1));
            var isWhole = safe.IsWhole();
            var isInhabited = isWhole == true || witnesses.Any(safe.IsWitnessedBy) ? true : safe.HasSafeProfile();
            if (isInhabited == false)
                return null;
            isDoubtful |= isWhole is null || isInhabited is null;
            (region, parts) = (isWhole == false ? safe : null, WholeSegments());
        }

        return isDoubtful
            ? throw new UndecidedException()
            : share =>
                share.Segment is { } segment
                    ? parts[share.Number].ConvertAll(part => segment.Part(part.From, part.To))
                    : [new Site(share.Weber.From)];
    }

    // The deviations along segments that doubles do not settle, or null if one pays everywhere. Cuts are slow, so they
    // come last. Doubt about one deviation does not matter if others remove everything.
    private List<Deviation>? CloseDeviations()
    {
        List<Deviation> close = [];
        foreach (var deviation in Deviations.All())
        {
            var sign = deviation.Terms is [] ? market.Ladder.TrySign(deviation.Constant) : 0;
            if (sign < 0 || deviation.Greatest(_ => (0, 1)).Rough.IsNegative)
                return null;
            isDoubtful |= sign is null;
            var floor = deviation.Terms.Aggregate(deviation.Constant.Rough, (sum, term) => sum + term.Floor);
            if (deviation.Terms is not [] && !floor.IsPositive)
                close.Add(deviation);
        }

        isDoubtful |= !Deviations.AreComplete;
        return close;
    }

    // What the deviations with one term leave of each segment, or null if they leave nothing of one.
    private List<(Real From, Real To)>[]? SafeParts(List<Deviation> deviations)
    {
        var parts = WholeSegments();
        foreach (var (constant, terms) in market.Ladder.Polling(deviations))
        {
            try
            {
                if (terms is [var term] && (parts[term.Firm] = term.RemoveFrom(parts[term.Firm], constant)) is [])
                    return null;
            }
            catch (UndecidedException)
            {
                isDoubtful = true;
            }
        }

        return parts;
    }

    private List<(Real From, Real To)>[] WholeSegments() =>
        [.. market.Firms.Numbers.Select(_ => new List<(Real, Real)> { (0, 1) })];
}
