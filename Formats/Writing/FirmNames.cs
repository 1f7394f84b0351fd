using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>
/// How text and figures speak of a game's firms. The paper's two go without saying, and are the first and the second where they
/// must be told apart. Any other game's are introduced, and numbered from 1.
/// </summary>
internal sealed class FirmNames(Game game)
{
    private const int LongestExact = 10;

    private readonly bool areNumbered = !game.IsPapers;

    /// <summary>The word for a site for each firm.</summary>
    public string Profile => areNumbered ? "profile" : "pair";

    /// <summary>The game in a sentence, or nothing.</summary>
    public string[] Introduction => areNumbered ? [$"{game}."] : [];

    /// <summary>Such as "2" or "second".</summary>
    public string this[int firm] => Number(firm) ?? (firm == 0 ? "first" : "second");

    /// <summary>Null where a firm goes without saying.</summary>
    public string? Number(int firm) => areNumbered ? FormattableString.Invariant($"{firm + 1}") : null;

    /// <summary>Such as "firm 2" between two texts; nothing at all where a firm goes without saying.</summary>
    public string Mention(int firm, string before = "", string after = "") =>
        Number(firm) is { } number ? $"{before}firm {number}{after}" : "";

    /// <summary>Such as "Firm 2" or "Second firm".</summary>
    public string Title(int firm) =>
        areNumbered ? $"Firm {this[firm]}"
        : firm == 0 ? "First firm"
        : "Second firm";

    public string AnyOf(IReadOnlyList<int> firms) =>
        areNumbered || firms.Count == 1 ? string.Join(" or ", firms.Select(firm => this[firm])) : "either";

    /// <summary>A firm's number and costs, short enough for a legend; null where it goes without saying.</summary>
    public string? Caption(int firm)
    {
        static string Short(Rational value) =>
            ExactNumber.Format(value) is { Length: <= LongestExact } exact ? exact : ((Real)value).ToString(6);
        FirmCosts costs = game.Firms[firm];
        return Number(firm) is { } number
            ? $"firm {number} (cost {Short(costs.ProductionCost)}, rate {Short(costs.TransportRate)})"
            : null;
    }
}
