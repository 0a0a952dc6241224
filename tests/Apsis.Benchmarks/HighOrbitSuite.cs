using Apsis.Dynamics.Theories.Averaged;
using Apsis.Testing;

namespace Apsis.Benchmarks;

/// <summary>The averaged method on the reference high orbits, against Orekit's integration and the time of its DSST.</summary>
internal sealed class HighOrbitSuite : Suite
{
    public override string Name => "high";

    public override IEnumerable<Figure> Run() =>
        from row in ReferenceData.Table("high-orbits/comparison-high-orbits.csv")
        where row.Text("program") == "orekit dsst"
        group row["cpu_seconds"] by row.Text("case") into dsst
        select Case(dsst.Key, dsst.Min());

    /// <summary>All that <c>propagate --method averaged</c> does: the search for re-entry, the rows, and their states.</summary>
    private static Figure Case(string name, double dsstSeconds)
    {
        var reference = new HighOrbitCase(name);
        var propagator = new AveragedPropagator(HighOrbitCase.Forces);
        double seconds = Timing.Median(() =>
        {
            propagator.FindReentry(reference.MeanStart, reference.Epoch, reference.Craft, reference.Times.Last(), 120e3);
            _ = reference.Propagate().Zip(reference.Times, propagator.Averaging.ToOsculating).ToList();
        });
        string what = $"{name}, with its perigee within {reference.PerigeeErrorKm(reference.Propagate()):F2} km";
        return Figure.Beside(what, seconds, "DSST", dsstSeconds);
    }
}
