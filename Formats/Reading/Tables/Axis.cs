using LocationGame.Geometry;
using Rationals;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Turns the numbers of x or of y into coordinates, by the unit and the hemisphere that the table gives.</summary>
internal sealed class Axis
{
    // The words of which the name of a column of hemispheres is made, beside directions and "lat" or "lon".
    private static readonly string[] HemisphereNames =
        "ew we ns hem hemi hemisphere dir direction ref gps or x y".Split(' ');

    private readonly RowCursor table;
    private readonly Layout layout;
    private readonly RowCollector rows;
    private readonly bool isX;
    private readonly int column;
    private readonly Rational scale = 1;
    private readonly bool isWestOrSouth;
    private bool? hasNegatives;
    private bool hasNotedLetters;

    public Axis(bool isX, RowCursor table, Layout layout, RowCollector rows)
    {
        (this.isX, this.table, this.layout, this.rows) = (isX, table, layout, rows);
        column = isX ? layout.X : layout.Y;
        HemisphereColumn = FindHemisphereColumn();
        List<Qualifier> own = QualifiersOf(isX),
            others = QualifiersOf(!isX);
        foreach (Qualifier system in own.FindAll(word => word.Kind == QualifierKind.System))
            NamedSystem.ReportCode(string.Concat(system.Text.Where(char.IsAsciiDigit)), rows);
        own.RemoveAll(word => word.Kind == QualifierKind.System);

        scale = rows.IsGeographic ? TakeAngle(own) : TakeLength(own, others);
        if (scale != 1)
            rows.Note($"{Quote(Title)} multiplied by {ExactNumber.Format(scale)}");
        isWestOrSouth = TakeDirection(own, others);
        if (isWestOrSouth)
            rows.Note($"{Quote(Title)} counts {Backward}, so its sign is reversed");
        Qualifier.WarnOf(own, Title, layout.HeaderLine, rows);
    }

    public int? HemisphereColumn { get; }

    private string Title => layout.Titles[column];

    private string Backward => isX ? "west" : "south";

    private bool HasNegatives =>
        hasNegatives ??= table
            .DataLines(layout.FirstLine)
            .Any(_ => table[column] is ['-' or '\u2212' or '\u2013', _, ..]);

    /// <summary>The coordinate that the current row's number stands for, given the letters beside it.</summary>
    public Rational Coordinate(Rational number, ReadOnlySpan<char> letters)
    {
        Rational value = scale.IsOne ? number : (number * scale).CanonicalForm;
        if (letters.IsEmpty && HemisphereColumn is null)
            return isWestOrSouth ? -value : value;
        if (!letters.IsEmpty && !hasNotedLetters)
        {
            hasNotedLetters = true;
            rows.Note("signs from the hemisphere letters");
        }

        ReadOnlySpan<char> hemisphere = letters.IsEmpty ? table[HemisphereColumn!.Value] : letters;
        return (Hemisphere.Sign(hemisphere, isX), value.Sign) switch
        {
            (-1, > 0) => -value,
            (-1, _) or (1, >= 0) or (_, 0) => value,
            (0, < 0) when hemisphere.IsEmpty => value,
            _ => throw rows.Refuse(
                table.Line,
                $"the hemisphere {Quote(hemisphere)} does not fit the {(isX ? "longitude" : "latitude")} "
                    + $"{Quote(table[column])}. Mend it, check --x and --y, or give {rows.SkipFlag(table.Line)}."
            ),
        };
    }

    private List<Qualifier> QualifiersOf(bool x) =>
        Qualifier.In(DegreeNames.Bracket(layout.Titles[x ? layout.X : layout.Y], x, rows.IsGeographic));

