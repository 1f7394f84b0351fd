namespace LocationGame.Checker;

/// <summary>Compares what the result claims with what the checker found.</summary>
internal sealed class ResultCheck(Market market, Findings found, ClaimedResult result)
{
    private readonly Fit fit = new(market);

    private bool ClaimsAll => result.Undecided.Length == 0;

    public void Run()
    {
        var nash = Family.WithoutRepeats(found.Nash);
        if (ClaimsAll && Array.FindIndex(result.Nash, entry => entry.SocialOptimum is null) is >= 0 and var silent)
            throw new RejectionException($"nash[{silent}] has no socialOptimum verdict, though nothing is undecided.");

        // An incomplete result may lack the longer family that would have stood for a pair of customers.
        CheckList(
            "nash", result.Nash, ClaimsAll && found.UnsettledNash.Count == 0 ? nash : found.Nash, found.UnsettledNash);
        var local = LocalFamilies();
        if (ClaimsAll)
        {
            CheckList("local", result.Local, found.UnsettledLocal.Count == 0 ? Family.WithoutRepeats(local)
                : local, found.UnsettledLocal);
        }
        else
        {
            CheckList(
                "local", result.Local, [.. local, .. found.Nash], [.. found.UnsettledLocal, .. found.UnsettledNash]);
        }
        if (result.PriceOfAnarchy is { } bounds)
            CheckPriceOfAnarchy(bounds, nash);
    }

    // The result chooses whether to list a region that is proved empty, or else its local corners.
    private List<Family> LocalFamilies()
    {
        List<Family> families = [.. found.Local];
        var regions = Array.FindAll(result.Local, entry => entry.IsRegion);
        List<Family> all = [.. found.Local.Where(family => family.IsRegion), .. found.EmptyRegions];
        var required = all.Count - found.EmptyRegions.Count;

        // A matching keeps whatever it has matched, so the required regions, which come first, have priority.
        var entryOf = regions.Length <= required && ClaimsAll ? null : Matching.Find(
            [.. all.Select(region => Indices(regions.Length, i => fit.Describes(regions[i], region) != false))],
                regions.Length);
        foreach (var (index, region) in found.EmptyRegions.Index())
            families.AddRange(entryOf?[required + index] >= 0 ? [region] : region.Corners);
        return families;
    }

    private void CheckList(string name, Entry[] entries, List<Family> families, List<Real?> unsettled)
    {
        var fits = new Dictionary<int, bool?>[entries.Length];
        var excused = new bool[entries.Length];
        for (var i = 0; i < entries.Length; i++)
        {
            market.Ladder.StopIfCancelled();
            var entry = entries[i];
            fits[i] = families.Select((family, j) => (j, Fits: fit.Describes(entry, family)))
                .Where(pair => pair.Fits != false).ToDictionary();
            excused[i] = unsettled.Any(cost => cost is null || fit.IsCost(entry.Cost, cost) != false);
            if (fits[i].Count == 0 && !excused[i])
            {
                throw new RejectionException(
                    $"{name}[{i}] is no {name} family: none has those sites, ends, cost and profits.");
            }
            if (i >= families.Count && unsettled.Count == 0)
            {
                throw new RejectionException(
                    $"{name} has more entries than the market has such families, which is {families.Count}.");
            }
            if (i > 0 && entries[i - 1].Cost.Lo > entry.Cost.Hi)
                throw new RejectionException($"{name}[{i}] is out of order: it costs less than the entry before it.");
        }

        // Each round adds a condition, so that a failure can be named.
        int[] Match(string failure, Func<int, int, bool> allowed)
        {
            var matched = Matching.Find([.. fits.Select((row, i) => row.Keys.Where(j => allowed(i, j)).ToArray())],
                families.Count);
            var failed = Indices(entries.Length, i => matched[i] < 0 && !excused[i]);
            return failed.Length == 0 ? matched : throw new RejectionException($"{name}[{failed[0]}] {failure}.");
        }

        var familyOf = Match("repeats a family that another entry stands for", (_, _) => true);
        var missing = Enumerable.Range(0, families.Count).Except(familyOf).Select(j => families[j])
            .FirstOrDefault(family => unsettled.Count == 0 || !family.IsPair || !family.CustomerPairs.Any());
        if (ClaimsAll && missing is not null)
        {
            throw new RejectionException(
                $"A {name} family is missing: {Describe(missing.First)} against {Describe(missing.Second)}.");
        }

        // An incomplete list makes no claim about the order of close costs, and only Nash entries have verdicts.
        var ranks = ClaimsAll || name == "nash" ? CostRanks(name, families) : null;
        bool VerdictFits(int i, int j) => ranks is null || entries[i].SocialOptimum is not { } optimal
            || optimal == (ranks[j] == 0) || (!optimal && unsettled.Count > 0);
        int[]? sorted = ClaimsAll && unsettled.Count == 0 ? ranks?.Order().ToArray() : null;
        bool AllFits(int i, int j) => VerdictFits(i, j) && (sorted is null || sorted[i] == ranks![j]);
        Match("has the wrong socialOptimum verdict", VerdictFits);
        Match("is out of order by social cost", AllFits);

        var proved = Matching.Find(
            [.. fits.Select((row, i) => row.Keys.Where(j => row[j] == true && AllFits(i, j)).ToArray())],
                families.Count);
        foreach (var i in Indices(entries.Length, i => proved[i] < 0))
            found.OpenQuestions.Add($"The checker could not confirm {name}[{i}].");
    }

