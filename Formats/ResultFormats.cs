using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>
/// Writes results. With N digits, a coordinate's bounds are at most 10⁻ᴺ of the market's extent apart, and any other
/// number's at most 10⁻ᴺ of its value. N is from 1 to 1,000. In JSON every number is a pair of bounds rounded outward.
/// With the projection that the market was read through, sites are also given in degrees.
/// </summary>
public static class ResultFormats
{
    /// <summary>Tables for a person.</summary>
    public static Report ToReport(
        this Solution solution,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => new SolutionReport(solution.Market, new Digits(solution.Market.Points, digits, projection)).Of(solution);

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(
        this PairCheck check,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => new CheckOutput(check, new Digits(check.Outcome.Market.Points, digits, projection)).ToReport();

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(
        this BestResponse response,
        int digits = Digits.Default,
        MapProjection? projection = null
    )
    {
        Digits format = new(response.Market.Points, digits, projection);
        int count = response.Sites.Count;
        string profit = format.Value(response.Profit);
        return new Report()
            .Picture(() => response.ToFigure(projection))
            .Table(
                ["#", "Best response"],
                response.Sites.Select((site, index) => new[] { Invariant($"{index + 1}"), format.Site(site) })
            )
            .Questions(response.Undecided)
            .Paragraph(
                response.IsComplete
                    ? Invariant(
                        $"{count} best response{(count == 1 ? "" : "s")} to {response.Rival}, {(count == 1 ? "of" : "each of")} profit {profit}; certified"
                    )
                    : $"The best profit against {response.Rival} is {profit}; where it is earned is undecided"
            );
    }

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(this WeberSet set, int digits = Digits.Default, MapProjection? projection = null)
    {
        Digits format = new(set.Points, digits, projection);
        return new Report()
            .Picture(() => set.ToFigure(projection))
            .Table(
                ["Weber set", "Cost"],
                [
                    [format.Site(Site.Of(Stretch.Whole(set))), format.Value(set.Cost)],
                ]
            )
            .Questions(set.Undecided)
            .Paragraph(
                set.Kind switch
                {
                    WeberKind.Customer => "One Weber point, at a customer; certified",
                    WeberKind.Interior => "One Weber point, at no customer; certified",
                    WeberKind.Segment => "A segment of Weber points, both ends included; certified",
                    _ => "One Weber point; whether it is at a customer is undecided",
                }
            );
    }

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(
        this BestResponsePlay play,
        int digits = Digits.Default,
        MapProjection? projection = null
    )
    {
        Digits format = new(play.Market.Points, digits, projection);
        return new Report()
            .Picture(() => play.ToFigure(projection))
            .Table(
                ["Move", "First firm", "Second firm", "Social cost"],
                play.Steps.Select(
                    (step, index) =>
                        new[]
                        {
                            index == 0 ? "start" : Invariant($"{index}"),
                            format.Point(step.First),
                            format.Point(step.Second),
                            format.Value(step.SocialCost),
                        }
                )
            )
            .Questions(play.Undecided)
            .Paragraph(play.ToString());
    }

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(
        this Equilibrium equilibrium,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) =>
        new SolutionReport(equilibrium.Market, new Digits(equilibrium.Market.Points, digits, projection)).Of(
            equilibrium
        );

    /// <summary>The market's figure, and its first twenty customers.</summary>
    public static Report ToReport(this Market market, MapProjection? projection = null)
    {
        const int Shown = 20;
        CustomerLabels labels = new(market);
        return new Report()
            .Picture(() => market.ToFigure(projection))
            .Table(
                ["Customer", "Place", "Demand"],
                market
                    .Customers.Take(Shown)
                    .Select(
                        (customer, index) =>
                            new[] { labels[index], customer.Location.ToString(), ExactNumber.Format(customer.Demand) }
                    )
            )
            .Paragraph(market.Customers.Count > Shown ? Invariant($"… and {market.Customers.Count - Shown} more") : "");
    }

    /// <summary>The two ends, one above the other, and the width.</summary>
    public static Report ToReport(this Interval bounds) =>
        new Report().Table(
            ["Interval", "Exactly"],
            [
                ["lower end", ExactNumber.Format(bounds.Lower)],
                ["upper end", ExactNumber.Format(bounds.Upper)],
                ["width", ExactNumber.Format(bounds.Width)],
            ]
        );

    /// <summary>The JSON of <c>location-game solve</c>.</summary>
    public static string ToJson(
        this Solution solution,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) =>
        JsonOutput.Document(
            new Digits(solution.Market.Points, digits, projection),
            (json, format) => SolutionJson.WriteFields(json, solution, format),
            solution.Game
        );

    /// <summary>The JSON of <c>location-game check</c>.</summary>
    public static string ToJson(this PairCheck check, int digits = Digits.Default, MapProjection? projection = null) =>
        JsonOutput.Document(
            new Digits(check.Outcome.Market.Points, digits, projection),
            (json, format) => new CheckOutput(check, format).WriteFields(json),
            check.Outcome.Game
        );

    /// <summary>The JSON of <c>location-game respond</c>.</summary>
    public static string ToJson(
        this BestResponse response,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) =>
        JsonOutput.Document(
            new Digits(response.Market.Points, digits, projection),
            (json, format) =>
            {
                if (response.Game.IsPapers)
                {
                    json.WritePoint("rival", response.Rival, format);
                }
                else
                {
                    json.WriteNumber("firm", response.Firm + 1);
                    json.WritePoints("rivals", response.Rivals.Select(site => (RealPoint)site), format);
                }

                json.WriteObjects("responses", response.Sites, site => json.WriteSiteFields(site, format));
                json.WriteValue("profit", response.Profit, format);
                json.WriteQuestions(response.Undecided);
            },
            response.Game
        );

    /// <summary>The JSON of <c>location-game weber</c>.</summary>
    public static string ToJson(this WeberSet set, int digits = Digits.Default, MapProjection? projection = null) =>
        JsonOutput.Document(new Digits(set.Points, digits, projection), (json, format) =>
        {
            json.WriteSite("site", Site.Of(Stretch.Whole(set)), format);
            json.WriteValue("cost", set.Cost, format);
            json.WriteQuestions(set.Undecided);
        });

    /// <summary>One row for each firm of each entry, for a spreadsheet. Numbers are correctly rounded.</summary>
    public static string ToCsv(this Solution solution, int digits = Digits.Default, MapProjection? projection = null) =>
        SolutionCsv.Of(solution, new Digits(solution.Market.Points, digits, projection));

    /// <summary>The sites and the customers as GeoJSON: in degrees with a projection, and otherwise in the market's own units.</summary>
    public static string ToGeoJson(
        this Solution solution,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) =>
        JsonOutput.Text(json =>
            new SolutionGeoJson(json, solution, new Digits(solution.Market.Points, digits, projection)).Write()
        );

    /// <summary>The market's exact rows of x, y and demand, as a file that reads back as the same market.</summary>
    public static string ToCsv(this Market market) => CsvOutput.Market(market.Customers);
}
