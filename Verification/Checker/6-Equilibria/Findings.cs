namespace LocationGame.Checker;

/// <summary>The families that one assignment yields, or several, as the checker finds them.</summary>
internal sealed class Findings
{
    public List<Family> Nash { get; } = [];
    public List<Family> Local { get; } = [];

    /// <summary>Regions that a result may leave out, if it lists their local corners instead.</summary>
    public List<Family> EmptyRegions { get; } = [];

    public List<Assignment> UnsettledNash { get; } = [];
    public List<Assignment> UnsettledLocal { get; } = [];
    public List<string> OpenQuestions { get; } = [];

    /// <summary>The local families of a result that leaves out every empty region.</summary>
    public List<Family> LocalAndCorners => [.. Local, .. EmptyRegions.SelectMany(region => region.Corners)];

    public static Findings OfOneCustomer(Market market)
    {
        var assignment = new Assignment(market, [new(market, 0, [0], market.Weber([0]))]);
        var family = new Family(assignment, [new Site(market.Points[0]), new Site(From: null)]);
        assignment.Local.Add(family);
        return new Findings { Nash = { family }, Local = { family } };
    }

    public void Add(Findings more)
    {
        Nash.AddRange(more.Nash);
        Local.AddRange(more.Local);
        EmptyRegions.AddRange(more.EmptyRegions);
        UnsettledNash.AddRange(more.UnsettledNash);
        UnsettledLocal.AddRange(more.UnsettledLocal);
    }
}
