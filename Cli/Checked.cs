using System.CommandLine;
using System.Globalization;
using LocationGame.Geometry;

namespace LocationGame.Cli;

/// <summary>Options that check their own values.</summary>
internal static class Checked
{
    /// <summary>Whether the flag was typed, rather than left at its default.</summary>
    public static bool Has(this ParseResult parsed, Option flag) => parsed.GetResult(flag) is { Implicit: false };

    public static Option<int> Whole(string name, string description, int? usual, int least, int most) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = usual is { } given ? _ => given : null,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (!int.TryParse(text, CultureInfo.InvariantCulture, out int value) || value < least || value > most)
                {
                    result.AddError(
                        FormattableString.Invariant(
                            $"{name} must be a whole number from {least} to {most}, not '{text}'."
                        )
                    );
                }

                return value;
            },
        };

    public static Option<int> Digits() =>
        Whole("--digits", "Digits to prove: of the market's extent for sites, and of each cost.", 9, 1, 1000);

    public static Option<TimeSpan?> TimeLimit(string description) =>
        new("--time-limit")
        {
            Description = description,
            HelpName = "SECONDS",
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (
                    double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
                    && seconds is > 0 and <= 1e9
                )
                {
                    return TimeSpan.FromSeconds(seconds);
                }

                result.AddError(
                    $"--time-limit must be a number of seconds above 0 and up to 1e9, such as 2.5, not '{text}'."
                );
                return null;
            },
        };

    public static Option<Rationals.Rational?> Exact(string name, string description) =>
        new(name)
        {
            Description = description,
            HelpName = "NUMBER",
            CustomParser = result =>
            {
                try
                {
                    return ExactNumber.Parse(result.Tokens[0].Value);
                }
                catch (FormatException fault)
                {
                    result.AddError($"{name}: {fault.Message} Write an exact number such as 0.5 or 1/3.");
                    return null;
                }
            },
        };

    /// <summary>A site, or one for each time that the option is given.</summary>
    public static Option<Point[]> Sites(string name, string description) =>
        new(name)
        {
            Description = description,
            HelpName = "X,Y",
            Arity = ArgumentArity.OneOrMore,
            CustomParser = result =>
            {
                try
                {
                    return [.. result.Tokens.Select(token => Point.Parse(token.Value))];
                }
                catch (FormatException fault)
                {
                    result.AddError($"{name}: {fault.Message}");
                    return [];
                }
            },
        };

    public static Option<string> Folder(string description, string usual) =>
        new("--save")
        {
            Description = description,
            HelpName = "FOLDER",
            DefaultValueFactory = _ => usual,
        };

    /// <summary>One of some words; the first is the default.</summary>
    public static Option<string> Choice(string name, string description, params string[] words) =>
        new(name)
        {
            Description = description,
            HelpName = string.Join('|', words),
            DefaultValueFactory = _ => words[0],
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (!words.Contains(text))
                    result.AddError($"{name} must be one of {string.Join(", ", words)}, not '{text}'.");
                return text;
            },
        };
}
