using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Equilibria;

/// <summary>A value of a parameter beyond which some branches do not go.</summary>
public sealed class Threshold
{
    internal Threshold(Real value, Branch[] appearing, Branch[] vanishing) =>
        (Value, Appearing, Vanishing) = (value, appearing, vanishing);

    /// <summary>The value.</summary>
    public Real Value { get; }

    /// <summary>The branches that start here.</summary>
    public IReadOnlyList<Branch> Appearing { get; }

    /// <summary>The branches that end here.</summary>
    public IReadOnlyList<Branch> Vanishing { get; }

    /// <summary>The value, in proved digits.</summary>
    public override string ToString() => Value.ToString();
}

/// <summary>The Nash equilibria of two firms over a range of one cost or rate. All that is listed is proved, and nothing is missing unless a question is undecided.</summary>
public sealed class Variation
{
    internal Variation(
        Game game,
        Parameter parameter,
        List<Branch> branches,
        List<Threshold> thresholds,
        List<string> undecided
    ) =>
        (Game, Parameter, Branches, Thresholds, Undecided) = (
            game,
            parameter,
            branches.AsReadOnly(),
            thresholds.AsReadOnly(),
            undecided.AsReadOnly()
        );

    /// <summary>The game, with the parameter at the start of its range.</summary>
    public Game Game { get; }

    /// <summary>Its market.</summary>
    public Market Market => Game.Market;

    /// <summary>What varies, and over what range.</summary>
    public Parameter Parameter { get; }

    /// <summary>The branches, in the order of their starts. Firms are never exchanged, even where they are alike.</summary>
    public IReadOnlyList<Branch> Branches { get; }

    /// <summary>The values at which a move starts or stops paying against a branch, in order, and each once.</summary>
    public IReadOnlyList<Threshold> Thresholds { get; }

    /// <summary>The questions, in words, that the precision budget or the time limit left open.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>Whether no question is open.</summary>
    public bool IsComplete => Undecided.Count == 0;

    /// <summary>One line such as "16 branches and 26 thresholds for firm 2's production cost from 0 to 3; all certified".</summary>
    public override string ToString() =>
        Invariant(
            $"{Branches.Count} branch{(Branches.Count == 1 ? "" : "es")} and {Thresholds.Count} threshold{(Thresholds.Count == 1 ? "" : "s")} "
        )
        + $"for {Parameter} from {ExactNumber.Format(Parameter.From)} to {ExactNumber.Format(Parameter.To)}; "
        + (
            IsComplete
                ? "all certified"
                : Invariant(
                    $"{Undecided.Count} question{(Undecided.Count == 1 ? "" : "s")} undecided, so there may be more"
                )
        );
}
