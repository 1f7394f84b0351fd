using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>
/// Reads a table's numbers with one decimal mark, which the first cell that fits only one of the two settles.
/// </summary>
internal sealed class NumberCells
{
    private const string Cure = "Give --decimal point or --decimal comma.";

    private readonly RowCursor table;
    private readonly Layout layout;
    private readonly RowCollector rows;
    private readonly char[] buffer = new char[ExactNumber.MaxLength];
    private readonly char mark;
    private readonly Amount? unit;
    private readonly string? system;
    private readonly Axis x,
        y;
    private readonly bool mayHaveHemispheres;
    private string evidence = "";
    private bool hasNotedGroups;

    public NumberCells(RowCursor table, Layout layout, RowCollector rows)
    {
        (this.table, this.layout, this.rows) = (table, layout, rows);

        // A unit is dropped only from a column that was asked for, since "9k" is not 9.
        if (layout.Demand is int demand && rows.Options.Demand is not null)
            unit = layout.Data.Select(row => Amount.In(row[demand])).FirstOrDefault(amount => amount is not null);
        if (unit is { } dropped)
            rows.Note($"demands in units of {Quote(dropped.Unit)}");
        mayHaveHemispheres = !layout.HasPoints && (rows.IsGeographic || layout.HasHemisphereLetters);
        int[] places = layout.HasPoints ? [] : [layout.X, layout.Y];
        mark = rows.Options.DecimalMark ?? FindMark(layout.Demand is int column ? [.. places, column] : places);
        if (mark == ',')
            rows.Note("decimal commas");
        if (layout.HasPoints)
        {
            PointText first = layout.Data.Select(row => PointText.In(row[layout.X])).OfType<PointText>().First();
            system = first.System;
            rows.ExpectDegrees(NamedSystem.IsInDegrees(system));
            NamedSystem.ReportCode(system, rows);
        }

        (x, y) = (new(isX: true, table, layout, rows), new(isX: false, table, layout, rows));
        new NearbyQualifiers(table, layout, rows).Check(x.HemisphereColumn, y.HemisphereColumn);
    }

    /// <summary>Whether the current row lacks x, y or the demand.</summary>
    public bool AreIncomplete() =>
        NumberSpelling.IsMissing(table[layout.X])
        || NumberSpelling.IsMissing(table[layout.Y])
        || (layout.HasPoints && PointText.IsEmpty(table[layout.X]))
        || (layout.Demand is int demand && NumberSpelling.IsMissing(table[demand]));

    public Point Place()
    {
        if (!layout.HasPoints)
            return new(Coordinate(x, layout.X, "x"), Coordinate(y, layout.Y, "y"));
        ReadOnlySpan<char> cell = table[layout.X];
        if (NumberSpelling.IsMissing(cell) || PointText.IsEmpty(cell))
            throw rows.BadNumber("", "the point", "", table.Line);
        return PointText.In(cell) is { } point && point.System == system
            ? new(
                x.Coordinate(rows.Number(point.X, "x", table.Line), ""),
                y.Coordinate(rows.Number(point.Y, "y", table.Line), "")
            )
            : throw rows.Refuse(
                table.Line,
                $"{Quote(cell)} is not one point with the SRID of the first. "
                    + $"Mend it, or give {rows.SkipFlag(table.Line)}."
            );
    }

    public Rational Demand()
    {
        if (layout.Demand is not int column)
            return Rational.One;
        ReadOnlySpan<char> text = table[column];
        if (
            unit is { } usual
            && !NumberSpelling.IsMissing(text)
            && text is not "0"
            && Amount.In(text)?.Unit != usual.Unit
        )
        {
            throw rows.Refuse(
                table.Line,
                $"the demand {Quote(text)} is not in {Quote(usual.Unit)}, as others are. "
                    + $"Write all in one unit, or give {rows.SkipFlag(table.Line)}."
            );
        }

        if (rows.Options.Demand is null && !NumberSpelling.IsPlain(text) && Amount.In(text) is not null)
        {
            throw rows.Refuse(
                table.Line,
                $"the demand {Quote(text)} has a currency or a unit. Remove it; or, if all rows have the same, "
                    + Invariant($"give --demand {column + 1} to read the numbers alone.")
            );
        }

        return Read(column, Bare(column, out _), "the demand");
    }

    private Rational Coordinate(Axis axis, int column, string what) =>
        axis.Coordinate(Read(column, Bare(column, out ReadOnlySpan<char> hemisphere), what), hemisphere);

    /// <summary>The cell without the unit of a demand, or the hemisphere and degree sign of a coordinate.</summary>
    private ReadOnlySpan<char> Bare(int column, out ReadOnlySpan<char> hemisphere)
    {
        hemisphere = [];
        if (column != layout.Demand)
            return mayHaveHemispheres ? Hemisphere.Split(table[column], out hemisphere) : table[column];
        return unit is not null && Amount.In(table[column]) is { } amount ? amount.Number : table[column];
    }

    private Rational Read(int column, ReadOnlySpan<char> text, string what)
    {
        if ((mark == '.' && NumberSpelling.IsPlain(text)) || table.IsTypedNumber(column))
            return rows.Number(text, what, table.Line);

        ReadOnlySpan<char> plain = NumberSpelling.Respell(text, mark, buffer);
        if (plain.IsEmpty && NumberSpelling.IsNumber(text))
        {
            throw rows.Refuse(
                table.Line,
                $"{what} {Quote(text)} does not fit the decimal {(mark == '.' ? "point" : "comma")}"
                    + $"{evidence}. Write every number with the same mark, the one that any --decimal gives."
            );
        }

        if (ExactNumber.Read(plain.IsEmpty ? text : plain, out Rational value) is { } fault)
            throw rows.BadNumber(text, what, fault, table.Line);
        if (plain.Length < text.Length && !hasNotedGroups)
        {
            hasNotedGroups = true;
            rows.Note($"{Quote(text)} read as {plain}");
        }

        return value;
    }

    private char FindMark(int[] columns)
    {
        (string Text, int Line)? withComma = null,
            withPoint = null;
        foreach (int line in table.DataLines(layout.FirstLine))
        {
            foreach (int column in columns)
            {
                ReadOnlySpan<char> text = Bare(column, out _);
                if (!text.ContainsAny('.', ',') || table.IsTypedNumber(column))
                    continue;
                bool point = NumberSpelling.Fits(text, '.'),
                    comma = NumberSpelling.Fits(text, ',');
                if (point != comma)
                {
                    evidence = Invariant($" of {Quote(text)} in {rows.Unit} {line}");
                    return point ? '.' : ',';
                }

                if (point && text.Contains(','))
                    withComma ??= (text.ToString(), line);
                else if (point)
                    withPoint ??= (text.ToString(), line);
            }
        }

        // Semicolons come from the locales where a point groups thousands, and commas from those where it does not.
        if ((withComma ?? (table.Delimiter == ';' ? withPoint : null)) is { } open)
        {
            throw rows.Refuse(
                open.Line,
                $"the mark in {Quote(open.Text)} could start decimals or group thousands. {Cure}"
            );
        }

        if (withPoint is { } likely && table.Delimiter is not (',' or ' '))
        {
            rows.Warn(
                likely.Line,
                $"{Quote(likely.Text)} is read as a decimal. If the point groups thousands, give --decimal comma."
            );
        }

        return '.';
    }
}
