using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>How text and figures speak of a game's firms: they are introduced, and numbered from 1.</summary>
internal class FirmNames
{
    private const int LongestExact = 10;

    private readonly Game game;

    private FirmNames(Game game) => this.game = game;

    public static IReadOnlyList<string> TwoSides { get; } = ["first firm's customers", "second firm's customers"];

    /// <summary>The word for a site for each firm.</summary>
    public virtual string Profile => "profile";

    /// <summary>The game in a sentence, or nothing.</summary>
    public virtual string[] Introduction => [$"{game}."];

    /// <summary>What follows an idle firm's site in a table.</summary>
    public virtual string IdleSuffix => " (idle)";

    /// <summary>Each firm's number and costs, for a legend.</summary>
    public virtual IEnumerable<string> Captions => game.Firms.Select((_, firm) => Caption(firm));

    public virtual IEnumerable<string> CustomerCaptions => Captions;

    public virtual string this[int firm] => Number(firm);

    public static FirmNames Of(Game game) => game.IsPapers ? new Papers(game) : new FirmNames(game);

    /// <summary>Empty where a firm goes without saying.</summary>
    public virtual string Number(int firm) => Invariant($"{firm + 1}");

    /// <summary>Such as "firm 2" between two texts; nothing at all where a firm goes without saying.</summary>
    public virtual string Mention(int firm, string before = "", string after = "") =>
        $"{before}firm {this[firm]}{after}";

    public virtual string Title(int firm) => $"Firm {this[firm]}";

    public virtual string AnyOf(IReadOnlyList<int> firms) => string.Join(" or ", firms.Select(firm => this[firm]));

    /// <summary>Null where there is nothing to say.</summary>
    public virtual string? AreIdle(int[] firms) =>
        firms switch
        {
            [] => null,
            [int only] => $"firm {this[only]} is idle",
            _ => $"firms {Words.Series(firms.Select(firm => this[firm]))} are idle",
        };

    public virtual string ResponseCaption(int firm) => $"best response of {Caption(firm)}";

    /// <summary>A rival's caption, and the firm whose colour it takes.</summary>
    public virtual (string Caption, int DrawnAs) Rival(int firm) => (Caption(firm), firm);

    private static string Short(Rational value) =>
        ExactNumber.Format(value) is { Length: <= LongestExact } exact ? exact : Real.Of(value).ToString(6);

    private string Caption(int firm) =>
        $"firm {this[firm]} (cost {Short(game.Firms[firm].ProductionCost)}, rate {Short(game.Firms[firm].TransportRate)})";

    /// <summary>The paper's two firms go without saying, and are the first and the second where they must be told apart.</summary>
    private sealed class Papers(Game game) : FirmNames(game)
    {
        public override string Profile => "pair";

        public override string[] Introduction => [];

        public override string IdleSuffix => "";

        public override IEnumerable<string> Captions => [];

        public override IEnumerable<string> CustomerCaptions => TwoSides;

        public override string this[int firm] => firm == 0 ? "first" : "second";

        public override string Number(int firm) => "";

        public override string Mention(int firm, string before = "", string after = "") => "";

        public override string Title(int firm) => firm == 0 ? "First firm" : "Second firm";

        public override string AnyOf(IReadOnlyList<int> firms) => firms is [int only] ? this[only] : "either";

        public override string? AreIdle(int[] firms) => null;

        public override string ResponseCaption(int firm) => "best response";

        public override (string Caption, int DrawnAs) Rival(int firm) => ("rival", 1);
    }
}
