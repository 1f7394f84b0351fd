namespace LocationGame.Checker;

/// <summary>The closed forms for three customers whose Weber point is proved to be none of them.</summary>
internal sealed class Triangle(Market market, int[] set)
{
    // The three pulls balance, so the side opposite corner i is seen under an angle θ with cot θ = −Excess / (4·area of
    // the demands' triangle). Such a point has the barycentric weights 1 / (cot(angle at i) − cot θ).
    public Point WeberPoint()
    {
        Real[] weights =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(Corner)
                .Select(c => 1 / (c.U.Dot(c.V) / c.U.Cross(c.V).Abs() + c.Excess / FourDemandAreas())),
        ];
        var sum = weights.Select((weight, i) => weight * market.Points[set[i]]).Aggregate((a, b) => a + b);
        return 1 / Real.Sum(weights) * sum;
    }

    // W² = ½ Σ (q_j² + q_k² − q_i²)·|p_j − p_k|² + 8·(area of the customers' triangle)·(area of the demands').
    public Real Cost()
    {
        var sides = Real.Sum(
            Enumerable.Range(0, 3).Select(Corner).Select(c => (Real)(c.Excess * (c.U - c.V).Dot(c.U - c.V) / 2))
        );
        return (sides + Corner(0).U.Cross(Corner(0).V).Abs() * FourDemandAreas()).Sqrt();
    }

    /// <summary>Sixteen times the squared area of a triangle with these sides.</summary>
    public static Fraction Heron(Fraction a, Fraction b, Fraction c) =>
        (a + b + c) * (b + c - a) * (a + c - b) * (a + b - c);

    // At corner i: the sides to the other two, and q_j² + q_k² − q_i².
    private (Place U, Place V, Fraction Excess) Corner(int i)
    {
        market.Ladder.StopIfCancelled();
        var (a, b, c) = (set[i], set[(i + 1) % 3], set[(i + 2) % 3]);
        var (p, q) = (market.Places, market.ExactDemands);
        return (p[b] - p[a], p[c] - p[a], q[b] * q[b] + q[c] * q[c] - q[a] * q[a]);
    }

    private Real FourDemandAreas() =>
        ((Real)Heron(market.ExactDemands[set[0]], market.ExactDemands[set[1]], market.ExactDemands[set[2]])).Sqrt();
}
