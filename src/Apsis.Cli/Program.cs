using System.Text;
using Apsis.Cli;

const int UsualWidth = 80;
var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var output = new StreamWriter(Console.OpenStandardOutput(), encoding, 1 << 16);
var error = new StreamWriter(Console.OpenStandardError(), encoding) { AutoFlush = true };
var terminal = new Terminal(output, error, TimeProvider.System, Environment.GetEnvironmentVariable)
{
    IsInteractive = !Console.IsErrorRedirected,
    Width = Console.IsOutputRedirected ? null : Console.WindowWidth is > 0 and int width ? width : UsualWidth,
    Input = Console.IsInputRedirected || Console.IsErrorRedirected ? null : Console.In,
    IsOutputClosed = PipeWatch.IsStandardOutputClosed,
};

// A fault on another thread does not reach the command's own handler.
AppDomain.CurrentDomain.UnhandledException += (_, fault) =>
    Environment.Exit((int)CommandLine.ReportFault((Exception)fault.ExceptionObject, terminal));
return await CommandLine.RunAsync(args, terminal);
