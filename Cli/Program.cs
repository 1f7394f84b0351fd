using System.Text;
using LocationGame.Cli;

UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
using StreamWriter output = new(Console.OpenStandardOutput(), utf8);
using StreamWriter notes = new(Console.OpenStandardError(), utf8) { AutoFlush = true };
return (int)Application.Run(args, new Terminal(Console.OpenStandardInput(), output, notes, !Console.IsErrorRedirected));
