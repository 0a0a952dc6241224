using Apsis.Pipeline;

// dotnet run -- apsis.db fleet.csv
var catalog = new ApsisCatalog(args[0]);
var night = catalog.Nightly(new() { Paths = args[1..], Offline = true });
Console.WriteLine($"{night.Items.Count} forecasts: {night.Completion}");
foreach (var forecast in night.Items.Take(5))
{
    Console.WriteLine($"{forecast.SatelliteId}: {forecast.Reentry:d} {forecast.Message}");
}
