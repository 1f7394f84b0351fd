namespace LocationGame.Checker;

/// <summary>Decides signs: by doubles, then by ever finer intervals, with an exact attempt after each.</summary>
internal sealed class Ladder
{
    public const int FirstBits = 128;

    /// <summary>The last rung for short numbers at the solver's default budget. No run has a lower one.</summary>
    public const int LastBits = 32_768;

    /// <summary>No run has a higher rung, so that no single operation on integers takes long.</summary>
    public const int MostBits = 524_288;

    private const long MostProducts = 8_000_000;
    private const int MostOpenChoices = 64;

    private readonly CancellationToken cancellationToken;
    private readonly Tower tower;
    private readonly long bitsForBudget;
    private long length;

    public Ladder(int? solverBudget, CancellationToken cancellationToken)
    {
        this.cancellationToken = cancellationToken;
        bitsForBudget = Math.Max(4L * (solverBudget ?? 0), LastBits);
        tower = new Tower(this);
    }

    /// <summary>The bits of this run's last rung.</summary>
    public int Limit => (int)Math.Min(bitsForBudget + 8 * length, MostBits);

    /// <summary>The precisions to try, in order. They double, so there are at most thirteen.</summary>
    public IEnumerable<Precision> Rungs
    {
        get
        {
            for (var bits = FirstBits; bits < Limit; bits *= 2)
                yield return At(bits);
            yield return At(Limit);
        }
    }

    /// <summary>
    /// Raises the limit for numbers of so many bits. The solver's precision is relative and ours is absolute, so we
    /// also spend bits on the leading zeros of a product of several small numbers.
    /// </summary>
    public void AllowFor(long bits) => length = Math.Max(length, bits);

    public Precision At(int bits) => new(bits, cancellationToken);

    public void StopIfCancelled() => cancellationToken.ThrowIfCancellationRequested();

    /// <summary>The same items, with a look at the token before each.</summary>
    public IEnumerable<T> Polling<T>(IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            StopIfCancelled();
            yield return item;
        }
    }

    public int Sign(Real value) => TrySign(value) ?? throw new UndecidedException();

    /// <summary>
    /// The proved sign, or null when the limit does not settle it. A caller that expects a near miss can put off the
    /// exact attempts until so many bits have failed.
    /// </summary>
    public int? TrySign(Real value, long exactFromBits = 0)
    {
        if (value.Rough.IsPositive || value.Rough.IsNegative)
            return value.Rough.IsPositive ? 1 : -1;
        if (value.Rough is { Lo: 0, Hi: 0 })
            return 0;

        // Long numbers make near misses likely and exact arithmetic slow, so intervals get a head start on them.
        exactFromBits = Math.Max(exactFromBits, Math.Min(2 * length, LastBits / 2));
        foreach (var rung in Rungs)
        {
            if (value.Enclose(rung).Sign is { } sign)
                return sign;
            if (rung.Bits >= Math.Min(exactFromBits, Limit) && TryExactSign(value, rung) is { } exactSign)
                return exactSign;
        }
        return null;
    }

    /// <summary>The lesser number. A long chain of open choices would overflow the stack, so it is settled.</summary>
    public Real Min(Real a, Real b) =>
        MayStayOpen(a, b) ? Real.Min(a, b)
        : Sign(a - b) < 0 ? a
        : b;

    public Real Max(Real a, Real b) =>
        MayStayOpen(a, b) ? Real.Max(a, b)
        : Sign(a - b) > 0 ? a
        : b;

    private static bool MayStayOpen(Real a, Real b) => Math.Max(a.OpenChoices, b.OpenChoices) < MostOpenChoices;

    private int? TryExactSign(Real value, Precision rung)
    {
        try
        {
            tower.BeginAttempt(rung, Math.Min(200L * rung.Bits, MostProducts));
            var exact = value.Exact(tower);

            // Removing roots takes exponential time, so at first it gets little: more bits settle a near miss sooner.
            tower.BeginAttempt(rung, Math.Min((long)rung.Bits * rung.Bits / 64, MostProducts));
            return tower.Sign(exact);
        }
        catch (NoExactFormException)
        {
            // More bits may decide, or bring a closed form to light.
            return null;
        }
    }
}
