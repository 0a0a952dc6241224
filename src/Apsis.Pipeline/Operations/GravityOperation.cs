using Apsis.Catalog;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Sources;
using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest.Gravity;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Evaluates a gravity field at a user's points.</summary>
internal static class GravityOperation
{
    public static Result Run(Call call, GravityRequest request)
    {
        Require.Gravity(request.Gravity);
        (IReadOnlyList<Vector3d> points, IReadOnlyList<Rejection> rejections) = GravityPoints.Read(request.PointsFile);
        using var catalog = CatalogDatabase.OpenSnapshotOrEmpty(call.CatalogPath);
        GravityField field = ReadWholeField(call, catalog, request.Gravity);
        Func<Vector3d, (double, Vector3d)> gravity = (request.Method, request.NonCentral) switch
        {
            (HarmonicSummation.Pines, true) => new PinesGeopotential(field).NonCentral,
            (HarmonicSummation.Pines, false) => new PinesGeopotential(field).At,
            (_, true) => new Geopotential(field).NonCentral,
            _ => new Geopotential(field).At,
        };
        foreach (Rejection rejection in rejections)
        {
            call.Tell(Invariant($"{request.PointsFile}, line {rejection.Line}: {rejection.Reason}"));
        }

        return new(rejections.Count > 0 ? Completion.DoneInPart : Completion.Done)
        {
            Source = use =>
            {
                use(GravityTable.Of(
                    points.TakeWhile(_ => !call.Stop.IsCancellationRequested), gravity, request.Jacobian ? new(field) : null));
                call.Stop.ThrowIfCancellationRequested();
            },
        };
    }

    /// <summary>The field to the chosen degree, else to its own.</summary>
    public static GravityField ReadWholeField(Call call, CatalogDatabase catalog, GravityChoice choice)
    {
        (GravityField field, _, string? note) = GravityReader.Read(catalog, choice, Legendre.HighestDegree, zonalsOnly: false);
        call.TellOnce(note is null ? [] : [note]);
        if (choice.Degree is null)
        {
            call.Tell(Invariant($"Using {field.Name} to degree {field.Degree} and order {field.Order}."));
        }

        return field;
    }
}
