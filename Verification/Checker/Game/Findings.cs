namespace LocationGame.Checker;

/// <summary>The families that one partition yields, or several, as the checker finds them.</summary>
internal sealed class Findings
{
    public List<Family> Nash { get; } = [];
    public List<Family> Local { get; } = [];

    /// <summary>Regions that a result may leave out, if it lists their local corners instead.</summary>
    public List<Family> EmptyRegions { get; } = [];

    public List<Unsettled> UnsettledNash { get; } = [];
    public List<Unsettled> UnsettledLocal { get; } = [];
    public List<string> OpenQuestions { get; } = [];

    /// <summary>The local families of a result that leaves out every empty region.</summary>
    public List<Family> LocalAndCorners => [.. Local, .. EmptyRegions.SelectMany(region => region.Corners)];

    public static Findings OfOneCustomer(Market market)
    {
        var family = new Family(new Site(market.Points[0]), new Site(From: null), 0);
        var found = new Findings { Local = { family } };
        found.AddNash([family.First], [family.Second], family.Cost);
        return found;
    }

    /// <summary>Adds a partition's Nash families, after its local ones.</summary>
    public void AddNash(List<Site> firsts, List<Site> seconds, Real cost) =>
        Nash.AddRange(
            firsts.SelectMany(
                _ => seconds,
                (first, second) => new Family(first, second, cost) { LocalFamilies = Local }
            )
        );

    public void Add(Findings more)
    {
        Nash.AddRange(more.Nash);
        Local.AddRange(more.Local);
        EmptyRegions.AddRange(more.EmptyRegions);
        UnsettledNash.AddRange(more.UnsettledNash);
        UnsettledLocal.AddRange(more.UnsettledLocal);
    }
}
