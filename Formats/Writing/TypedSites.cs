using System.Text.RegularExpressions;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>Sites as a person spelled them. Unlike their values, that tells how many digits were meant.</summary>
/// <param name="Texts">Each site, as <see cref="Point.Parse"/> reads it.</param>
/// <param name="AreDegrees">Whether they are longitudes and latitudes.</param>
internal sealed partial record TypedSites(IEnumerable<string> Texts, bool AreDegrees = false)
{
    // Near the longest that a degree is, and the grid that a projected site is rounded to.
    private static readonly Rational KilometresInADegree = 112,
        GridStep = new(1, 10_000);

    /// <summary>The entry that the checked sites are a rounding of, if the game was solved and they are rational.</summary>
    public RoundedEntry? EntryOf(PairCheck check) =>
        check.Solution is { } solution && check.Outcome.Sites.All(site => site.Exact is not null)
            ? RoundedEntry.Of(
                solution,
                [.. check.Outcome.Sites.Select(site => site.Exact!.Value)],
                [.. Texts.Select(Units)],
                areUnitsExact: !AreDegrees
            )
            : null;

    /// <summary>The unit of a decimal's last digit; zero for a fraction, which is meant exactly.</summary>
    private static Rational Unit(string number) =>
        DecimalNumber().Match(number) is { Success: true, Groups: var parts }
            ? Decimals.Scaled(
                1,
                parts["places"].Length
                    - (parts["power"].Success ? (int)ExactNumber.Parse(parts["power"].Value).Numerator : 0)
            )
            : 0;

    private Point Units(string site)
    {
        Rational[] units = Array.ConvertAll(site.Split(','), Unit);

        // Far from a map's centre, north is not along an axis.
        Rational projected = Exact.Max(units[0], units[1]) * KilometresInADegree + GridStep;
        return AreDegrees ? new(projected, projected) : new(units[0], units[1]);
    }

    [GeneratedRegex(@"^[\s(+-]*[0-9]*(\.(?<places>[0-9]*))?([eE](?<power>[+-]?[0-9]+))?[\s)]*$")]
    private static partial Regex DecimalNumber();
}
