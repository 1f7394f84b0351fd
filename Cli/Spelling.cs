using System.CommandLine;

namespace LocationGame.Cli;

/// <summary>
/// Checks the words of a command line before it is parsed. The parser would take a mistyped flag for the market and blame
/// the next word, or take a flag for the name of a file to write.
/// </summary>
internal static class Spelling
{
    public static void Check(string[] words, Command root)
    {
        Command command = root;
        for (int index = 0; index < words.Length && words[index] != "--"; index++)
        {
            string word = words[index],
                flag = word.Split('=', ':')[0];
            if (Find(command, root, flag) is { } option)
            {
                if (flag != word || option.Arity.MinimumNumberOfValues == 0 || ++index == words.Length)
                    continue;
                string value = words[index];
                if (value.StartsWith("--", StringComparison.Ordinal) || Find(command, root, value) is not null)
                {
                    throw new UsageException(
                        $"{flag} needs a value, but '{value}' follows it. If that is the value, write {flag}={value}."
                    );
                }
            }
            else if (command == root && !word.StartsWith('-'))
            {
                command = root.Subcommands.FirstOrDefault(known => known.Name == word)
                    ?? throw new UsageException(
                        $"'{word}' is not a command. {Hint(word, root.Subcommands.Select(known => known.Name))}"
                    );
            }
            else if (word is ['-', _, ..] && !HasValueAttached(command, root, flag) && !File.Exists(word))
            {
                throw Unknown(flag, command, root);
            }
        }
    }

    private static IEnumerable<Option> Options(Command command, Command root) =>
        command.Options.Union(root.Options.Where(option => option.Recursive));

    private static Option? Find(Command command, Command root, string flag) =>
        Options(command, root).FirstOrDefault(option => option.Name == flag || option.Aliases.Contains(flag));

    /// <summary>As in -oresult.txt. With no dot or slash, it is more likely a long flag with one dash.</summary>
    private static bool HasValueAttached(Command command, Command root, string flag) =>
        flag.Length > 2 && Find(command, root, flag[..2]) is not null && flag.AsSpan().ContainsAny('.', '/');

    private static UsageException Unknown(string flag, Command command, Command root)
    {
        string[] owners =
        [
            .. root.Subcommands.Where(other => Find(other, root, flag) is not null).Select(other => other.Name),
        ];
        return new(
            owners.Length == 0
                ? $"'{flag}' is not an option. {Hint(flag, Options(command, root).Select(option => option.Name))}"
            : command == root ? $"Put the command before '{flag}'. See --help."
            : $"'{flag}' is not an option of {command.Name}, but of {string.Join(", ", owners)}. See --help."
        );
    }

    private static string Hint(string word, IEnumerable<string> names)
    {
        string typed = word.TrimStart('-').ToLowerInvariant();
        (string name, int edits) = names
            .Select(name =>
                (
                    name,
                    Edits: typed.Length > 2 && name.TrimStart('-').StartsWith(typed, StringComparison.Ordinal)
                        ? 1
                        : Edits(typed, name.TrimStart('-'))
                )
            )
            .MinBy(candidate => candidate.Edits);
        return edits <= Math.Max(1, typed.Length / 2) ? $"Did you mean {name}? See --help." : "See --help.";
    }

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other.</summary>
    private static int Edits(string a, string b)
    {
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            1 + Math.Min(edits[i - 1, j], edits[i, j - 1]),
                            edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }

        return edits[a.Length, b.Length];
    }
}
