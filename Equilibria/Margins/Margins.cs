using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A move, and what the firm loses by serving just those customers from there. A loss is negative where the move pays.</summary>
public sealed class CloseDeviation
{
    internal CloseDeviation(Move move, Real loss) => (Move, Loss) = (move, loss);

    /// <summary>The firm, its new customers and their Weber set.</summary>
    public Move Move { get; }

    /// <summary>The loss. For a family, it is the least over the family; for one with a witness, that at the witness. Idle rivals are far away.</summary>
    public Real Loss { get; }

    /// <summary>The move and its loss, in proved digits.</summary>
    public override string ToString() => $"{Move}, and loses {Loss}";
}

/// <summary>The deviations of least loss from an equilibrium, or from any sites.</summary>
public sealed class Margins
{
    /// <summary>The most deviations that can be asked for.</summary>
    public const int MostDeviations = 1000;

    internal Margins(Game game, List<CloseDeviation> deviations, List<string> undecided) =>
        (Game, Deviations, Undecided) = (game, deviations.AsReadOnly(), undecided.AsReadOnly());

    /// <summary>The game.</summary>
    public Game Game { get; }

    /// <summary>The deviations, in order of loss. There are fewer than were asked for if no more exist.</summary>
    public IReadOnlyList<CloseDeviation> Deviations { get; }

    /// <summary>The least loss; null if a question is undecided.</summary>
    public Real? Margin => IsComplete ? Deviations[0].Loss : null;

    /// <summary>The questions, in words, that leave open whether these are the closest, and in order. Each loss is right in any case.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>Whether no question is open.</summary>
    public bool IsComplete => Undecided.Count == 0;

    /// <summary>The margin in one line.</summary>
    public override string ToString() => IsComplete ? $"The margin is {Margin}; certified" : "The margin is undecided";

    internal static int Require(int count, int least)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, least);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MostDeviations);
        return count;
    }
}
