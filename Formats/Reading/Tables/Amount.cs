using System.Globalization;

namespace LocationGame.Formats;

/// <summary>A number with a currency, a unit or quotes around it: $9000, 12 kg, 40%, '17.</summary>
internal readonly record struct Amount(string Before, string Number, string After)
{
    private static readonly string[] Currencies =
        "USD EUR GBP JPY CNY RMB CHF CAD AUD NZD INR BRL MXN ZAR SEK NOK DKK PLN CZK HUF RUB kr Rs Rp Fr".Split(' ');

    public string Unit => Before + After;

    /// <summary>Null for a bare number, and for a name with a number in it, such as "Store 12".</summary>
    public static Amount? In(ReadOnlySpan<char> cell)
    {
        int start = cell.IndexOfAnyInRange('0', '9'),
            end = cell.LastIndexOfAnyInRange('0', '9') + 1;
        if (start < 0)
            return null;
        if (cell[..start] is [.., '.' or ','] && cell[..start] is not [.., >= 'a' and <= 'z', '.'])
            start--;
        if (cell[..start] is [.., '-' or '+' or '\u2212'])
            start--;
        Amount amount = new(
            cell[..start].Trim().ToString(),
            cell[start..end].ToString(),
            cell[end..].Trim().ToString()
        );
        return amount.Unit is not ("" or ".") && IsPrefix(amount.Before) && NumberSpelling.IsNumber(amount.Number)
            ? amount
            : null;
    }

    private static bool IsPrefix(string text) =>
        text is "" or "'" or "\"" or "=\"" or "%" or "~" or "≈" or "<" or ">" or "ca." or "approx."
        || Currencies.Contains(text.TrimEnd('.'), StringComparer.OrdinalIgnoreCase)
        || (text.Length <= 3 && char.GetUnicodeCategory(text[^1]) == UnicodeCategory.CurrencySymbol);
}
