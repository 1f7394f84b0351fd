using LocationGame.Equilibria;

namespace LocationGame.Formats;

/// <summary>
/// Writes a solution. With N digits, a coordinate's bounds are at most 10⁻ᴺ of the market's extent apart,
/// and a cost's at most 10⁻ᴺ of its value. N is from 1 to 1,000.
/// </summary>
public static class SolutionFormats
{
    /// <summary>Tables for a person.</summary>
    public static Report ToReport(this Solution solution, int digits = Digits.Default) =>
        new SolutionReport(solution.Market, digits).Of(solution);

    /// <summary>JSON, in which every number is a pair of bounds rounded outward.</summary>
    public static string ToJson(this Solution solution, int digits = Digits.Default) =>
        JsonOutput.Document(json => SolutionJson.WriteFields(json, solution, new Digits(solution.Market, digits)));
}
