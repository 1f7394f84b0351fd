using static System.FormattableString;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>Columns with no names are x, y and demand in that order, unless one seems to hold ids.</summary>
internal sealed class UnnamedColumns(List<SampleRow> data, RowCollector rows)
{
    /// <summary>In a list that a count line heads, a first column that counts the rows numbers the customers.</summary>
    public (int X, int Y, int? Demand, int? Name) Assign(int[] numeric, ColumnNames names, bool isCounted)
    {
        int? demand = names.Demand(),
            name = names.Name();
        int[] free = [.. numeric.Where(column => column != demand && column != name)];
        int most = demand is null ? 3 : 2;
        if (isCounted && free.Length >= 3 && free.Length <= most + 1 && data.CountsFromZeroOrOne(free[0]))
        {
            if (free.Length == most)
                WarnOfIds(free, "and is read as their names");
            name ??= rows.Options.Name is null ? free[0] : null;
            free = free[1..];
        }
        else if (free.Length == 3 && most == 3 && MayBeIds(free))
        {
            WarnOfIds(free, "but is read as x");
        }

        if (free.Length < 2 || free.Length > most)
            throw Unclear(free);
        if (free.Length == 3 && rows.Options.Demand is null)
        {
            demand = free[2];
            if (data.Count > 3 && data.Counts(free[2]))
            {
                rows.Warn(
                    data[0].Line,
                    Invariant($"column {demand + 1} counts the rows, but is read as the demand. ")
                        + Invariant($"If it holds ids, give --name {demand + 1}; if demands, --demand {demand + 1}.")
                );
            }
        }

        return (free[0], free[1], demand, name);
    }

    /// <summary>Ids are distinct whole numbers, and fill a range, or rise, or stand beside two decimals.</summary>
    private bool MayBeIds(int[] columns) =>
        data.Count >= 3
        && data.WholeNumbers(columns[0]) is { } ids
        && ids.Distinct().Count() == ids.Length
        && (
            (
                data.Counts(columns[0])
                && (ids.Length > 3 || data.Exists(row => columns.Any(column => row[column].Length > 1)))
            )
            || (ids.Length > 4 && ids.Max() - ids.Min() == ids.Length - 1)
            || ((ids.Length > 4 || ids[0] > 99) && ids.SequenceEqual(ids.Order()))
            || (data.HasMostlyDecimals(columns[1]) && data.HasMostlyDecimals(columns[2]))
            || data.Exists(row => row[columns[0]] is ['0', _, ..])
        );

    private void WarnOfIds(int[] columns, string reading) =>
        rows.Warn(
            data[0].Line,
            Invariant($"column {columns[0] + 1} seems to number the rows, {reading}. If it holds ids, give ")
                + Invariant($"--x {columns[1] + 1} --y {columns[2] + 1} --name {columns[0] + 1}; if not, ")
                + Invariant($"--x {columns[0] + 1} --y {columns[1] + 1} --demand {columns[2] + 1}.")
        );

    private MarketFileException Unclear(int[] free) =>
        rows.Refuse(
            data[0].Line,
            $"no header names the {Counted(free.Length, "numeric column")}. {Layout.ChooseColumns}."
                + (
                    free.Length == 4 && data.Count > 1 && data.Counts(free[0])
                        ? Invariant(
                            $" After an id, that is --x {free[1] + 1} --y {free[2] + 1} --demand {free[3] + 1}."
                        )
                    : free.Length > 3 && data.Count is 2 or 3 ? $" Is the table transposed? {Misshapen.Transpose}"
                    : ""
                )
        );
}
