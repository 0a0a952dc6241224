using Apsis.Analysis.Ephemerides;
using Apsis.Analysis.Forecasting;
using Apsis.Catalog;
using Apsis.Catalog.Ephemerides;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Forces;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Jobs;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Computes ephemerides, tells how each was made, and stores them if that is asked for.</summary>
internal static class PropagateOperation
{
    private const int MaxSatellitesTold = 20;

    public static Result<SatelliteEphemeris> Run(Call call, PropagateRequest request)
    {
        request.Validate();
        TrackOptions options = request.ToOptions();
        DateTime started = call.Now;
        int degree = request.Model.Gravity.Degree
            ?? Math.Max(Propagation.GravityFor(request.Method).DefaultDegree, request.Model.Gravity.Order ?? 0);
        using QuestionInputs inputs = request.Store ? QuestionInputs.Stored(call, request) : QuestionInputs.Unstored(call, request, degree);
        if (inputs.Selection is null)
        {
            return new(inputs.Completion);
        }

        AsOf asOf = call.AsOf(request.Model);
        var satellites = SelectedSatellites.Read(inputs.Catalog, inputs.Selection, asOf);
        int count = satellites.Entries.Count;
        Require.That(
            count == 1 || !request.SingleSatellite,
            Invariant($"An OEM or such a plot is of one satellite, and there are {count}. Choose one with --satellite."));

        Perturbations forces = request.Method == TrackMethod.Brouwer ? Perturbations.None : request.Model.Forces;
        var propagation = new Propagation(inputs.Catalog, request.Model.With(asOf) with { Forces = forces }, options, satellites);
        string[] notes = [.. propagation.Notes, Describe(propagation.Inputs.Environment)];
        call.TellOnce(notes);
        call.Advance("propagate", 0, count);
        IReadOnlyList<Track> tracks = propagation.Run(request.ThreadCount, done => call.Advance("propagate", done, count), call.Stop);
        Tell(call, tracks);
        long? runId = request.Store ? Store(call, propagation, tracks, started) : null;

        Track[] done = [.. tracks.Where(track => track.Outcome != TrackOutcome.Failed)];
        Completion completion = done.Length == 0 && !request.Store ? Completion.Failed
            : tracks.All(track => track.Outcome == TrackOutcome.Complete) ? inputs.Completion
            : Completion.DoneInPart;
        double gm = propagation.Inputs.Environment.Gravity.Gm;
        return new(completion, _ => tracks.Select(track => new SatelliteEphemeris(track)))
        {
            RunId = runId,
            Source = done.Length == 0 ? null : use => use(RowsOf(request, options.Study, done, gm)),
            Oem = done is [var only] ? output => WriteOem(call, output, only, notes) : null,
            Chart = done.Length == 0 ? null : () => ChartOf(options.Study, done),
        };
    }

    private static void WriteOem(Call call, TextWriter output, Track track, string[] notes)
    {
        string[] warnings = OemWriter.Warning(track) is { } warning ? [warning] : [];
        call.TellOnce(warnings);
        OemWriter.Write(output, track, [.. notes, Describe(track), .. warnings], call.Now);
    }

    private static long Store(Call call, Propagation propagation, IReadOnlyList<Track> tracks, DateTime started)
    {
        using CatalogDatabase catalog = call.OpenExisting();
        long runId = propagation.AsRun(started, call.Now).Store(catalog, id => EphemerisStore.Store(catalog, id, tracks));
        call.Tell(Invariant($"Stored as run {runId}. The view ephemeris_latest has the states."));
        return runId;
    }

    private static Rows RowsOf(PropagateRequest request, Study study, Track[] tracks, double gm)
    {
        bool elements = request.Output == EphemerisOutput.Elements;
        return study switch
        {
            Study.Events => EphemerisTable.Events(tracks),
            Study.Budget => EphemerisTable.Budgets(tracks),
            Study.Comparison => EphemerisTable.Trials(tracks),
            _ => EphemerisTable.Points(tracks, states: !elements, elements || request.Method == TrackMethod.Averaged, gm),
        };
    }

    private static Chart ChartOf(Study study, Track[] tracks) => study switch
    {
        Study.Budget => EphemerisCharts.Budgets(tracks[0]),
        Study.Comparison => EphemerisCharts.Trials(tracks[0]),
        _ => EphemerisCharts.Heights(tracks),
    };

    /// <summary>A line for each satellite. Of many, those that failed or came down go first, and the rest are summed up.</summary>
    private static void Tell(Call call, IReadOnlyList<Track> tracks)
    {
        Track[] ordered = tracks.Count > MaxSatellitesTold
            ? [.. tracks.OrderByDescending(track => (track.Outcome, track.Notes.Count))]
            : [.. tracks];
        foreach (Track track in ordered.Take(MaxSatellitesTold))
        {
            call.Tell($"Satellite {track.Id}: {Describe(track)}");
        }

        if (ordered.Skip(MaxSatellitesTold).ToList() is { Count: > 0 } rest)
        {
            int cut = rest.Count(track => track.Outcome != TrackOutcome.Complete);
            int noted = rest.Count(track => track.Notes.Count > 0);
            call.Tell(
                Invariant($"And {rest.Count} more: {cut} failed or came down, and {noted} have a note. ")
                + "--store keeps each in the table propagations.");
        }
    }

    private static string Describe(ForecastEnvironment environment) =>
        Invariant($"Gravity: {environment.Gravity.Name} to degree {environment.Gravity.Degree} and order {environment.Gravity.Order}. ")
        + $"Other forces: {ForceNames.Of(environment.Perturbations)}.";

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
