using Apsis.Analysis.Ephemerides;
using Apsis.Batch.Inputs;
using Apsis.Batch.Jobs;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Cli.Options;
using Apsis.Dynamics.Forces;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Cli.Steps;

/// <summary>Computes ephemerides, tells how each was made, and prints, writes, draws and stores them.</summary>
internal static class PropagateStep
{
    private const int MostSatellitesTold = 20;

    public static ExitCode Run(
        Invocation invocation, CatalogDatabase catalog, ModelOptions model, TrackOptions options, SatelliteSelection selection)
    {
        Terminal terminal = invocation.Terminal;
        DateTime started = terminal.Now;
        IReadOnlyList<SatelliteEntry> satellites = BatchStep.List(catalog, selection, model.AsOf);
        RequireOneIfNeeded(invocation, options, satellites.Count);
        model = options.Method == TrackMethod.Brouwer ? model with { Forces = Perturbations.None } : model;
        var propagation = new Propagation(catalog, model, options, satellites);
        string[] notes = [.. propagation.Notes, Describe(propagation.Inputs)];
        notes.ToList().ForEach(terminal.Tell);

        int threads = invocation.Get(BatchOptionSet.Threads) ?? Environment.ProcessorCount;
        IReadOnlyList<Track> tracks = terminal.WithProgress(
            "propagate", satellites.Count, progress => propagation.Run(threads, progress, invocation.Stop));
        Tell(terminal, tracks);
        bool stores = invocation.Get(PropagateOptionSet.Store);
        if (stores)
        {
            terminal.Tell(
                Invariant($"Stored as run {propagation.Store(tracks, started, terminal.Now)}. The view ephemeris_latest has the states."));
        }

        Track[] done = [.. tracks.Where(track => track.Outcome != TrackOutcome.Failed)];
        if (done.Length == 0)
        {
            return stores ? ExitCode.DoneInPart : ExitCode.Failed;
        }

        Write(invocation, options, done, propagation.Inputs.Gravity.Gm, notes);
        PlotOption.Write(invocation, () => options.Study switch
        {
            Study.Budget => EphemerisCharts.Budgets(done[0]),
            Study.Comparison => EphemerisCharts.Trials(done[0]),
            _ => EphemerisCharts.Heights(done),
        });
        return tracks.All(track => track.Outcome == TrackOutcome.Complete) ? ExitCode.Done : ExitCode.DoneInPart;
    }

    private static void RequireOneIfNeeded(Invocation invocation, TrackOptions options, int count)
    {
        string? single = invocation.Format == OutputFormat.Oem ? "An OEM"
            : invocation.Get(PlotOption.Option) is not null && options.Study is Study.Budget or Study.Comparison ? "This plot"
            : null;
        if (single is not null && count > 1)
        {
            throw new UsageException(Invariant($"{single} is of one satellite, and there are {count}. Choose one with --satellite."));
        }
    }

    private static void Write(Invocation invocation, TrackOptions options, Track[] tracks, double gm, string[] notes)
    {
        if (invocation.Format == OutputFormat.Oem)
        {
            OemWriter.Write(invocation.Terminal.Output, tracks[0], [.. notes, Describe(tracks[0])], invocation.Terminal.Now);
            return;
        }

        bool elements = invocation.Get(PropagateOptionSet.Output) == RowContent.Elements;
        invocation.Print(options.Study switch
        {
            Study.Events => EphemerisTable.Events(tracks),
            Study.Budget => EphemerisTable.Budgets(tracks),
            Study.Comparison => EphemerisTable.Trials(tracks),
            _ => EphemerisTable.Points(tracks, !elements, elements || options.Method == TrackMethod.Averaged, gm),
        });
    }

    /// <summary>A line for each satellite. Of many, those that failed or came down go first, and the rest are summed up.</summary>
    private static void Tell(Terminal terminal, IReadOnlyList<Track> tracks)
    {
        Track[] ordered = tracks.Count > MostSatellitesTold
            ? [.. tracks.OrderByDescending(track => (track.Outcome, track.Notes.Count))]
            : [.. tracks];
        foreach (Track track in ordered.Take(MostSatellitesTold))
        {
            terminal.Tell($"Satellite {track.Id}: {Describe(track)}");
        }

        if (ordered.Skip(MostSatellitesTold).ToList() is { Count: > 0 } rest)
        {
            int cut = rest.Count(track => track.Outcome != TrackOutcome.Complete), noted = rest.Count(track => track.Notes.Count > 0);
            terminal.Tell(
                Invariant($"And {rest.Count} more: {cut} failed or came down, and {noted} have a note. ")
                + "--store keeps each in the table propagations.");
        }
    }

    private static string Describe(RunInputs inputs) =>
        Invariant($"Gravity: {inputs.Gravity.Name} to degree {inputs.Gravity.Degree} and order {inputs.Gravity.Order}. ")
        + $"Other forces: {inputs.Options.ForceList}.";

    private static string Describe(Track track)
    {
        string?[] parts =
        [
            track.Method is { } method
                ? $"By {method}{(track.ErrorEstimate is { } error ? Invariant($"; estimated error {error:G2} m") : "")}."
                : null,
            track.Ballistic is { Craft: (var drag, var radiation) } found
                ? Invariant($"Cd·A/m {drag:G3} ({SqlText.Of(found.Source).Replace('_', ' ')}) and Cr·A/m {radiation:G3} m²/kg.")
                : null,
            track.SolarSource is { } source ? $"Solar activity: {source}." : null,
            .. track.Notes,
        ];
        return string.Join(' ', parts.OfType<string>());
    }
}
