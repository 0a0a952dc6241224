using System.Text.Json;

namespace Apsis.Cli.Tests.Filing;

internal static class RiskDesk
{
    /// <summary>Runs <c>comply</c> on a typed orbit with a constant Sun, and returns its row of <c>risk_assessments</c>.</summary>
    public static JsonElement Risks(this Desk desk, string options, params string[] more)
    {
        JsonElement check = desk.Json(
            ["comply", .. options.Split(' '), .. more, "--rule", "iadc", "--as-of", "2026-08-07", "--solar", "constant:150,15"])[0];
        JsonElement risks =
            desk.Query(FormattableString.Invariant($"SELECT * FROM risk_assessments WHERE run_id = {check.Number("run_id")}"))[0];
        Assert.Equal(
            risks.GetProperty("collision_probability_10cm").ToString(), check.GetProperty("collision_probability_10cm").ToString());
        Assert.Equal(risks.Text("message"), check.Text("risk_message"));
        return risks;
    }

    public static Outcome Ingest(this Desk desk, string name, string text) => desk.Run("ingest", desk.Files.Write(name, text));

    public static bool Lacks(this JsonElement row, string column) => row.GetProperty(column).ValueKind == JsonValueKind.Null;
}
