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

    private const int Width = 110;

    private readonly StringBuilder text = new();
    private readonly List<string> claims = [];
    private readonly Game game;

    private StatementFile(Game game) => this.game = game;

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
        file.text.Append(Opening).Append(" Game.v defines the game and explains the signs.\n");
        file.text.Append(
            "   Firm 1 stands at x and firm 2 at y. A decimal is exact, and a <= b <= c is what it seems. *)\n"
        );
        file.text.Append(
            "From Coq Require Import Reals List.\nRequire Import Game.\nImport ListNotations.\nLocal Open Scope R_scope.\n"
        );
        file.Market();
        if (draft is not null)
            file.List(Named("family", draft.Families), Named("range", draft.Ranges));
        file.Claim("There is a Nash equilibrium.", "an_equilibrium_exists", "exists x y, nash market x y");
        if (draft?.Families.Exists(family => family.IsOptimal == Verdict.No) == true)
        {
            file.Claim(
                "Not every Nash equilibrium is a social optimum: the converse of Proposition 4 is false.",
                "converse_of_proposition_4_is_false",
                "~ (forall x y, nash market x y -> social_optimum market x y)"
            );
        }

        foreach (string gap in leftOut)
            file.Comment($"Not claimed: {gap}.");
        file.Define("Main.v proves all of these.", "claims : Prop", string.Join(" /\\ ", file.claims));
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

    private static string Bounds(ListedSites sites) =>
        string.Join(
            " /\\\n",
            sites
                .Regions.Zip("xy")
                .Where(firm => firm.First.Kind == RegionKind.Within)
                .SelectMany(firm =>
                    new[]
                    {
                        $"{Number(firm.First.From.X)} <= fst {firm.Second} <= {Number(firm.First.To.X)}",
                        $"{Number(firm.First.From.Y)} <= snd {firm.Second} <= {Number(firm.First.To.Y)}",
                    }
                )
                .Append($"{Number(sites.Cost.Lower)} <= social_cost market x y <= {Number(sites.Cost.Upper)}")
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
                remark = customer.Name is { Length: > 0 } own && own != name ? $" (* {Harmless(own)} *)" : "";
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
            Define($"A family of pairs of sites: {InWords(sites)}.", $"{name} (x y : point) : Prop", Conditions(sites));
        foreach ((string name, ListedSites sites) in ranges)
        {
            Define(
                $"A range, of which only a part may be Nash: {InWords(sites)}, and these bounds hold.",
                $"{name} (x y : point) : Prop",
                $"{Conditions(sites)} /\\\n{Bounds(sites)}"
            );
        }

        Define(
            $"A pair is listed if it is in one of those {(ranges.Length == 0 ? "families" : "families or ranges")}.",
            "listed (x y : point) : Prop",
            string.Join(" \\/ ", families.Concat(ranges).Select(one => $"{one.Name} x y"))
        );
        (string inWords, string listed) =
            game.Firms[0] == game.Firms[1]
                ? ("it is listed, in one order or the other", "listed x y \\/ listed y x")
                : ("it is listed", "listed x y");
        if (ranges.Length == 0)
            Claim(
                $"A pair is a Nash equilibrium if and only if {inWords}.",
                "nash_iff_listed",
                $"forall x y, nash market x y <-> {listed}"
            );
        else
            Claim(
                $"If a pair is a Nash equilibrium, then {inWords}.",
                "nash_only_if_listed",
                $"forall x y, nash market x y -> {listed}"
            );

        foreach ((string name, ListedSites sites) in families)
        {
            void Throughout(string comment, string suffix, string claim) =>
                Claim(comment, $"{name}_{suffix}", $"forall x y, {name} x y ->{claim}");
            if (ranges.Length > 0)
                Throughout($"Every pair of {name} is a Nash equilibrium.", "is_nash", " nash market x y");
            Claim($"Some pair is in {name}.", $"{name}_is_not_empty", $"exists x y, {name} x y");
            bool hasWeberPoint = sites.Regions.Any(region => region.Kind == RegionKind.Within);
            Throughout(
                $"Its {(hasWeberPoint ? "Weber points and its social cost are" : "social cost is")} within these bounds.",
                "bounds",
                $"\n{Bounds(sites)}"
            );
            if (sites.IsOptimal == Verdict.Yes)
                Throughout("Every pair of it is a social optimum.", "is_optimal", " social_optimum market x y");
            if (sites.IsOptimal == Verdict.No)
                Throughout("No pair of it is a social optimum.", "is_not_optimal", " ~ social_optimum market x y");
        }
    }

    private static string InWords(ListedSites sites) =>
        string.Join(
            ", and ",
            sites.Regions.Select(
                (region, firm) =>
                    Invariant($"firm {firm + 1} ")
                    + region.Kind switch
                    {
                        RegionKind.Anywhere => "earns nothing",
                        RegionKind.At => "is at this point",
                        RegionKind.Between => "is on this segment",
                        _ => "is at a Weber point of these customers",
                    }
            )
        );

    private string Conditions(ListedSites sites) =>
        string.Join(
            " /\\\n",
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
