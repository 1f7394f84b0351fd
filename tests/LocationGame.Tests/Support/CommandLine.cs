using System.Text;
using System.Text.Json.Nodes;
using LocationGame.Cli;

namespace LocationGame.Tests;

internal sealed record CommandLine(int Exit, string Output, string Notes)
{
    public static string[] Names { get; } =
        "solve check respond weber explore verify prove paper stress counterexample".Split(' ');

    public JsonNode Json => JsonNode.Parse(Output);

    public static CommandLine Run(params string[] arguments) => Pipe("", arguments);

    public static CommandLine Pipe(string input, params string[] arguments)
    {
        using MemoryStream stream = new(Encoding.UTF8.GetBytes(input));
        using StringWriter output = new(),
            notes = new();
        ExitCode exit = Application.Run(arguments, new Terminal(stream, output, notes));
        return new((int)exit, output.ToString(), notes.ToString());
    }

    public static Interval Bounds(JsonNode pair) => new(LongDecimal((string)pair[0]), LongDecimal((string)pair[1]));

    /// <summary>Reads a decimal of any length, independently of the product's parser.</summary>
    public static Rational LongDecimal(string text)
    {
        var value = PeterO.Numbers.ERational.FromEDecimal(PeterO.Numbers.EDecimal.FromString(text));
        return new Rational(new(value.Numerator.ToBytes(true)), new(value.Denominator.ToBytes(true))).CanonicalForm;
    }
}