    /// <summary>For each family, how many different costs are below its own. Null if that cannot be settled.</summary>
    private int[]? CostRanks(string name, List<Family> families)
    {
        var levels = new List<Real>();
        var levelOf = new List<Real>();
        foreach (var family in families)
        {
            var (low, high) = (0, levels.Count);
            Real? level = null;
            while (level is null && low < high)
            {
                var middle = (low + high) / 2;
                if (market.Ladder.TrySign(family.Cost - levels[middle]) is not { } sign)
                {
                    found.OpenQuestions.Add($"The checker could not order the costs of the {name} families.");
                    return null;
                }
                (low, high, level) =
                    sign < 0 ? (low, middle, null) : (middle + 1, high, sign == 0 ? levels[middle] : null);
            }
            if (level is null)
                levels.Insert(low, level = family.Cost);
            levelOf.Add(level);
        }
        return [.. levelOf.Select(level => levels.IndexOf(level))];
    }

    private void CheckPriceOfAnarchy(Bounds bounds, List<Family> nash)
    {
        bool? holds = null;
        if (found.UnsettledNash.Count == 0 && nash.Count > 0 && CostRanks("nash", nash) is { } ranks)
        {
            Real least = nash[Array.IndexOf(ranks, 0)].Cost, greatest = nash[Array.IndexOf(ranks, ranks.Max())].Cost;

            // Costs differ only with three customers or more, and then none is zero. An exact claim is tested as a
            // difference, in which unknown costs can cancel.
            holds = ranks.Max() == 0 ? fit.Contains(bounds, 1, 0, 1)
                : bounds.Lo == bounds.Hi ? fit.Contains(new Bounds(0, 0), greatest - bounds.Lo * least, 0, 1)
                : fit.Contains(bounds, greatest / least, 0, 1);
        }
        if (holds == false)
            throw new RejectionException("priceOfAnarchy does not contain the greatest Nash cost over the least.");
        if (holds is null)
            found.OpenQuestions.Add("The checker could not confirm priceOfAnarchy.");
    }

    private static int[] Indices(int count, Func<int, bool> test) => [.. Enumerable.Range(0, count).Where(test)];

    private string Describe(Site site)
    {
        double Show(Real value, Fraction origin) =>
            (origin + market.Extent * value).Enclose(Ladder.LastBits / 8).Mid.Rough.Mid.Lo;
        string At(Point p) => p.Customer >= 0
            ? $"customer {p.Customer}"
            : FormattableString.Invariant($"({Show(p.X, market.Origin.X):G9}, {Show(p.Y, market.Origin.Y):G9})");
        return site.From is null ? "anywhere" : site.To is null ? At(site.From) : $"{At(site.From)} to {At(site.To)}";
    }
}
