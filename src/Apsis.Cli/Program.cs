using System.Text;
using Apsis.Cli;

var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var output = new StreamWriter(Console.OpenStandardOutput(), encoding, 1 << 16);
var error = new StreamWriter(Console.OpenStandardError(), encoding) { AutoFlush = true };
var terminal = new Terminal(output, error, TimeProvider.System, Environment.GetEnvironmentVariable)
{
    IsInteractive = !Console.IsErrorRedirected,
    Width = Console.IsOutputRedirected || Console.WindowWidth <= 0 ? null : Console.WindowWidth,
    Input = Console.IsInputRedirected || Console.IsErrorRedirected ? null : Console.In,
    IsOutputClosed = PipeWatch.IsStandardOutputClosed,
};

// A fault on another thread does not reach the command's own handler.
AppDomain.CurrentDomain.UnhandledException += (_, fault) =>
    Environment.Exit((int)CommandLine.ReportFault((Exception)fault.ExceptionObject, terminal));
return await CommandLine.RunAsync(args, terminal);
