using System.Text.Json;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>
/// GeoJSON (RFC 7946) whose features are points. Their properties play the part of columns, and the features that of
/// lines. A first pass finds the properties and the coordinate system, and a second reads the customers.
/// </summary>
internal sealed class GeoJsonReader(JsonText json, List<JsonSlice> features, RowCollector rows)
{
    private readonly OrderedDictionary<string, bool> holdsAmounts = [];
    private readonly List<int> incomplete = [];
    private string? demandKey,
        nameKey;
    private bool namesById,
        doubtsMark;
    private int skipped,
        withSeveralPoints;

    public void Read(JsonSlice crs)
    {
        (rows.Format, rows.Unit) = ("GeoJSON", "feature");
        if (rows.Options is not { X: null, Y: null })
            throw rows.Refuse(null, "in GeoJSON the geometry gives the place. Leave out --x and --y.");
        if (features.Count > MarketFile.MaxRows)
            throw rows.TooManyRows();

        using JsonDocument? stated = crs.Length > 0 ? json.Parse(crs) : null;
        GeoJsonSystem system = new(GeoJsonSystem.Name(stated?.RootElement ?? default), rows);
        foreach ((GeoJsonFeature feature, int number) in Features())
        {
            system.Inspect(feature, number);
            Inspect(feature);
        }

        system.Settle();
        ChooseProperties();
        foreach ((GeoJsonFeature feature, int number) in Features())
            Add(feature, number);
        ReportLeftOut();
    }

    /// <summary>A number in any spelling, with or without a currency or a unit, but no date or address.</summary>
    private static bool IsAmount(JsonElement value) =>
        value.ValueKind == JsonValueKind.Number
        || (
            value.ValueKind == JsonValueKind.String
            && value.Text().Trim() is var text
            && text.Count(letter => letter is '-' or '/') < 2
            && (NumberSpelling.IsNumber(text) || Amount.In(text) is { After.Length: <= 8 })
        );

    private IEnumerable<(GeoJsonFeature Feature, int Number)> Features()
    {
        skipped = 0;
        for (int number = 1; number <= features.Count; number++)
        {
            if (rows.Skipped.Contains(number))
            {
                skipped++;
                continue;
            }

            using JsonDocument document = json.Parse(features[number - 1]);
            yield return (new(document.RootElement, number, rows), number);
        }
    }

    private void Inspect(GeoJsonFeature feature)
    {
        namesById |= feature.Id.Length > 0;
        foreach ((string key, JsonElement value) in feature.Properties)
        {
            if (!holdsAmounts.GetValueOrDefault(key))
                holdsAmounts[key] = IsAmount(value);
        }

        if (holdsAmounts.Count > JsonValues.MostKeys)
            throw JsonValues.TooManyKeys(rows);
    }

    private void ChooseProperties()
    {
        string[] keys = [.. holdsAmounts.Keys];
        rows.Outline.Titles = keys;
        ColumnNames names = new(keys, rows, null, "property");
        bool idIsChosen = namesById && rows.Options.Name == "id" && !keys.Contains("id");
        demandKey = names.Demand() is int demand ? keys[demand] : null;
        nameKey = !idIsChosen && names.Name() is int name ? keys[name] : null;
        namesById &= rows.Options.Name is null || idIsChosen;
        rows.Note(
            (demandKey is null ? "every demand 1" : $"demand = {Quote(demandKey)}")
                + (
                    nameKey is not null ? $", name = {Quote(nameKey)}"
                    : namesById ? ", name = the feature's id"
                    : ""
                )
        );
        if (demandKey is not null)
        {
            Qualifier.CheckDemand(demandKey, null, rows);
        }
        else
        {
            names.WarnOfUnusedNumbers(
                Enumerable.Range(0, keys.Length).Where(at => holdsAmounts[keys[at]] && keys[at] != nameKey)
            );
        }
    }

