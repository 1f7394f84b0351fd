namespace LocationGame.Checker;

/// <summary>The weighted medians of customers that are in order along a line or an axis.</summary>
internal sealed class Medians
{
    private readonly int[] sorted;
    private readonly List<Fraction> demandBefore = [0];

    public Medians(Market market, IEnumerable<int> inOrder)
    {
        sorted = [.. inOrder];
        foreach (var i in market.Ladder.Polling(sorted))
            demandBefore.Add(demandBefore[^1] + market.ExactDemands[i]);
    }

    public (int First, int Last) OfAll => Of(0, sorted.Length);

    /// <summary>For a run with this start and exclusive end, its one median customer twice, or its two.</summary>
    public (int First, int Last) Of(int from, int to) =>
        demandBefore.BinarySearch((demandBefore[from] + demandBefore[to]) / 2) is var reached && reached >= 0
            ? (sorted[reached - 1], sorted[reached])
            : (sorted[~reached - 1], sorted[~reached - 1]);
}
