using Apsis.Analysis.Solar;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline.Tests;

public sealed class SnapshotTests : IDisposable
{
    private readonly Scratch files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public void A_run_rests_on_the_catalog_as_it_was_when_the_run_began()
    {
        var catalog = new ApsisCatalog(files.PathOf("apsis.db")) { Clock = new FixedClock() };
        void State(string drag) => catalog.Ingest(new() { Paths = [files.Write("drag.csv", $"id,cd_area_over_mass_m2_kg\n5,{drag}\n")] });
        double? Forecast(ApsisCatalog on) => Assert.Single<SatelliteForecast>(
            on.Forecast(new() { Model = new() { Solar = SolarScenario.Constant(150, 15) } }).Items).DragAreaOverMass;

        catalog.Ingest(new() { Paths = [files.Write("orbit.csv", "id,epoch,perigee_km,apogee_km,i_deg\n5,2026-12-19,250,250,51\n")] });
        State("0.01");
        var disturbed = new ApsisCatalog(catalog.Path) { Clock = catalog.Clock, Progress = new WhenRunBegins(() => State("0.05")) };
        Assert.Equal(0.01, Forecast(disturbed));
        Assert.Equal(0.05, Forecast(catalog));
    }

    private sealed class WhenRunBegins(Action action) : IProgress<PipelineEvent>
    {
        public void Report(PipelineEvent value)
        {
            if (value is StepProgress { Done: 0 })
            {
                action();
            }
        }
    }
}
