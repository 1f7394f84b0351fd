using System.Text;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>Writes Statement.v. Coq accepts it only if its claims are those of Claims.v, in the same order and spelling.</summary>
internal sealed class StatementFile
{
    /// <summary>How every statement begins.</summary>
    public const string Opening = "(* What Coq proves about one market.";

    private const string And = " /\\\n";
    private const int Width = 110;

    private readonly StringBuilder text = new();
    private readonly List<string> claims = [];
    private readonly Game game;

    private StatementFile(Game game) => this.game = game;

    private bool AreAlike => game.Firms[0] == game.Firms[1];

    /// <summary>Each family or range with its name. Those of one number are told apart by letters.</summary>
    public static (string Name, ListedSites Sites)[] Named(string kind, IEnumerable<ListedSites> all) =>
        [
            .. all.GroupBy(sites => sites.Number)
                .SelectMany(same =>
                    same.Select(
                        (sites, index) =>
                            (
                                Invariant($"{kind}{same.Key}{(same.Count() == 1 ? "" : Invariant($"_{index + 1}"))}"),
                                sites
                            )
                    )
                ),
        ];

    public static string Of(Game game, TheoremDraft? draft, IReadOnlyList<string> leftOut)
    {
        StatementFile file = new(game);
        file.text.Append(Opening)
            .Append(
                """
                 Game.v defines the game and explains the signs.
                   Firm 1 stands at the point x, and firm 2 at y. Decimals are exact, and a <= b <= c means a <= b and b <= c. *)
                From Coq Require Import Reals List.
                Require Import Game.
                Import ListNotations.
                Local Open Scope R_scope.

                """
            );
        file.Market();
        if (draft is not null)
            file.List(Named("family", draft.Families), Named("range", draft.Ranges));
        foreach (string gap in leftOut)
            file.Comment($"Not claimed: {gap}.");
        file.Claim("There is a Nash equilibrium.", "an_equilibrium_exists", "exists x y, nash market x y");
        if (draft?.Families.Exists(family => family.IsOptimal == Verdict.No) == true)
        {
            file.Claim(
                $"Not every Nash equilibrium is a social optimum{(game.IsPapers ? ": the converse of Proposition 4 is false" : "")}.",
                game.IsPapers ? "converse_of_proposition_4_is_false" : "some_equilibrium_is_not_optimal",
                "~ (forall x y, nash market x y -> social_optimum market x y)"
            );
        }

        file.Define("Main.v proves all of these.", "claims : Prop", string.Join(And, file.claims));
        return file.text.ToString();
    }

    private static string Number(Rational value) => CoqTerm.Numeral(value, " / ");

    private static string Place(Point point) => $"({Number(point.X)}, {Number(point.Y)})";

    // A name must neither end its comment nor open a string in it.
    private static string Harmless(string name) =>
        PlainText
            .Printable(name)
            .Replace('"', '\'')
            .Replace("(*", "( *", StringComparison.Ordinal)
            .Replace("*)", "* )", StringComparison.Ordinal);

    private static string Within(Rational lower, string what, Rational upper) =>
        lower == upper ? $"{what} = {Number(lower)}" : $"{Number(lower)} <= {what} <= {Number(upper)}";

    private static (SiteRegion Region, char Site)[] WeberPoints(ListedSites sites) =>
        [.. sites.Regions.Zip("xy").Where(firm => firm.First.Kind == RegionKind.Within)];

    private static string Bounds(ListedSites sites) =>
        string.Join(
            And,
            WeberPoints(sites)
                .SelectMany(firm =>
                    new[]
                    {
                        Within(firm.Region.From.X, $"fst {firm.Site}", firm.Region.To.X),
                        Within(firm.Region.From.Y, $"snd {firm.Site}", firm.Region.To.Y),
                    }
                )
                .Append(Within(sites.Cost.Lower, "social_cost market x y", sites.Cost.Upper))
        );

    private static string Members(IEnumerable<int> customers) =>
        $"[{string.Join("; ", customers.Select(index => Invariant($"p{index + 1}")))}]";

    private void Market()
    {
        Comment(
            game.Market.Georeference is MapProjection
                ? "The customers, at their projected places, in kilometres."
                : "The customers."
        );
        foreach ((int index, Customer customer) in game.Market.Customers.Index())
        {
            string name = Invariant($"p{index + 1}"),
                remark = customer.Name is { Length: > 0 } own && own != name ? $" (* name: {Harmless(own)} *)" : "";
            text.Append(
                Invariant(
                    $"Definition {name} := {{| place := {Place(customer.Location)}; demand := {Number(customer.Demand)} |}}.{remark}\n"
                )
            );
        }

        IEnumerable<string> firms = game.Firms.Select(
            (firm, index) =>
                Invariant(
                    $"firm{index + 1} := {{| production_cost := {Number(firm.ProductionCost)}; transport_rate := {Number(firm.TransportRate)} |}}"
                )
        );
        Define(
            game.IsPapers ? "The market, with the paper's two firms." : "The market, with its two firms.",
            "market : game",
            $"{{| customers := {Members(Enumerable.Range(0, game.Market.Customers.Count))};\n{string.Join(";\n", firms)} |}}"
        );
    }