    private void Add(GeoJsonFeature feature, int number)
    {
        string amount = demandKey is null ? "1" : feature[demandKey].Text().Trim();
        bool hasNoPlace = feature.IsIncomplete || feature.Positions.Count == 0;
        if (hasNoPlace && ExactNumber.Read(amount, out Rational stated) is null && stated.IsZero)
        {
            // With no demand it is no customer, wherever it is, and the collector counts it as such.
            rows.Add((0, 0), stated, null, number);
            return;
        }

        if (hasNoPlace || (NumberSpelling.IsMissing(amount) && rows.Options.SkipIncomplete))
        {
            incomplete.Add(number);
            return;
        }

        if (demandKey is not null && feature[demandKey].ValueKind == JsonValueKind.String)
            amount = Respelled(amount, number);
        Rational demand = demandKey is null ? 1 : Demand(amount, feature.Positions.Count, number);
        string name = nameKey is null ? "" : feature[nameKey].Text();
        name = name.Length == 0 && namesById ? feature.Id : name;
        withSeveralPoints += feature.Positions.Count > 1 ? 1 : 0;
        foreach ((int index, JsonElement position) in feature.Positions.Index())
        {
            Point place = new(
                rows.Number(position[0].Text(), "x", number),
                rows.Number(position[1].Text(), "y", number)
            );
            bool sharesName = name.Length > 0 && feature.Positions.Count > 1;
            rows.Add(place, demand, sharesName ? Invariant($"{name} ({index + 1})") : name, number);
        }
    }

    /// <summary>A number that is stored as text may be spelled for any locale.</summary>
    private string Respelled(string amount, int number)
    {
        if (rows.Options.DecimalMark is char mark)
        {
            ReadOnlySpan<char> plain = NumberSpelling.Respell(amount, mark, stackalloc char[ExactNumber.MaxLength]);
            if (plain.IsEmpty && NumberSpelling.IsNumber(amount))
            {
                throw rows.Refuse(
                    number,
                    $"the demand {Quote(amount)} does not fit the mark that --decimal gives. Mend it."
                );
            }

            return plain.IsEmpty ? amount : plain.ToString();
        }

        if (!NumberSpelling.IsPlain(amount) && NumberSpelling.IsNumber(amount))
            throw rows.Refuse(number, $"the demand {Quote(amount)} is text. Give --decimal point or --decimal comma.");
        if (!doubtsMark && amount.Contains('.', StringComparison.Ordinal) && NumberSpelling.Fits(amount, ','))
        {
            doubtsMark = true;
            rows.Warn(
                number,
                $"{Quote(amount)} is read as a decimal. Give --decimal point, or comma if the point groups thousands."
            );
        }

        return amount;
    }

    private Rational Demand(string amount, int points, int number)
    {
        string what = $"the demand property {Quote(demandKey)}";
        if (amount.Length == 0)
        {
            throw rows.Refuse(
                number,
                $"{what} is empty. Fill it in, or give --skip-incomplete to leave out such features."
            );
        }

        Rational demand = rows.Number(amount, what, number);
        return points == 1 || demand.IsZero
            ? demand
            : throw rows.Refuse(
                number,
                Invariant($"its {points} points have one demand, which could be each one's or their sum. ")
                    + "Make each point a feature, or give --demand none for a demand of 1 at every point."
            );
    }

    private void ReportLeftOut()
    {
        if (withSeveralPoints > 0)
            rows.Note($"{Counted(withSeveralPoints, "feature")} with several points, each a customer");
        if (skipped > 0)
            rows.Note($"{Counted(skipped, "feature")} skipped");
        if (incomplete is not [int first, ..])
            return;
        rows.NoteLeftOut(incomplete.Count, "incomplete feature", "with no geometry or no demand");
        if (!rows.Options.SkipIncomplete)
        {
            rows.Warn(
                first,
                $"left out {Counted(incomplete.Count, "feature")} with a null or empty geometry, starting here. "
                    + "Give each a point; --skip-incomplete says that leaving them out is meant."
            );
        }
    }
}
