using System.Text;
using LocationGame.Cli;

// The writers are never disposed: that would flush once more, and throw again on a full disk.
UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
StreamWriter output = new(Console.OpenStandardOutput(), utf8),
    notes = new(Console.OpenStandardError(), utf8) { AutoFlush = true };
Terminal terminal = new(Console.OpenStandardInput(), output, notes, !Console.IsErrorRedirected)
{
    InputFile = FileIdentity.OfDescriptor(0),
    OutputFile = FileIdentity.OfDescriptor(1),
    Columns = Console.IsOutputRedirected ? null : Console.WindowWidth,
};
try
{
    return (int)Application.Run(args, terminal);
}
catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
{
    // Not even the message could be written.
    return (int)ExitCode.BadInput;
}
