namespace LocationGame.Formats;

/// <summary>How strongly a row's label says that it sums up others.</summary>
internal enum TotalLabel
{
    None,

    /// <summary>"North total", but also the shop "Total Wine".</summary>
    Part,

    /// <summary>"Summe", but also the town of Soma.</summary>
    Whole,

    /// <summary>"Total", which no place is called.</summary>
    Unmistakable,
}

/// <summary>What spreadsheets and people call a sum or a mean. The numbers decide; a label only adds weight.</summary>
internal static class TotalLabels
{
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Words = new HashSet<string>(
        (
            "total totals subtotal sub-total grandtotal sum sums average avg mean all overall summe gesamt insgesamt "
            + "gesamtsumme zwischensumme ergebnis gesamtergebnis mittelwert durchschnitt totaux somme sous-total "
            + "moyenne totale somma suma soma promedio totaal gemiddelde totalt summa yhteensä razem celkem összesen "
            + "toplam jumlah итого всего сумма σύνολο 合计 总计 小计 合計 総計 小計 平均 합계 المجموع σ"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    public static TotalLabel Of(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim(":.*()");
        int space = cell.IndexOfAny(' ', '_');
        if (space < 0)
            return Words.Contains(cell) ? OfWhole(cell) : TotalLabel.None;
        return cell.Equals("grand total", StringComparison.OrdinalIgnoreCase) ? TotalLabel.Unmistakable
            : Words.Contains(cell[..space]) || Words.Contains(cell[(cell.LastIndexOfAny(' ', '_') + 1)..])
                ? TotalLabel.Part
            : TotalLabel.None;
    }

    private static TotalLabel OfWhole(ReadOnlySpan<char> word) =>
        ColumnNames.Key(word.ToString())
            is "total"
                or "totals"
                or "grandtotal"
                or "subtotal"
                or "sum"
                or "average"
                or "mean"
            ? TotalLabel.Unmistakable
            : TotalLabel.Whole;
}
