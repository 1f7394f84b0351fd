namespace LocationGame.Checker;

/// <summary>
/// Proposes positions on all but one of some firms' segments, where a safe profile is likely: simple rationals, and the
/// ends of the parts that are allowed. Nothing is proposed twice.
/// </summary>
internal sealed class PositionGuesses(List<(Real From, Real To)>[] allowed, int[] firms)
{
    private readonly Dictionary<Fraction, Real> rationals = [];
    private readonly HashSet<Real[]> proposed = new(
        EqualityComparer<Real[]>.Create(
            (a, b) => a!.SequenceEqual(b!),
            positions => positions.Aggregate(0, HashCode.Combine)
        )
    );

    private readonly Real unused = 0;

    public IEnumerable<(Real[] Positions, int Free)> In((Fraction From, Fraction To)[] box, Ladder ladder)
    {
        Real[] Near(int k)
        {
            var simplest = RationalGuess.Simplest(box[k].From, box[k].To, ladder);
            var (lo, hi) = (Interval.Of(box[k].From).Lo, Interval.Of(box[k].To).Hi);
            rationals.TryAdd(simplest, simplest);
            var ends = allowed[k].SelectMany(part => new[] { part.From, part.To });
            return [rationals[simplest], .. ends.Where(end => end.Rough.Hi >= lo && end.Rough.Lo <= hi)];
        }

        Real[][] options = [.. box.Select((_, k) => firms.Contains(k) ? Near(k) : [unused])];
        var guesses =
            from free in firms
            from guess in Choices.Of([.. options[..free], [unused], .. options[(free + 1)..]]).Index()
            select (Rank: guess.Index, Positions: guess.Item, Free: free);
        return ladder
            .Polling(guesses)
            .OrderBy(guess => guess.Rank)
            .Where(guess => proposed.Add(guess.Positions))
            .Select(guess => (guess.Positions, guess.Free));
    }
}