    private Rational TakeAngle(List<Qualifier> own)
    {
        if (own.Find(word => word.IsUnit && word.Kind != QualifierKind.Angle) is { } unit)
        {
            throw rows.Refuse(
                layout.HeaderLine,
                $"{Quote(Title)} is in {Quote(unit.Text)}, but longitudes and latitudes are read in decimal degrees, "
                    + "not in radians, packed minutes or lengths. Convert them, or give --planar to take them as they are."
            );
        }

        // "Degrees E7" is one unit, but "degrees and arc minutes" is no multiple of a degree.
        Qualifier[] units = [.. own.Where(word => word.Kind == QualifierKind.Angle).DistinctBy(word => word.Size)];
        if (units.Length > 1 && !(units.Length == 2 && units[0].Size.IsOne && units[1].Text is ['e' or 'E', _]))
            return 1;
        own.RemoveAll(word => word.Kind == QualifierKind.Angle);
        return units.Length > 0 ? units[^1].Size : 1;
    }

    /// <summary>Lengths are in the unit of x.</summary>
    private Rational TakeLength(List<Qualifier> own, List<Qualifier> others)
    {
        if (rows.Options.Planar)
            own.RemoveAll(word => word is { Kind: QualifierKind.Angle, Size.IsOne: true });
        if (own.FindAll(word => word.Kind == QualifierKind.Length) is not [Qualifier unit])
            return 1;
        own.Remove(unit);
        return !isX && others.FindAll(word => word.Kind == QualifierKind.Length) is [Qualifier ofX]
            ? (unit.Size / ofX.Size).CanonicalForm
            : 1;
    }

    /// <summary>
    /// West or south is applied only if nothing else is in doubt. The s of "s_lat" beside "s_lon" is no direction, and
    /// negative numbers under "west" may have their sign already.
    /// </summary>
    private bool TakeDirection(List<Qualifier> own, List<Qualifier> others)
    {
        if (own is [Qualifier only] && Hemisphere.Sign(only.Text, isX) < 0 && !others.Contains(only))
        {
            bool isApplied =
                rows.IsGeographic && (Title.Contains("positive", StringComparison.OrdinalIgnoreCase) || !HasNegatives);
            if (isApplied)
                own.Clear();
            return isApplied;
        }

        own.RemoveAll(word => Hemisphere.Sign(word.Text, isX) > 0);
        return false;
    }

    /// <summary>Cells that name hemispheres may also be sales regions, so they give signs only under a fitting name.</summary>
    private int? FindHemisphereColumn()
    {
        foreach (int other in layout.UnusedForNumbers)
        {
            int marked = layout.Data.Count(row => Hemisphere.Sign(row[other], isX) != 0);
            if (marked == 0)
                continue;
            string title = layout.Titles[other];
            bool isNamed = NamesHemispheres(title),
                follows = Layout.IsPlaceholder(title) && (other == layout.X + 1 || other == layout.Y + 1);
            if (rows.IsGeographic && (isNamed || (follows && other == column + 1)))
            {
                rows.Note($"hemisphere of {(isX ? "x" : "y")} = {layout.Label(other)}");
                return other;
            }

            bool isOfThisAxis = !layout.Data.Exists(row =>
                Hemisphere.IsNamedBy(row[other]) && Hemisphere.Sign(row[other], isX) == 0
            );
            if (
                (rows.IsGeographic || isNamed || follows)
                && isOfThisAxis
                && 2 * marked >= layout.Data.Count(row => !NumberSpelling.IsMissing(row[other]))
                && !HasNegatives
                && table.DataLines(layout.FirstLine).Any(_ => Hemisphere.Sign(table[other], isX) < 0)
            )
            {
                rows.Warn(
                    table.Line,
                    $"{layout.Label(other)} says {Quote(table[other])}, but {layout.Label(column)} is read as positive. "
                        + $"If that is its hemisphere, make the numbers to the {Backward} negative."
                );
            }
        }

        return null;
    }

    private bool NamesHemispheres(string title) =>
        DegreeNames.Words(DegreeNames.Bracket(title, isX, evenInsideWords: true)) is [_, ..] words
        && words is not ["x" or "y"]
        && words.All(word => HemisphereNames.Contains(word) || Hemisphere.IsNamedBy(word));
}
