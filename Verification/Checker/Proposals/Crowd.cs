namespace LocationGame.Checker;

/// <summary>Chooses an origin. Any customer would do, but doubles resolve most of them best from their midst.</summary>
internal static class Crowd
{
    private const int SampleSize = 64;

    /// <summary>Of a sample's middle third along x, the middle customer along y.</summary>
    public static int Middle(Customer[] customers, Ladder ladder)
    {
        var order = Comparer<Fraction>.Create(
            (a, b) =>
            {
                ladder.StopIfCancelled();
                return a.CompareTo(b);
            }
        );
        var stride = 1 + customers.Length / SampleSize;
        int[] byX =

            [
                .. Enumerable
                    .Range(0, customers.Length)
                    .Where(i => i % stride == 0)
                    .OrderBy(i => customers[i].At.X, order),
            ],
            byY = [.. byX[(byX.Length / 3)..^(byX.Length / 3)].OrderBy(i => customers[i].At.Y, order)];
        return byY[byY.Length / 2];
    }
}
