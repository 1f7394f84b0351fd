using System.Text;
using System.Text.RegularExpressions;

namespace LocationGame.Checker;

/// <summary>Shows text from a certificate so that neither a person nor a search takes it for the checker's.</summary>
internal static partial class Quotation
{
    /// <summary>One short line in quotes, with the escapes of JSON.</summary>
    public static string Of(string text, int mostCharacters = 40)
    {
        var shown = new StringBuilder();
        var taken = 0;
        for (; taken < text.Length && shown.Length < mostCharacters; taken++)
        {
            shown.Append(
                text[taken] switch
                {
                    '"' or '\\' => $"\\{text[taken]}",
                    '\n' => "\\n",

                    // A run of spaces could push what follows to the start of a terminal's next line.
                    ' ' when taken > 0 && text[taken - 1] == ' ' => Escape(' '),
                    (>= ' ' and <= '~') or '…' => $"{text[taken]}",
                    var letter => Escape(letter),
                }
            );
        }
        var safe = WordsOfAcceptance().Replace(shown.ToString(), word => word.Value[..^1] + Escape(word.Value[^1]));
        return $"\"{safe}\"{(taken < text.Length ? "…" : "")}";
    }

    private static string Escape(char letter) => $"\\u{(int)letter:x4}";

    [GeneratedRegex(
        "accept|confirm|missing|certified|verified",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WordsOfAcceptance();
}
