using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Rules;
using Apsis.Pipeline;

// dotnet run -- satellite.tle SW-All.csv
var satellite = InputFiles.ReadSatellites(args[0])[0];
var environment = new ForecastEnvironment(DateTime.UtcNow) { Indices = InputFiles.ReadIndices(args[1]) };
StartingState start = environment.Start(satellite);
RuleResult result = DisposalRule.Fcc.Check(start);
Console.WriteLine($"{satellite.Name}: {result.Verdict}, {result.LifetimeYears:F1} years. {result.Message}");
