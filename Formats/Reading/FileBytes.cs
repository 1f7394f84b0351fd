using System.IO.Compression;

namespace LocationGame.Formats;

/// <summary>A file's bytes, unpacked if they are in gzip, and within the limit on size.</summary>
internal static class FileBytes
{
    private const string TooLarge = "larger than 512 MiB. Remove unused columns, or merge nearby customers.";
    private const int BlockSize = 1 << 16,
        MostZerosInTrailer = 9;

    public static ArraySegment<byte> Read(Stream stream, RowCollector rows)
    {
        ArraySegment<byte> bytes = ReadAll(stream, rows);
        return bytes is [0x1f, 0x8b, ..] ? Unpack(bytes, rows) : bytes;
    }

    public static MemoryStream AsStream(this ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    private static ArraySegment<byte> ReadAll(Stream stream, RowCollector rows)
    {
        try
        {
            long expected = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
            if (expected > MarketFile.MaxBytes)
                throw rows.Refuse(null, $"it is {TooLarge}");
            using MemoryStream bytes = new((int)expected);
            byte[] block = new byte[BlockSize];
            for (int count; (count = stream.Read(block)) > 0; )
            {
                if (bytes.Length + count > MarketFile.MaxBytes)
                    throw rows.Refuse(null, $"it is {TooLarge}");
                bytes.Write(block, 0, count);
            }

            return new(bytes.GetBuffer(), 0, (int)bytes.Length);
        }
        catch (IOException failure)
        {
            throw rows.Refuse(null, $"it cannot be read. Copy it to a local disk and try again. {failure.Message}");
        }
    }

    /// <summary>
    /// Tapes and transfers pad a file to whole blocks. A member may itself end in up to nine such bytes, so each of
    /// those ends is tried.
    /// </summary>
    private static ArraySegment<byte> Unpack(ArraySegment<byte> packed, RowCollector rows)
    {
        int unpadded = packed.AsSpan().TrimEnd("\0\r\n \u001a"u8).Length;
        for (int end = Math.Min(packed.Count, unpadded + MostZerosInTrailer); end >= unpadded; end--)
        {
            if (UnpackWhole(packed[..end], rows) is { } content)
            {
                rows.Note("unpacked from gzip");
                return content;
            }
        }

        throw rows.Refuse(null, "this gzip file is cut short or damaged. Fetch it again, or unpack it and check it.");
    }

    /// <summary>
    /// GZipStream stops without complaint where a file is cut short. So one more member is put after the file's own:
    /// its content comes out only if they all ended properly, with the right checksums. Otherwise this gives null.
    /// </summary>
    private static ArraySegment<byte>? UnpackWhole(ArraySegment<byte> packed, RowCollector rows)
    {
        byte[] endMark = [.. Enumerable.Repeat((byte)0xfe, 64)];
        using MemoryStream members = new(packed.Count + 2 * endMark.Length);
        members.Write(packed);
        using (GZipStream last = new(members, CompressionLevel.Optimal, leaveOpen: true))
            last.Write(endMark);

        GZipStream Open()
        {
            members.Position = 0;
            return new(members, CompressionMode.Decompress, leaveOpen: true);
        }

        try
        {
            // Measuring first refuses a huge content without holding any of it.
            int length = 0;
            byte[] block = new byte[BlockSize];
            using (GZipStream measured = Open())
            {
                for (int count; (count = measured.Read(block)) > 0; )
                {
                    if ((length += count) > MarketFile.MaxBytes + endMark.Length)
                        throw rows.Refuse(null, $"unpacked, it is {TooLarge}");
                }
            }

            byte[] bytes = new byte[length];
            using GZipStream content = Open();
            content.ReadExactly(bytes);
            if (!bytes.AsSpan().EndsWith(endMark))
                return null;
            return new(bytes, 0, length - endMark.Length);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            return null;
        }
    }
}
