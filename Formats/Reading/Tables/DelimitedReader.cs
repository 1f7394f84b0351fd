namespace LocationGame.Formats;

/// <summary>Delimited text: finds the delimiter, and leaves the rest to <see cref="TableReader"/>.</summary>
internal static class DelimitedReader
{
    // In order of precedence: commas and spaces also occur inside numbers and names, so they come last.
    private const string Delimiters = "│\t;|, ";

    public static void Read(string text, RowCollector rows)
    {
        (char? declared, int start) = rows.Skipped.Contains(1) ? (null, 0) : Declaration(text);
        char delimiter = rows.Options.Delimiter ?? declared ?? Detect(text, rows);
        if (char.IsLetterOrDigit(delimiter) || delimiter is '"' or '.' or '-' or '+' or '\r' or '\n')
        {
            throw rows.Refuse(
                null,
                $"'{delimiter}' cannot part cells. Give --delimiter comma, semicolon, tab or space."
            );
        }

        rows.Format =
            delimiter switch
            {
                ',' => "comma",
                ';' => "semicolon",
                '\t' => "tab",
                ' ' => "space",
                _ => $"'{delimiter}'",
            } + "-separated text";

        DelimitedRows table = new(text, start, delimiter, rows);
        table.SettledSample();
        TableReader.Read(table, rows, mayBeTooLong: HasManyLines(text));
        if (table.HashesAreTextBelow < int.MaxValue)
            rows.Note("rows that start like comments are read, as there are no others");
        if (
            table.Footer is (int at, int stated)
            && stated != rows.AsRead.Count
            && rows.Options is { SkipLines: null, SkipIncomplete: false }
        )
        {
            rows.Warn(
                at,
                $"this footer counts {Phrases.Counted(stated, "row")}, but the table has {Phrases.Counted(rows.AsRead.Count, "row")}. "
                    + $"Check that it is whole, or give {rows.SkipFlag(at)}."
            );
        }

        if (table.LineOfRunOnQuote is int line)
            rows.Warn(line, "a quoted cell runs over several lines. If those are rows, remove the stray quotes.");
    }

    private static bool HasManyLines(ReadOnlySpan<char> text) =>
        Math.Max(text.Count('\n'), text.Count('\r')) >= MarketFile.MaxRows;

    /// <summary>Excel's first line "sep=;", and where that line ends.</summary>
    private static (char? Delimiter, int End) Declaration(ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAny('\r', '\n');
        ReadOnlySpan<char> line = text[..Math.Max(end, 0)].TrimStart('"');
        return line.Length > 4 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            ? (line[4], end)
            : (null, 0);
    }

    private static char Detect(string text, RowCollector rows)
    {
        Fit best = new(',', false, 0, 0);
        foreach (char delimiter in Delimiters)
        {
            if (delimiter is not (' ' or ',') && !text.Contains(delimiter, StringComparison.Ordinal))
                continue;
            Fit fit = Try(text, delimiter, rows);
            if (delimiter == ' ' && best.HasHeader && best.DataRows > 0)
                break;

            // "1,5 2,5" has two numbers when it is split either way, but at commas it has "5 2" as well.
            if (
                delimiter == ' '
                && best is { Delimiter: ',', DataRows: > 0 }
                && fit.DataRows == best.DataRows
                && !fit.HasHeader
            )
            {
                if (fit.Words == best.Words)
                {
                    throw rows.Refuse(
                        null,
                        "either commas or spaces could part the cells. Give --delimiter comma or space."
                    );
                }

                return fit.Words < best.Words ? ' ' : ',';
            }

            if (fit.Rank.CompareTo(best.Rank) > 0)
                best = fit;
        }

        return best.Delimiter;
    }

    private static Fit Try(string text, char delimiter, RowCollector rows)
    {
        try
        {
            List<SampleRow> sample = new DelimitedRows(text, 0, delimiter, rows).SettledSample();
            List<SampleRow> data = sample.FindAll(row => row.LooksLikeData && !row.Cells.Any(PointText.IsCutShort));
            bool hasHeader = HeaderSearch.Recognised(sample, rows) is not null;
            return new(delimiter, hasHeader, data.Count, data.Sum(row => row.Width - row.Numbers));
        }
        catch (MarketFileException) when (delimiter == ' ')
        {
            // A long remark has more words than a row may have cells.
            return new(delimiter, false, 0, 0);
        }
    }

    /// <summary>
    /// How well a delimiter explains the first rows. Words are the cells of data rows that are no numbers.
    /// </summary>
    private sealed record Fit(char Delimiter, bool HasHeader, int DataRows, int Words)
    {
        public (bool, bool, int) Rank => (DataRows > 0, HasHeader, DataRows);
    }
}
