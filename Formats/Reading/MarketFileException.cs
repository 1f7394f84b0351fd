namespace LocationGame.Formats;

/// <summary>A market file was refused. The message names the file, the line if there is one, the cause and the cure.</summary>
public sealed class MarketFileException : Exception
{
    internal MarketFileException(string file, int? line, string cause)
        : base(FormattableString.Invariant($"{file}{(line is null ? "" : ", line ")}{line}: {cause}")) => Line = line;

    /// <summary>The line or row at fault, counted from 1; null when the fault is not in one line.</summary>
    public int? Line { get; }
}
