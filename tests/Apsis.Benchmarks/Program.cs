using System.Globalization;
using Apsis.Benchmarks;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

// With no arguments, every suite; otherwise the named ones. "kernels" is BenchmarkDotNet's.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Suite[] suites = [.. typeof(Suite).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Suite)))
    .Select(type => (Suite)Activator.CreateInstance(type)!).OrderBy(suite => suite.Name, StringComparer.Ordinal)];
string[] names = [.. suites.Select(suite => suite.Name), "kernels"];
if (args.Except(names).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no suite '{unknown}'. Choose from {string.Join(", ", names)}.");
    return 2;
}

Console.WriteLine($"{Environment.ProcessorCount} cores, {System.Numerics.Vector<byte>.Count * 8}-bit vectors.");
foreach (Suite suite in suites.Where(suite => args.Length == 0 || args.Contains(suite.Name)))
{
    Console.WriteLine($"\n{suite.Name}");
    foreach (Figure figure in suite.Run())
    {
        Console.WriteLine($"  {figure}");
    }
}

if (args.Length == 0 || args.Contains("kernels"))
{
    BenchmarkRunner.Run(typeof(Suite).Assembly, DefaultConfig.Instance
        .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
        .WithOptions(ConfigOptions.JoinSummary | ConfigOptions.DisableLogFile | ConfigOptions.DisableOptimizationsValidator)
        .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results")));
}

return 0;
