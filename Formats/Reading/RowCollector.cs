using System.Globalization;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>
/// The rules that every reader shares: exact numbers, demands, degrees, limits, and the account of it all.
/// </summary>
internal sealed class RowCollector(string file, ReadOptions options)
{
    private const double LargeDistortion = 0.01;

    private readonly List<Customer> rows = [];
    private readonly List<string> notes = [],
        warnings = [],
        omissions = [];
    private int leftOut;

    public ReadOptions Options => options;

    public FileOutline Outline { get; } = new();

    /// <summary>The lines that every reader must leave out.</summary>
    public LineSet Skipped =>
        field ??= options.SkipLines is not { } lines
            ? LineSet.Empty
            : LineSet.Parse(lines)
                ?? throw Refuse(null, $"{Quote(lines)} is no list of lines. Give --skip-lines as in 1-3,7.");

    /// <summary>
    /// The system that the file names for its coordinates, which results keep if those are taken as they are.
    /// </summary>
    public NamedSystem? CoordinateSystem { get; set; }

    public string Format { get; set; } = "";

    /// <summary>What messages count in: a line, a row or a feature.</summary>
    public string Unit { get; set; } = "line";

    /// <summary>Whether the places to come are longitudes and latitudes.</summary>
    public bool IsGeographic { get; private set; }

    /// <summary>The rows so far, before any projection or merging.</summary>
    public IReadOnlyList<Customer> AsRead => rows;

    /// <summary>The flag that leaves out these lines, as well as those that are left out already.</summary>
    public string SkipFlag(params int[] lines) => $"--skip-lines {Skipped.With(lines.Select(line => (line, line)))}";

    /// <summary>The same, and every line from <paramref name="first"/> on.</summary>
    public string SkipFlagFrom(int first, params int[] lines) =>
        $"--skip-lines {Skipped.With([.. lines.Select(line => (line, line)), (first, int.MaxValue)])}";

    public void ExpectDegrees(bool fileSaysSo)
    {
        IsGeographic = options.Geographic || (fileSaysSo && !options.Planar);
        if (fileSaysSo && options.Planar)
            Note("not projected");
    }

    public void Note(string note) => notes.Add(note);

    /// <summary>Counts rows that gave no customer, in the summary or in the refusal of a file that has no others.</summary>
    public void NoteLeftOut(int count, string noun, string reason)
    {
        Note($"{Counted(count, noun)} left out");
        if (count > 0)
            omissions.Add($"{Counted(count, noun)} {reason}");
    }

    public void Warn(int? line, string warning) => warnings.Add(PlainText.Printable($"{At(line)}: {warning}"));

    public MarketFileException Refuse(int? line, string cause) => new(At(line), cause, line);

    public MarketFileException TooManyRows() =>
        Refuse(null, "there are more than 2,000,000 rows. Merge nearby customers first.");

    public MarketFileException NoCustomers()
    {
        List<string> causes = [.. omissions];
        if (leftOut > 0)
            causes.Add($"{Counted(leftOut, "row")} of zero demand");
        if (!Skipped.IsEmpty)
            causes.Add($"what --skip-lines {Skipped} names");
        return Refuse(
            null,
            causes.Count == 0
                ? "there is no customer, as there are no rows of data. Give rows of x, y and an optional demand."
                : $"there is no customer with a positive demand after leaving out {string.Join(", and ", causes)}. "
                    + "Mend the rows, or check the flags."
        );
    }

    public Rational Number(ReadOnlySpan<char> text, string what, int line) =>
        ExactNumber.Read(text, out Rational value) is { } fault ? throw BadNumber(text, what, fault, line) : value;

    public MarketFileException BadNumber(ReadOnlySpan<char> text, string what, string fault, int line) =>
        Refuse(
            line,
            NumberSpelling.IsMissing(text.Trim())
                ? $"{what} {(text.IsWhiteSpace() ? "is empty" : $"{Quote(text)} {fault}")}. Fill it in, "
                    + $"or leave out this row with {SkipFlag(line)}, or all such rows with --skip-incomplete."
                : $"{what} {Quote(text)} {fault}. Write it like 2.5, -1e-3 or 1/3, or give {SkipFlag(line)}."
        );