    private void List((string Name, ListedSites Sites)[] families, (string Name, ListedSites Sites)[] ranges)
    {
        foreach ((string name, ListedSites sites) in families)
        {
            string remark = sites.Cause switch
            {
                RangeCause.CutSegment => " Where a segment is cut short, its end is rounded inward.",
                RangeCause.IdleFirm => " The far site of the firm that serves nobody is only an example.",
                _ => "",
            };
            Define($"A family of pairs: {InWords(sites)}.{remark}", $"{name} (x y : point) : Prop", Conditions(sites));
        }

        foreach ((string name, ListedSites sites) in ranges)
        {
            Define(
                $"A range of pairs, of which all, some or none may be Nash: {InWords(sites)}; and the bounds hold.",
                $"{name} (x y : point) : Prop",
                Conditions(sites) + And + Bounds(sites)
            );
        }

        bool isFull = ranges.Length == 0;
        (string list, string sign, string claim) = isFull
            ? ("listed", "<->", "nash_iff_listed")
            : ("possible", "->", "nash_only_if_possible");
        Define(
            $"A pair is called {list} if it is in one of those {(isFull ? "families" : "families or ranges")}.",
            $"{list} (x y : point) : Prop",
            string.Join(" \\/\n", families.Concat(ranges).Select(one => $"{one.Name} x y"))
        );
        Claim(
            $"A pair is a Nash equilibrium {(isFull ? "if and only if" : "only if")} it is {list}{(AreAlike ? ", in one order or the other" : "")}.",
            claim,
            $"forall x y, nash market x y {sign} {(AreAlike ? $"({list} x y \\/ {list} y x)" : $"{list} x y")}"
        );
        foreach ((string name, ListedSites sites) in families)
            Family(name, sites, isFull);
    }

    private void Family(string name, ListedSites sites, bool isFull)
    {
        void Throughout(string comment, string suffix, string claim) =>
            Claim(comment, $"{name}_{suffix}", $"forall x y, {name} x y ->{claim}");
        if (!isFull)
        {
            Throughout(
                $"Every pair of {name} is a Nash equilibrium{(AreAlike ? ", in either order" : "")}.",
                "is_nash",
                AreAlike ? " (nash market x y /\\ nash market y x)" : " nash market x y"
            );
        }

        Claim($"There is a pair in {name}.", $"{name}_is_not_empty", $"exists x y, {name} x y");
        char[] unknown = [.. WeberPoints(sites).Select(firm => firm.Site)];
        Throughout(
            unknown.Length > 0
                ? $"Where the Weber points of {name} are, and what its social cost is."
                : $"The social cost of {name}.",
            "bounds",
            $"\n{Bounds(sites)}"
        );
        if (unknown.Length > 0)
        {
            Claim(
                unknown.Length == 2
                    ? $"There is only one pair in {name}."
                    : $"All pairs of {name} have the same {unknown[0]}.",
                $"{name}_has_one_{(unknown.Length == 2 ? "pair" : unknown[0])}",
                $"forall x y x' y', {name} x y -> {name} x' y' -> ({string.Join(" /\\ ", unknown.Select(site => $"{site} = {site}'"))})"
            );
        }

        if (sites.IsOptimal == Verdict.Yes)
            Throughout($"Every pair of {name} is a social optimum.", "is_optimal", " social_optimum market x y");
        if (sites.IsOptimal == Verdict.No)
            Throughout($"No pair of {name} is a social optimum.", "is_not_optimal", " ~ social_optimum market x y");
    }

    private static string InWords(ListedSites sites) =>
        string.Join(", and ", sites.Regions.Zip("xy", (region, site) => region.Kind switch
                {
                    RegionKind.Anywhere => $"{site} is anywhere in the plane where its firm earns nothing",
                    RegionKind.At => $"{site} is a given point",
                    RegionKind.Between => $"{site} is on a segment",
                    _ => $"{site} is a Weber point of some customers",
                }));

    private string Conditions(ListedSites sites) =>
        string.Join(
            And,
            sites.Regions.Select(
                (region, firm) =>
                    region.Kind switch
                    {
                        RegionKind.Anywhere => Invariant($"profit{firm + 1} market x y = 0"),
                        RegionKind.At => $"{"xy"[firm]} = {Place(region.From)}",
                        RegionKind.Between => $"on_segment {Place(region.From)} {Place(region.To)} {"xy"[firm]}",
                        _ =>
                            $"weber_point {Members(RoundedGame.Served(firm, sites.Assignment, game.Market.Customers.Count))} {"xy"[firm]}",
                    }
            )
        );

    private void Claim(string comment, string name, string body)
    {
        claims.Add(name);
        Define(comment, $"{name} : Prop", body);
    }

    private void Define(string comment, string head, string body)
    {
        Comment(comment);
        text.Append("Definition ")
            .Append(head)
            .Append(" :=\n  ")
            .AppendJoin("\n  ", body.Split('\n').SelectMany(Wrapped))
            .Append(".\n");
    }

    private void Comment(string comment) => text.Append("\n(* ").AppendJoin("\n   ", Wrapped(comment)).Append(" *)\n");

    /// <summary>Lines that break only at spaces, so a long number stays whole.</summary>
    private static IEnumerable<string> Wrapped(string line)
    {
        while (
            line.Length > Width
            && (line.LastIndexOf(' ', Width) is > 0 and var last ? last : line.IndexOf(' ', Width)) is > 0 and var space
        )
        {
            yield return line[..space];
            line = line[(space + 1)..];
        }

        yield return line;
    }
}
