using System.Text;

namespace LocationGame.Formats;

/// <summary>Encodings as Python, R, iconv and Windows spell them: utf8, utf-8-sig, cp1250, latin_1.</summary>
internal static class EncodingNames
{
    private static readonly string[] BeforeCodePage = ["", "cp", "windows", "win", "ibm", "ms"];

    /// <summary>Null if no encoding has that name.</summary>
    public static Encoding? Find(string name)
    {
        try
        {
            string key = ColumnNames.Key(name);
            if (CodePage(key) is int page)
                return CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
            name = Registered(key) ?? name;
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    // Code pages below 37 stand for the machine's own, which would make a reading depend on where it is run.
    private static int? CodePage(string key) =>
        BeforeCodePage
            .Where(prefix => key.StartsWith(prefix, StringComparison.Ordinal))
            .Select(prefix => ColumnNames.Number(key[prefix.Length..]))
            .FirstOrDefault(page => page >= 37);

    private static string? Registered(string key) =>
        key switch
        {
            "utf8" or "utf8sig" or "utf8bom" or "utf8mb4" => "utf-8",
            "utf16" or "utf16le" or "ucs2" or "ucs2le" => "utf-16",
            "utf16be" or "ucs2be" => "utf-16BE",
            "utf32" or "utf32le" => "utf-32",
            "utf32be" => "utf-32BE",
            "ansi" => "windows-1252",
            "mac" or "macroman" => "macintosh",
            "shiftjis" => "shift_jis",
            "latin9" => "iso-8859-15",
            ['l', 'a', 't', 'i', 'n', _] or "big5" or "gb2312" or "gb18030" => key,
            ['i', 's', 'o', '8', '8', '5', '9', .. string part] => $"iso-8859-{part}",
            ['k', 'o', 'i', '8', .. string part] => $"koi8-{part}",
            ['e', 'u', 'c', .. string part] => $"euc-{part}",
            _ => null,
        };
}
