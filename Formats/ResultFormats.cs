using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>
/// Writes results. With N digits, a coordinate's bounds are at most 10⁻ᴺ of the market's extent apart, and any other
/// number's at most 10⁻ᴺ of its value. N is from 1 to 1,000. In JSON every number is a pair of bounds rounded outward.
/// A geographic market's sites are also given in degrees, by the projection that it was read through unless another is passed.
/// </summary>
public static class ResultFormats
{
    /// <summary>Tables for a person.</summary>
    public static Report ToReport(
        this Solution solution,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => new SolutionReport(solution.Market, new Digits(solution.Game, digits, projection)).Of(solution);

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(
        this PairCheck check,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => new CheckOutput(check, new Digits(check.Outcome.Game, digits, projection)).ToReport();

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(
        this BestResponse response,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => new ResponseOutput(response, new Digits(response.Game, digits, projection)).ToReport();

    /// <summary>Tables for a person.</summary>
    public static Report ToReport(this WeberSet set, int digits = Digits.Default, MapProjection? projection = null)
    {
        Digits format = new(set, digits, projection);
        return new Report()
            .Picture(() => set.ToFigure(projection))
            .Table(
                [set.Distance == Distance.Euclidean ? "Weber set" : $"Weber set, with {set.Distance} distance", "Cost"],
                [
                    [format.Site(Site.Of(set)), format.Value(set.Cost)],
                ]
            )
            .Questions(set.Undecided)
            .Paragraph(
                set.Kind switch
                {
                    WeberKind.Customer => "One Weber point, at a customer; certified",
                    WeberKind.Interior => "One Weber point, at no customer; certified",
                    WeberKind.Segment => "A segment of Weber points, both ends included; certified",
                    WeberKind.Rectangle => "A rectangle of Weber points, its edges included; certified",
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
        Digits format = new(play.Game, digits, projection);
        IEnumerable<string> firms = Enumerable.Range(0, play.Game.Firms.Count).Select(FirmNames.Of(play.Game).Title);
        return new Report()
            .Picture(() => play.ToFigure(projection))
            .About(play.Game)
            .Table(
                ["Move", .. firms, "Social cost"],
                play.Steps.Select(
                    string[] (step, index) =>
                        [
                            index == 0 ? "start" : Invariant($"{index}"),
                            .. step.Sites.Select(format.Point),
                            format.Value(step.SocialCost),
                        ]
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
    ) => new SolutionReport(equilibrium.Market, new Digits(equilibrium.Game, digits, projection)).Of(equilibrium);

    /// <summary>The market's figure, and its first twenty customers.</summary>
    public static Report ToReport(this Market market, MapProjection? projection = null)
    {
        const int Shown = 20;
        CustomerLabels labels = new(market);
        Digits format = new(market.PapersGame, projection: projection);
        return new Report()
            .Picture(() => market.ToFigure(projection))
            .Table(
                ["Customer", "Place", "Demand"],
                market
                    .Customers.Take(Shown)
                    .Select(
                        (customer, index) =>
                            new[]
                            {
                                labels[index],
                                format.Given(customer.Location),
                                ExactNumber.Format(customer.Demand),
                            }
                    )
            )
            .Paragraph(market.Customers.Count > Shown ? Invariant($"… and {market.Customers.Count - Shown} more") : "");
    }

    /// <summary>The market's figure, and the firms.</summary>
    public static Report ToReport(this Game game) =>
        new Report().Picture(() => game.Market.ToFigure()).Firms(game).Paragraph(game.Market.ToString());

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
    ) => SolutionJson.Of(solution, new Digits(solution.Game, digits, projection));

    /// <summary>The JSON of <c>location-game check</c>.</summary>
    public static string ToJson(this PairCheck check, int digits = Digits.Default, MapProjection? projection = null) =>
        new CheckOutput(check, new Digits(check.Outcome.Game, digits, projection)).ToJson();

    /// <summary>The JSON of <c>location-game respond</c>.</summary>
    public static string ToJson(
        this BestResponse response,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => new ResponseOutput(response, new Digits(response.Game, digits, projection)).ToJson();

    /// <summary>The JSON of <c>location-game weber</c>.</summary>
    public static string ToJson(this WeberSet set, int digits = Digits.Default, MapProjection? projection = null) =>
        JsonOutput.Text(json =>
        {
            Digits format = new(set, digits, projection);
            json.WriteStartObject();
            json.WriteNumber("formatVersion", set.Distance == Distance.Euclidean ? 1 : 2);
            if (set.Distance != Distance.Euclidean)
                json.WriteString("distance", set.Distance.Name);
            json.WriteSite("site", Site.Of(set), format);
            json.WriteValue("cost", set.Cost, format);
            json.WriteQuestions(set.Undecided);
            json.WriteProjection(format);
            json.WriteEndObject();
        });

    /// <summary>One row for each firm of each entry, for a spreadsheet. Numbers are correctly rounded.</summary>
    public static string ToCsv(this Solution solution, int digits = Digits.Default, MapProjection? projection = null) =>
        SolutionCsv.Of(solution, new Digits(solution.Game, digits, projection));

    /// <summary>The table of entries for LaTeX. It needs no package, and compiles both by <c>\input</c> and alone.</summary>
    public static string ToLatex(
        this Solution solution,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) => new SolutionReport(solution.Market, new Digits(solution.Game, digits, projection)).ToLatex(solution);

    /// <summary>The sites and the customers as GeoJSON: in degrees for a geographic market, and otherwise in the market's own units.</summary>
    public static string ToGeoJson(
        this Solution solution,
        int digits = Digits.Default,
        MapProjection? projection = null
    ) =>
        JsonOutput.Text(json =>
            new SolutionGeoJson(json, solution, new Digits(solution.Game, digits, projection)).Write()
        );

    /// <summary>The market's exact rows of x, y and demand, as a file that reads back as the same market.</summary>
    public static string ToCsv(this Market market) => CsvOutput.Market(market.Customers);
}
