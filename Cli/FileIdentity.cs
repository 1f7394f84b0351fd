using System.Runtime.InteropServices;

namespace LocationGame.Cli;

/// <summary>
/// What makes a file the same file under any name. On Linux it is the device and the inode, which .NET does not offer;
/// elsewhere it is the path with every link followed.
/// </summary>
/// <param name="Key">Equal for two names of one file, even of one that is yet to be made.</param>
/// <param name="IsStream">Whether it is a pipe or a device, which has no content to lose and cannot be replaced.</param>
internal sealed partial record FileIdentity(string Key, bool IsStream)
{
    private const int CurrentFolder = -100,
        EmptyPath = 0x1000,
        TypeAndInode = 0x101,
        TypeBits = 0xf000,
        RegularFile = 0x8000,
        Folder = 0x4000;
    private const int MostLinks = 40;

    /// <summary>The file behind a descriptor: 0 for standard input, 1 for standard output. Null where that cannot be told.</summary>
    public static FileIdentity? OfDescriptor(int descriptor) => Stat(descriptor, "", EmptyPath);

    public static FileIdentity Of(string path)
    {
        if (Stat(CurrentFolder, path, 0) is { } existing)
            return existing;
        string real = RealPath(path);
        if (Stat(CurrentFolder, Path.GetDirectoryName(real) ?? real, 0) is { } folder)
            return new($"{folder.Key}/{Path.GetFileName(real)}", IsStream: false);

        // The usual file systems of Windows and macOS ignore case.
        return new(
            OperatingSystem.IsLinux() ? real : real.ToUpperInvariant(),
            real.StartsWith("/dev/", StringComparison.Ordinal)
        );
    }

    /// <summary>The full path, with the links among its folders followed too.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string RealPath(string path)
    {
        int links = 0;
        string Follow(string name)
        {
            if (Path.GetDirectoryName(name) is not { } parent)
                return name;
            string folder = Follow(parent),
                full = Path.GetFullPath(Path.Combine(folder, Path.GetFileName(name)));
            return new FileInfo(full).LinkTarget is not { } target ? full
                : ++links > MostLinks ? throw new IOException($"The links in {path} form a loop.")
                : Follow(Path.Combine(folder, target));
        }

        // A ".." must wait until the links before it have been followed.
        return Follow(
            OperatingSystem.IsWindows() ? Path.GetFullPath(path) : Path.Combine(Environment.CurrentDirectory, path)
        );
    }

    private static FileIdentity? Stat(int from, string path, int flags)
    {
        try
        {
            return OperatingSystem.IsLinux() && Statx(from, path, flags, TypeAndInode, out Status status) == 0
                ? new(
                    FormattableString.Invariant($"{status.Device}:{status.Inode}"),
                    (status.Mode & TypeBits) is not (RegularFile or Folder)
                )
                : null;
        }
        catch (Exception absent) when (absent is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int from, string path, int flags, uint wanted, out Status status);

    /// <summary>The kernel's struct statx, whose layout is the same on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct Status
    {
        [FieldOffset(28)]
        public readonly ushort Mode;

        [FieldOffset(32)]
        public readonly ulong Inode;

        [FieldOffset(136)]
        public readonly ulong Device;
    }
}
