namespace LocationGame.Checker;

/// <summary>A customer's distance, with the gradient and Hessian of that distance times the demand.</summary>
internal readonly record struct Term<T>(T Distance, T Gx, T Gy, T Hxx, T Hxy, T Hyy);

/// <summary>
/// A norm whose circle has no corner and no straight piece. So a Weber set is one point, or a segment between collinear
/// customers, and a distance along a line that misses its customer is strictly convex.
/// </summary>
internal abstract class SmoothNorm(string name) : Norm(name)
{
    /// <summary>Whether every rotation keeps lengths. The enclosure lemma and the closed forms need that.</summary>
    public abstract bool IsRound { get; }

    /// <summary>Holds every subgradient, if the offset may be zero.</summary>
    public abstract Term<T> At<T>(T x, T y, T demand, Precision precision)
        where T : struct, IEnclosure<T>;

    /// <summary>The demand times the gradient, at an offset that is not zero.</summary>
    public abstract Point Pull(Point offset, Real demand);

    /// <summary>Whether the others' pull on a customer is at most its demand, in the dual norm.</summary>
    /// <remarks>Those on one line through it pull with their net demand, and a gradient has the dual length 1.</remarks>
    public virtual bool IsWeberPoint(Market market, int customer, IEnumerable<int> others)
    {
        var nets = new Dictionary<Place, Fraction>();
        foreach (var i in market.Ladder.Polling(others))
        {
            var (line, sign) = (market.Places[i] - market.Places[customer]).Direction();
            nets[line] = nets.GetValueOrDefault(line, 0) + sign * market.ExactDemands[i];
        }
        var lines = nets.Where(line => line.Value.Sign != 0).ToList();
        if (lines is [var only])
            return !(only.Value.Abs() > market.ExactDemands[customer]);
        var pull = Point.Sum(market.Ladder.Polling(lines).Select(line => Pull(line.Key, line.Value)));
        return market.Ladder.Sign(Spare(market.Demands[customer], pull)) >= 0;
    }

    /// <summary>A number with the sign of the demand less the pull's dual length.</summary>
    protected abstract Real Spare(Real demand, Point pull);
}
