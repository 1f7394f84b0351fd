using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>What a table says of its numbers outside their columns: in a remark, a row of units or another column.</summary>
internal sealed class NearbyQualifiers(RowCursor table, Layout layout, RowCollector rows)
{
    private static readonly string[] SystemNames = ["srid", "epsg", "crs", "srs"];

    private static readonly string[] QualifierNames =
    [
        .. SystemNames,
        .. "unit units uom scale multiplier datum projection utm hemisphere ew ns sign".Split(' '),
    ];

    /// <summary>The axes have applied the columns in <paramref name="applied"/>.</summary>
    public void Check(params int?[] applied)
    {
        layout.Remarks.ForEach(CheckRemark);
        foreach (int column in layout.UnusedForNumbers.Where(column => !applied.Contains(column)))
            CheckColumn(column);
    }

    /// <summary>Prose has many words that only look like qualifiers, so only those that change the map count.</summary>
    private void CheckRemark(SampleRow remark)
    {
        string text = string.Join(' ', remark.Cells);
        List<Qualifier> words = Qualifier.In(text);
        bool isRowOfUnits = remark.Line >= layout.FirstLine && !remark.IsComment;
        if (isRowOfUnits && words.Exists(word => word.IsUnit) && !rows.Options.SkipIncomplete)
        {
            throw rows.Refuse(
                remark.Line,
                $"x {Quote(remark[layout.X])} and y {Quote(remark[layout.Y])} stand in a row of units. "
                    + "Put each unit in brackets after its column's name; or, if both are in one unit of length "
                    + $"or in degrees east and north, give {rows.SkipFlag(remark.Line)}."
            );
        }

        bool mixesLengths =
                words.Where(word => word.Kind == QualifierKind.Length).DistinctBy(word => word.Size).Count() > 1,
            speaksOfSigns =
                isRowOfUnits
                || text.Contains("positiv", StringComparison.OrdinalIgnoreCase)
                || words.Exists(word => word.Kind == QualifierKind.Angle);
        List<Qualifier> doubts = words.FindAll(word =>
            word.Kind switch
            {
                QualifierKind.Length => mixesLengths && !rows.IsGeographic,
                QualifierKind.Angle => !word.Size.IsOne && rows.IsGeographic,
                QualifierKind.OtherAngle => true,
                QualifierKind.System => NamedSystem.IsWorldMap(word.Text.Replace(' ', ':').Replace('=', ':')),
                QualifierKind.Compass => speaksOfSigns
                    && word.Text is ['w' or 'W' or 's' or 'S', ..]
                    && rows.IsGeographic,
                QualifierKind.Transform => isRowOfUnits,
                _ => false,
            }
        );
        if (doubts.Count > 0)
        {
            rows.Warn(
                remark.Line,
                $"the numbers are read without regard to {List(doubts.Select(word => word.Text).Distinct())} here. "
                    + $"If that changes their meaning, convert them; if not, give {rows.SkipFlag(remark.Line)}."
            );
        }
    }

    /// <summary>A column counts if its name or its cells are of units, or if it has the minutes of the one before.</summary>
    private void CheckColumn(int column)
    {
        string[] name = DegreeNames.Words(layout.Titles[column]);
        bool isSystem = name.Any(SystemNames.Contains),
            isNumeric = layout.Data.IsNumeric(column),
            isNamed = name.Any(word => QualifierNames.Contains(word) && !(isNumeric && word is ("unit" or "units"))),
            holdsMinutes =
                rows.IsGeographic
                && (column == layout.X + 1 || column == layout.Y + 1)
                && isNumeric
                && name is [.., "m" or "min" or "minutes"];
        if (!isNamed && !holdsMinutes && !layout.Data.TrueForAll(row => IsUnit(row[column])))
            return;
        string[] cells =
        [
            .. table
                .DataLines(layout.FirstLine)
                .Select(_ => table.Text(column))
                .Where(cell => !NumberSpelling.IsMissing(cell))
                .Distinct()
                .Take(3),
        ];
        if (cells is [string only] && isSystem && ColumnNames.Number(NamedSystem.Code(only)) is not null)
        {
            NamedSystem.ReportCode(NamedSystem.Code(only), rows);
        }
        else if (cells.Length > 1 || (cells is [string cell] && !IsHarmless(cell, name)))
        {
            rows.Warn(
                layout.HeaderLine,
                $"the numbers are read without regard to {layout.Label(column)}, which holds {List(cells)}. "
                    + "If that changes their meaning, convert them; if not, remove that column."
            );
        }
    }

    // In capitals, MI is more often a state and M a size.
    private static bool IsUnit(string cell) =>
        !cell.Any(char.IsUpper) && Qualifier.In(cell) is [{ IsUnit: true } unit] && unit.Text == cell;

    /// <summary>Whether one value for all rows leaves the map and the shares of demand as they are read.</summary>
    private bool IsHarmless(string cell, string[] name) =>
        name.Contains("utm")
        || Qualifier
            .In($"x ({cell})")
            .TrueForAll(word =>
                word.Kind == QualifierKind.Quantity
                || (
                    word.Kind == QualifierKind.Length
                    && !rows.IsGeographic
                    && !name.Contains("x")
                    && !name.Contains("y")
                )
                || (
                    word is { Kind: QualifierKind.Angle, Size.IsOne: true }
                    && (rows.IsGeographic || rows.Options.Planar)
                )
            );
}
