using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Finds rows that sum up or average others: all of them, or the group just above or below.</summary>
internal sealed class TotalRows(RowCursor table, Layout layout, RowCollector rows)
{
    private const int MostListed = 50;

    private readonly List<int> lines = [];
    private readonly Dictionary<int, TotalLabel> labels = [];
    private readonly SortedSet<int> found = [];
    private readonly TotalEvidence evidence = new(layout, rows.AsRead);

    /// <summary>Takes note of the current row, which has just been added.</summary>
    public void Observe()
    {
        foreach (int column in layout.Labels)
        {
            if (TotalLabels.Of(table[column]) is not TotalLabel.None and TotalLabel label)
                labels[lines.Count] = Max(label, labels.GetValueOrDefault(lines.Count));
        }

        lines.Add(table.Line);
    }

    /// <summary>Refuses a row that is a total by both label and numbers, and warns where only one says so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // Over before the runtime would optimise it.
    public void Check()
    {
        var figures = new RowSum[lines.Count];
        RowSum all = default;
        for (int index = 0; index < figures.Length; index++)
            all += figures[index] = RowSum.Of(rows.AsRead[index]);
        for (int index = 0; index < figures.Length; index++)
        {
            if (IsSum(index, figures[index], all - figures[index], ofAll: true))
                found.Add(index);
        }

        FindSubtotals(figures, 0, 1);
        FindSubtotals(figures, figures.Length - 1, -1);
        FindMeans(figures, all);
        Report();
    }

    private static TotalLabel Max(TotalLabel one, TotalLabel other) => one > other ? one : other;

    private bool IsLabelled(int index) => labels.Count > 0 && labels.ContainsKey(index);

    private bool IsSum(int index, RowSum row, RowSum others, bool ofAll) =>
        evidence.MayBeSum(row, others) && evidence.IsSum(index, others, IsLabelled(index), ofAll);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindSubtotals(RowSum[] figures, int start, int step)
    {
        RowSum group = default,
            all = default;
        for (int index = start; index >= 0 && index < figures.Length; index += step)
        {
            RowSum row = figures[index];
            if (
                (found.Count > 0 && (found.Contains(index) || (all != group && group == row)))
                || IsSum(index, row, group, ofAll: false)
                || (all.Count > group.Count && IsSum(index, row, all, ofAll: false))
            )
            {
                found.Add(index);
                group = default;
            }
            else
            {
                (group, all) = (group + row, all + row);
            }
        }
    }

    private void FindMeans(RowSum[] figures, RowSum all)
    {
        foreach (int index in found)
            all -= figures[index];
        int[] ends = [0, figures.Length - 1, figures.Length - 2];
        foreach (
            int index in ends.Where(index => index >= 0 && index < figures.Length)
                .Union(labels.Keys.Take(MostListed))
                .Except([.. found])
        )
        {
            if (evidence.IsMean(index, all - figures[index], IsLabelled(index)))
                found.Add(index);
        }
    }

    private bool IsNamedAsTotal(int index) => labels.GetValueOrDefault(index) >= TotalLabel.Whole;

    private void Report()
    {
        int[] suspects =
        [
            .. found.Union(labels.Keys.Where(IsNamedAsTotal)).Order().Take(MostListed).Select(index => lines[index]),
        ];
        if (suspects.Length == 0)
            return;
        string skip = rows.SkipFlag(suspects),
            others = suspects.Length > 1 ? Invariant($", like {suspects.Length - 1} more") : "";
        if (found.Any(IsNamedAsTotal))
        {
            throw rows.Refuse(
                lines[found.First(IsNamedAsTotal)],
                $"by its name and its numbers this row is a total or a mean, not a customer{others}. Give {skip}."
            );
        }

        if (labels.GetValueOrDefault(lines.Count - 1) == TotalLabel.Unmistakable)
        {
            throw rows.Refuse(
                lines[^1],
                $"the last row is named like a total. Give {skip}; or, if it is a customer, --name none."
            );
        }

        rows.Warn(
            found.Count > 0 ? lines[found.Min] : suspects[0],
            found.Count > 0
                ? $"this row is read as a customer, but holds the sum or mean of other rows{others}. "
                    + $"If it is a total, give {skip}."
                : $"this row is read as a customer, but is named like a total{others}. "
                    + $"If it is one, give {skip}; if not, --name none."
        );
    }
}
