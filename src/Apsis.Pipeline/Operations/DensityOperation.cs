using Apsis.Analysis.Air;
using Apsis.Analysis.Forecasting;
using Apsis.Catalog.Sources;
using Apsis.Dynamics.Atmosphere;
using Apsis.Ingest.Points;
using Apsis.Pipeline.Batch;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Charts;
using Apsis.Reports.Tables;

namespace Apsis.Pipeline.Operations;

/// <summary>Evaluates an atmosphere at a user's points.</summary>
internal static class DensityOperation
{
    public static Result Run(Call call, DensityRequest request)
    {
        request.Validate();
        AtmosphereModel model = request.Model.Atmosphere;
        (IReadOnlyList<AirPoint> points, IReadOnlyList<Rejection> rejections) = request.PointsFile is { } path
            ? AirPointsFile.Read(path, model)
            : ([TypedPoint(call, request)], []);
        bool corrected = request.Model.DensityCorrection == DensityCorrection.On;
        bool needsIndices = corrected || (model.UsesIndices && points.Any(point => !point.HasAllIndices));
        ForecastEnvironment environment =
            RunInputs.ForAir(call.CatalogPath, request.Model, request.Model.AsOf ?? call.WholeSecondNow, needsIndices);
        var survey = new AirSurvey(environment, points);
        (IReadOnlyList<AirReading[]> groups, IReadOnlyList<(int? Line, string Reason)> failures) = survey.Take(request.Profile);
        foreach ((int? line, string reason) in rejections.Select(bad => ((int?)bad.Line, bad.Reason)).Concat(failures).Order())
        {
            call.Tell(line is null ? reason : FormattableString.Invariant($"{request.PointsFile}, line {line}: {reason}"));
        }

        if (groups.Count == 0)
        {
            return new(Completion.Failed);
        }

        call.TellOnce(survey.Warnings);
        List<AirReading> readings = [.. groups.SelectMany(group => group)];
        string name = corrected ? $"{model.Name}, corrected" : model.Name;
        return new(rejections.Count + failures.Count > 0 ? Completion.DoneInPart : Completion.Done)
        {
            Source = use => use(AirTable.Of(readings, name, OutputFormat.Csv)),
            ForPeople = (output, _) => TextTable.Write(output, AirTable.Of(readings, name, OutputFormat.Table)),
            Chart = () => request.Profile is { } kind ? AirChart.OfProfiles(groups, kind, name) : AirChart.OfPoints(readings, name),
        };
    }

    private static AirPoint TypedPoint(Call call, DensityRequest request)
    {
        double km =
            request.HeightKm is { } typed ? UserInput.Checked(() => AirPointsFile.InRange(typed, "--alt-km", request.Model.Atmosphere)) : 0;
        return new(request.Time ?? call.WholeSecondNow, request.LatitudeDeg ?? 0, request.LongitudeDeg ?? 0, km);
    }
}