    public void Add(Point location, Rational demand, string? name, int line)
    {
        if (demand.Sign < 0)
        {
            throw Refuse(
                line,
                $"the demand {ExactNumber.Format(demand)} is negative. Make it zero or more, or give {SkipFlag(line)}."
            );
        }

        if (rows.Count == MarketFile.MaxRows)
            throw TooManyRows();
        if (IsGeographic && Degrees(location) is not (>= -180 and <= 360, >= -90 and <= 90))
        {
            throw Refuse(
                line,
                $"{location} is no longitude and latitude in degrees. "
                    + "Check their order and unit, or give --planar to take the numbers as they are, "
                    + $"or {SkipFlag(line)} if this is a total."
            );
        }

        leftOut += demand.IsZero ? 1 : 0;
        rows.Add(new Customer(location, demand, string.IsNullOrEmpty(name) ? null : name));
    }

    public MarketFile Finish()
    {
        if (leftOut == rows.Count)
            throw NoCustomers();
        if (!Skipped.IsEmpty)
            Note($"{Unit}s {Quote(Skipped.ToString())} skipped");
        string figures = ReadingSummary.At(rows);
        MapProjection? projection = IsGeographic ? Project() : null;
        Market market = Merge();
        market.Georeference = (IGeoreference?)projection ?? CoordinateSystem;
        int merged = rows.Count - leftOut - market.Customers.Count;
        string count =
            Counted(market.Customers.Count, "customer")
            + (merged > 0 ? $", {Counted(merged, "repeated place")} merged" : "")
            + (leftOut > 0 ? $", {Counted(leftOut, "row")} of zero demand left out" : "");
        List<string> parts = [Format, .. notes.Distinct(), count, figures];
        if (projection is not null)
        {
            string distortion = Distortion(projection.WorstDistortion);
            parts.Add($"projection: {projection.Description}, with distances off by {distortion}");
            parts.Add("the certificate is about the projected points");
            if (projection.WorstDistortion > LargeDistortion)
            {
                Warn(
                    null,
                    $"the places lie so far apart that the projection's distortion of distance is {distortion}. "
                        + "The results hold for the flat map, and may not for the globe; "
                        + "a smaller region distorts less."
                );
            }
        }

        return new(
            market,
            PlainText.Printable($"{file}: {string.Join("; ", parts)}"),
            warnings.Distinct().ToList().AsReadOnly(),
            projection
        );
    }

    private static (double Longitude, double Latitude) Degrees(Point place) =>
        (ExactNumber.ToDouble(place.X), ExactNumber.ToDouble(place.Y));

    private static string Distortion(double bound) =>
        bound < 100 ? Invariant($"up to {Math.Ceiling(bound * 1e5) / 1e3:0.###}%") : "a factor that may pass 100";

    // The keys of JSON records stand at line 0, which is no place in the file.
    private string At(int? line) => line is null or 0 ? file : Invariant($"{file}, {Unit} {line}");

    private MapProjection Project()
    {
        var projection = MapProjection.Around(
            rows.Where(row => !row.Demand.IsZero).Select(row => Degrees(row.Location))
        );
        for (int index = 0; index < rows.Count; index++)
        {
            Customer row = rows[index];
            if (!row.Demand.IsZero)
                rows[index] = new(projection.Admit(row.Location), row.Demand, row.Name);
        }

        return projection;
    }

    /// <summary>
    /// Where rows vanish, a customer's number in the market is not its row's, so the row's becomes its name.
    /// </summary>
    private Market Merge()
    {
        if (leftOut == 0)
        {
            var market = Market.Of(rows);
            if (market.Customers.Count == rows.Count || market.Customers.All(customer => customer.Name is not null))
                return market;
        }

        return Market.Of(
            rows.Select(
                (row, index) =>
                    row.Name is null
                        ? new(row.Location, row.Demand, (index + 1).ToString(CultureInfo.InvariantCulture))
                        : row
            )
        );
    }
}
