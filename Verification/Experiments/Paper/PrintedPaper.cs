using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>The markets of the paper's three examples. Every customer has a demand of 1.</summary>
public static class PaperExamples
{
    private const string First =
        "2.3038,2.5668 2.2868,1.3156 2.2534,0.0346 2.0611,1.4695 4.5080,2.6378 0.0279,2.7786 1.4870,3.2199 0.2458,2.9565 "
        + "3.4659,1.2871 3.2505,2.1728 4.9149,2.5595 2.7634,0.6786 2.0004,3.1668 0.9939,1.9922 3.1260,2.2113";

    private const string Second =
        "0.9501,0.7621 0.2311,0.4565 0.6068,0.0185 0.4860,0.8214 0.8913,0.4447 3.8132,3.2722 3.0099,3.1988 3.1389,3.0153 "
        + "3.2028,3.7468 3.1987,3.4451 3.6038,3.9318 4.3028,-1.1002 4.5417,-1.1784 4.1509,-1.3551 4.6979,-1.1820 "
        + "4.3784,-1.3398 4.8600,-1.6580 4.8537,-1.7103 4.5936,-1.6588 4.4966,-1.4659";

    /// <summary>Example 1: the fifteen customers of the counterexample to the converse of Proposition 4.</summary>
    public static Market One { get; } = Named(First.Split(' '));

    /// <summary>Example 2: twenty customers in three clusters.</summary>
    public static Market Two { get; } = Named(Second.Split(' '));

    /// <summary>Example 3: Example 2 without its last five customers.</summary>
    public static Market Three { get; } = Named(Second.Split(' ')[..^5]);

    private static Market Named(string[] places) =>
        Market.Of(
            places.Select(
                (place, index) => new Customer(Point.Parse(place), 1, FormattableString.Invariant($"p{index + 1}"))
            )
        );
}

/// <summary>A row of one of the paper's tables, as printed.</summary>
internal sealed record PrintedRow(string First, string Second, string Cost, bool IsNash = false);

/// <summary>The results that the paper prints. Nothing here is computed, and no verdict is stored.</summary>
internal sealed record PrintedPaper
{
    public PrintedRow[] Table1 { get; init; } =
    [
        new("(0.8512, 2.8212)", "(3.0357, 1.7817)", "15.5433", IsNash: true),
        new("(1.3162, 2.8870)", "(3.1027, 1.6252)", "15.6237", IsNash: true),
        new("(0.3162, 2.8658)", "(2.9978, 1.9259)", "15.7090"),
        new("(3.2466, 2.1792)", "(1.8695, 1.5623)", "17.2673"),
        new("(2.1771, 1.9168)", "(4.7115, 2.5987)", "17.3665", IsNash: true),
        new("(1.9010, 2.0390)", "(4.3455, 2.4272)", "17.5712"),
        new("(2.3038, 2.5668)", "(2.5082, 1.0225)", "17.7081"),
        new("(2.3247, 2.6008)", "(2.2868, 1.3156)", "17.8206"),
    ];

    public PrintedRow[] Table2 { get; init; } = [new("(2.9920, 3.0532)", "(4.5097, -1.4058)", "23.4304", IsNash: true)];

    public PrintedRow[] Table3 { get; init; } =
    [
        new("(3.1988, 3.4451)", "(1.0454, 0.3492)", "19.9090", IsNash: true),
        new("(2.9920, 3.0532)", "(4.5416, -1.1784)", "21.6474"),
        new("(3.0227, 3.1600)", "(4.3142, -1.1241)", "21.7083"),
    ];

    /// <summary>The number of Weber pairs in Example 2.</summary>
    public int Partitions { get; init; } = 190;

    /// <summary>The numbers of the customers at the ends of Example 1's infinite family.</summary>
    public (int From, int To) FamilyEnds { get; init; } = (5, 11);
}
