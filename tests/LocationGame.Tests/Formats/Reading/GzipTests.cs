using System.IO.Compression;
using System.Text;
using static LocationGame.Tests.Files;

namespace LocationGame.Tests;

public class GzipTests
{
    private static readonly byte[] Text = Encoding.UTF8.GetBytes(Clean);

    [Test]
    public void EveryMemberIsRead() =>
        Assert.That(Read([.. Gzip(Text[..20]), .. Gzip(Text[20..])]).Rows(), Is.EqualTo(CleanRows));

    [Test]
    public void AFileCutAnywhereIsRefused(
        [Values(CompressionLevel.Optimal, CompressionLevel.NoCompression)] CompressionLevel level
    )
    {
        byte[] packed = Gzip(Text, level);
        for (int length = 2; length < packed.Length; length++)
            Assert.That(Refusal(() => Read(packed[..length])), Does.Contain("cut short"));
    }

    [Test]
    public void PaddingIsIgnored([Values(1, 2, 8, 9, 10, 512)] int length, [Values(0, 10)] byte filler)
    {
        byte[] padding = [.. Enumerable.Repeat(filler, length)];
        Assert.That(Read([.. Gzip(Text), .. padding]).Rows(), Is.EqualTo(CleanRows));
        Assert.That(Read([.. Gzip(Text[..20]), .. Gzip(Text[20..]), .. padding]).Rows(), Is.EqualTo(CleanRows));
    }

    [Test]
    public void PaddingHidesNoLoss(
        [Values(CompressionLevel.Optimal, CompressionLevel.NoCompression)] CompressionLevel level
    )
    {
        // The last three bytes are zeros of the length, which padding would restore.
        byte[] packed = Gzip(Text, level);
        for (int length = 2; length < packed.Length - 3; length++)
            Assert.That(Refusal(() => Read([.. packed[..length], .. new byte[512]])), Does.Contain("cut short"));
    }

    [Test]
    public void AWrongChecksumIsRefused()
    {
        byte[] packed = Gzip(Text);
        packed[^6] ^= 1;
        Assert.That(Refusal(() => Read(packed)), Does.Contain("damaged"));
    }

    [Test]
    public void TheLimitIsOnTheUnpackedBytes()
    {
        byte[] packed = [.. Enumerable.Repeat(Gzip(new byte[1 << 20]), 513).SelectMany(member => member)];
        Assert.That(Refusal(() => Read(packed)), Does.Contain("unpacked, it is larger than 512 MiB"));
    }
}
