namespace LocationGame.Checker;

/// <summary>Decides signs: by doubles, then by ever finer intervals, with an exact attempt after each.</summary>
internal sealed class Ladder(CancellationToken cancellationToken)
{
    public const int FirstBits = 128;
    public const int LastBits = 16384;

    private readonly Tower tower = new(cancellationToken);

    public void StopIfCancelled() => cancellationToken.ThrowIfCancellationRequested();

    public int Sign(Real value) => TrySign(value) ?? throw new UndecidedException();

    /// <summary>
    /// The proved sign, or null when the budget does not settle it. A caller that expects a near miss can put off the
    /// exact attempts until so many bits have failed.
    /// </summary>
    public int? TrySign(Real value, long exactFromBits = 0)
    {
        if (value.Rough.IsPositive || value.Rough.IsNegative)
            return value.Rough.IsPositive ? 1 : -1;
        if (value.Rough is { Lo: 0, Hi: 0 })
            return 0;
        for (var bits = FirstBits; bits <= LastBits; bits *= 2)
        {
            StopIfCancelled();
            if (value.Enclose(bits).Sign is { } sign)
                return sign;
            if (bits < Math.Min(exactFromBits, LastBits))
                continue;
            try
            {
                // The first attempts are short, since a near miss is cheaper to settle with more bits.
                tower.RenewBudget(200L * bits);
                return tower.Sign(value.Exact(tower, bits));
            }
            catch (NoExactFormException)
            {
                // More bits may decide, or bring a closed form to light.
            }
        }
        return null;
    }
}
