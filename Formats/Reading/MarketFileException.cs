namespace LocationGame.Formats;

/// <summary>A market file was refused. The message is one line: the file, the line if any, the cause and the cure.</summary>
public sealed class MarketFileException : Exception
{
    internal MarketFileException(string place, string cause, int? line = null)
        : base(PlainText.Printable($"{place}: {cause}")) => Line = line;

    internal MarketFileException(MarketFileException fault, string advice)
        : base($"{fault.Message} {advice}") => Line = fault.Line;

    /// <summary>The line, row or feature at fault, counted from 1; null when the fault is not in one of them.</summary>
    public int? Line { get; }
}
