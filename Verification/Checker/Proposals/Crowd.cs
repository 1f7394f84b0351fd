namespace LocationGame.Checker;

/// <summary>Chooses an origin. Any customer would do, but doubles resolve most of them best from their midst.</summary>
/// <remarks>This is trusted: nothing checks that the origin is a customer, which keeps the market in [−1, 1]².</remarks>
internal static class Crowd
{
    private const int SampleSize = 64;

    /// <summary>Of a sample's middle third along x, the middle customer along y.</summary>
    public static Place Middle(Customer[] customers, Ladder ladder)
    {
        var order = Comparer<Fraction>.Create(
            (a, b) =>
            {
                ladder.StopIfCancelled();
                return a.CompareTo(b);
            }
        );
        var stride = 1 + customers.Length / SampleSize;
        Place[] byX = [.. customers.Where((_, i) => i % stride == 0).Select(c => c.At).OrderBy(p => p.X, order)],
            byY = [.. byX[(byX.Length / 3)..^(byX.Length / 3)].OrderBy(p => p.Y, order)];
        return byY[byY.Length / 2];
    }
}
