namespace LocationGame.Checker;

/// <summary>
/// A request for an enclosure with so many bits after the point. The token travels with the request and is kept in no
/// number, so a cancelled request does not spoil the next.
/// </summary>
internal readonly record struct Precision(int Bits, CancellationToken Token)
{
    public void StopIfCancelled() => Token.ThrowIfCancellationRequested();
}
