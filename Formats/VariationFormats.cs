using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>What a diagram of branches shows against the parameter.</summary>
public enum DiagramValue
{
    /// <summary>The social cost.</summary>
    SocialCost,

    /// <summary>The social cost less that of the optimum, which parts lines that lie close together.</summary>
    ExcessCost,

    /// <summary>The first firm's profit.</summary>
    FirstProfit,

    /// <summary>The second firm's profit.</summary>
    SecondProfit,
}

/// <summary>Writes and draws thresholds and margins, with digits as in <see cref="ResultFormats"/>.</summary>
public static class VariationFormats
{
    /// <summary>Tables for a person.</summary>
    public static Report ToReport(
        this Variation variation,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => Output(variation, digits, projection).ToReport();

    /// <summary>The JSON of <c>location-game vary</c>.</summary>
    public static string ToJson(
        this Variation variation,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => Output(variation, digits, projection).ToJson();

    /// <summary>One row for each firm of each branch, for a spreadsheet. Numbers are correctly rounded.</summary>
    public static string ToCsv(this Variation variation, int digits = Digits.Default) =>
        Output(variation, digits, null).ToCsv();

    /// <summary>The table of branches for LaTeX. It needs no package, and compiles both by <c>\input</c> and alone.</summary>
    public static string ToLatex(
        this Variation variation,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => Output(variation, digits, projection).ToLatex();

    /// <summary>A line for each branch against the parameter, above a map of their sites.</summary>
    public static Figure ToFigure(
        this Variation variation,
        DiagramValue value = DiagramValue.SocialCost,
        MapProjection? projection = null
    ) => new(width => new BranchDiagram(variation, value).Draw(width, projection));

    /// <summary>A table for a person.</summary>
    public static Report ToReport(
        this Margins margins,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) =>
        new Report()
            .Deviations("Closest deviations", margins, new(margins.Game, digits, projection))
            .Questions(margins.Undecided)
            .Paragraph($"{margins}");

    private static VariationOutput Output(Variation variation, int digits, MapProjection? projection) =>
        new(variation, new(variation.Game, digits, projection));
}
