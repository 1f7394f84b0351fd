using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>The counts of one market's solution. It keeps no part of the solution itself.</summary>
public sealed class StudyRow
{
    /// <summary>The first line of the CSV.</summary>
    public const string CsvHeader = "market,customers,nash,local,price_of_anarchy,undecided,local_without_nash,error\n";

    private readonly string roundedPrice = "";

    internal StudyRow(string market, int? size, Solution solution, int digits)
    {
        (Market, Customers, Nash, Undecided) = (
            market,
            solution.Market.Customers.Count,
            solution.Nash.Count,
            solution.Undecided.Count
        );
        Size = size ?? Customers;
        if (solution.Game.ListsLocal)
        {
            (Local, LocalWithoutNash) = (
                solution.Local.Count,
                solution.Local.Count(entry => entry.Nash == Verdict.No && entry.NashParts.Count == 0)
            );
        }

        if (solution.PriceOfAnarchy is { } price)
            (PriceOfAnarchy, roundedPrice) = (price.Enclose(digits), price.ToString(digits + 1));
    }

    internal StudyRow(string market, int? size, string error) => (Market, Size, Error) = (market, size, error);

    /// <summary>The market's name in its study.</summary>
    public string Market { get; }

    /// <summary>Its customers; null, like the other counts, if there is an <see cref="Error"/>.</summary>
    public int? Customers { get; }

    /// <summary>The Nash entries.</summary>
    public int? Nash { get; }

    /// <summary>The local entries; null outside the paper's game.</summary>
    public int? Local { get; }

    /// <summary>Those of them that hold no Nash profile.</summary>
    public int? LocalWithoutNash { get; }

    /// <summary>Bounds on the price of anarchy; null if a question is undecided.</summary>
    public Interval? PriceOfAnarchy { get; }

    /// <summary>The open questions. With any, the counts may be too low.</summary>
    public int? Undecided { get; }

    /// <summary>Why the market has no result; else null.</summary>
    public string? Error { get; }

    /// <summary>For a noisy copy, whether the assignment of each of the original's Nash entries still has an equilibrium.</summary>
    public IReadOnlyList<Verdict> Survivors { get; internal init; } = [];

    internal int? Size { get; }

    internal string[] Cells =>
        [
            PlainText.Printable(Market),
            Invariant($"{Customers}"),
            Invariant($"{Nash}"),
            Invariant($"{Local}"),
            roundedPrice,
            Invariant($"{Undecided}"),
            Invariant($"{LocalWithoutNash}"),
            PlainText.Printable(Error ?? ""),
        ];

    /// <summary>Its line of the CSV.</summary>
    public string ToCsv() => CsvOutput.Table([Cells.Select(CsvOutput.AsText)]);

    /// <summary>Its object in the JSON, on one line.</summary>
    public string ToJson()
    {
        static string Count(int? count) => count is null ? "null" : Invariant($"{count}");
        static string Text(string? text) =>
            text is null ? "null" : $"\"{JsonEncodedText.Encode(PlainText.Printable(text))}\"";
        return $$"""{ "market": {{Text(Market)}}, "customers": {{Count(Customers)}}, "nash": {{Count(Nash)}}, "local": {{Count(Local)}}, "localWithoutNash": {{Count(LocalWithoutNash)}}, """
            + $$"""
                "priceOfAnarchy": {{(
                    PriceOfAnarchy is null ? "null" : JsonOutput.Bounds(PriceOfAnarchy)
                )}}, "undecided": {{Count(Undecided)}}, "error": {{Text(Error)}} }
                """;
    }

    /// <summary>The same as its line of the CSV.</summary>
    public override string ToString() => ToCsv().TrimEnd('\n');
}
