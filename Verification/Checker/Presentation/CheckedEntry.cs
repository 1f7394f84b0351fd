using System.Text.Json.Nodes;

namespace LocationGame.Checker;

/// <summary>An entry of a certificate, and whether the checker confirmed it.</summary>
public sealed class CheckedEntry
{
    private const int LabelWidth = 15,
        MostTextWidth = 66;

    private readonly Entry entry;
    private readonly string kind;
    private readonly bool isGeneral,
        isVerdictConfirmed,
        isWitnessConfirmed;

    internal CheckedEntry(ListStatements list, int index, bool isGeneral)
    {
        (this.isGeneral, isWitnessConfirmed) = (isGeneral, list.Witnesses[index] is { IsConfirmed: true });
        (entry, isVerdictConfirmed) = (list.Entries[index], list.Verdicts[index] is { IsConfirmed: true });
        (Name, IsConfirmed) = (list.Families[index].Name, list.Families[index].IsConfirmed);
        (Number, kind) = (list.Numbers[index], list.Name == "nash" ? "Nash" : "local");
    }

    /// <summary>Its place in the result, such as <c>nash[0]</c>.</summary>
    public string Name { get; }

    /// <summary>Its number in the table of <c>solve</c>, from 1. A local entry that repeats a Nash entry has that one's.</summary>
    public int Number { get; }

    /// <summary>Whether its sites, ends, cost and profits are proved. Its socialOptimum and witness are apart.</summary>
    public bool IsConfirmed { get; }

    /// <summary>The entry as an item of <c>verify</c>'s JSON, on one line, with its bounds in full.</summary>
    public string ToJson()
    {
        var json = new JsonObject
        {
            ["name"] = Name,
            ["number"] = Number,
            ["confirmed"] = IsConfirmed,
        };
        if (isGeneral)
        {
            (json["sites"], json["socialCost"]) = (new JsonArray([.. entry.Sites.Select(Json)]), Json(entry.Cost));
            json["profits"] = new JsonArray([.. entry.Profits.Select(Json)]);
        }
        else
        {
            (json["first"], json["second"]) = (Json(entry.Sites[0]), Json(entry.Sites[1]));
            json["socialCost"] = Json(entry.Cost);
            (json["firstProfit"], json["secondProfit"]) = (Json(entry.Profits[0]), Json(entry.Profits[1]));
        }
        if (entry.IsRegion)
            json["region"] = true;
        if (entry.Witness is { } witness)
        {
            (json["witness"], json["witnessConfirmed"]) = (
                new JsonArray([.. witness.Select(Json)]),
                isWitnessConfirmed
            );
        }

        if (entry.SocialOptimum is { } isOptimum)
            (json["socialOptimum"], json["socialOptimumConfirmed"]) = (isOptimum, isVerdictConfirmed);
        return json.ToJsonString();
    }

    /// <summary>The entry on several short lines. Bounds of more than 20 digits are rounded outward.</summary>
    public override string ToString()
    {
        string FirmName(int k) =>
            isGeneral ? $"firm {k + 1}"
            : k == 0 ? "first"
            : "second";
        List<string> lines =
        [
            Row("kind", IsConfirmed ? kind + (entry.IsRegion ? " (region)" : "") : "not proved"),
            .. entry.Sites.SelectMany((site, k) => Lines(FirmName(k), site)),
        ];
        lines.Add(Row("social cost", Decimals.Of(entry.Cost)));
        foreach (var (k, profit) in entry.Profits.Index().Where(pair => pair.Item is not null))
            lines.Add(Row($"{FirmName(k)} profit", Decimals.Of(profit!)));
        if (entry.IsRegion)
        {
            lines.Add(
                Row(
                    "region",
                    isGeneral
                        ? "only those of these profiles that are Nash at this cost"
                        : "only those of these pairs that are local, which may be none"
                )
            );
        }
        foreach (
            var (k, point) in (entry.Witness ?? []).Index().Where(pair => entry.Sites[pair.Index].From is not null)
        )
        {
            lines.Add(Row($"{FirmName(k)} witness", point, true));
        }

        if (entry.Witness is not null && !isWitnessConfirmed)
            lines.Add(Row("witness", "(not proved)"));
        if (entry.SocialOptimum is { } isOptimum)
        {
            lines.Add(
                Row(
                    "social optimum",
                    !isVerdictConfirmed ? "not proved"
                        : isOptimum ? "yes"
                        : "no"
                )
            );
        }
        return string.Join('\n', lines);
    }

    private static string Row(string label, string text) => $"{label, -LabelWidth} {text}";

    private static string[] Lines(string firm, ClaimedSite site) =>
        site.Parts.Length > 0
            ?
            [
                Row(firm, $"the union of {site.Parts.Length} parts"),
                .. site.Parts.SelectMany((part, i) => Lines($"part {i + 1}", part)),
            ]
        : site.Corners.Length > 0
            ? [.. site.Corners.Select((corner, i) => Row(i == 0 ? $"{firm} polygon" : "", corner, true))]
        : site.From is null ? [Row(firm, "anywhere")]
        : site.To is null ? [Row($"{firm} at", site.From, true)]
        : [Row($"{firm} from", site.From, site.FromIncluded), Row($"{firm} to", site.To, site.ToIncluded)];

    private static string Row(string label, ClaimedPoint point, bool isIncluded)
    {
        static string Shown(Bounds bounds, Fraction? exact) => exact is null ? Decimals.Of(bounds) : Decimals.Of(exact);
        string x = $"x {Shown(point.X, point.Exact?.X)}",
            y = $"y {Shown(point.Y, point.Exact?.Y)}{(isIncluded ? "" : "  (excluded)")}";
        return x.Length + y.Length < MostTextWidth ? Row(label, $"{x}  {y}") : $"{Row(label, x)}\n{Row("", y)}";
    }

    private static JsonObject Json(ClaimedSite site) =>
        site.Parts.Length > 0 ? new() { ["kind"] = "union", ["parts"] = new JsonArray([.. site.Parts.Select(Json)]) }
        : site.Corners.Length > 0
            ? new() { ["kind"] = "polygon", ["corners"] = new JsonArray([.. site.Corners.Select(Json)]) }
        : site.From is null ? new() { ["kind"] = "anywhere" }
        : site.To is null ? new() { ["kind"] = "point", ["at"] = Json(site.From) }
        : new()
        {
            ["kind"] = "segment",
            ["from"] = Json(site.From),
            ["to"] = Json(site.To),
            ["fromIncluded"] = site.FromIncluded,
            ["toIncluded"] = site.ToIncluded,
        };

    private static JsonObject Json(ClaimedPoint point)
    {
        JsonObject json = new() { ["x"] = Json(point.X), ["y"] = Json(point.Y) };
        if (point.Exact is var (x, y))
            json["exact"] = new JsonArray(Decimals.Exactly(x), Decimals.Exactly(y));
        return json;
    }

    private static JsonArray? Json(Bounds? bounds) =>
        bounds is null ? null : new(bounds.Spelling.Lo, bounds.Spelling.Hi);
}
