using Apsis.Catalog.Storage;
using Apsis.Dynamics.Gravity;
using Dapper;
using static System.FormattableString;

namespace Apsis.Catalog.Gravity;

/// <summary>The field that a user asks for with <c>--gravity</c>, <c>--degree</c> and <c>--order</c>. Null is not stated.</summary>
/// <param name="Name">The model. Unless set, the catalog's largest, else the built-in EGM96.</param>
/// <param name="Degree">The highest degree. Each analysis has a default.</param>
/// <param name="Order">The highest order. Unless set, the degree.</param>
public sealed record GravityChoice(string? Name = null, int? Degree = null, int? Order = null);

/// <summary>A field, the file that it came from unless it is the built-in one, and what the user should be told about it.</summary>
internal sealed record ChosenGravity(GravityField Field, long? FileId, string? Note);

internal static class GravityReader
{
    /// <summary>
    /// Reads a field. Without a name it is the catalog's model of the highest degree, else the built-in one. Without a degree it goes
    /// to <paramref name="usualDegree"/>, or as far as the model does. With <paramref name="zonalsOnly"/> no order is asked of it,
    /// but it keeps those that it has up to <paramref name="resonantOrder"/>.
    /// </summary>
    public static ChosenGravity Read(CatalogDatabase catalog, GravityChoice choice, int usualDegree, bool zonalsOnly, int resonantOrder = 0)
    {
        int? mostOrders = zonalsOnly ? Math.Min(resonantOrder, choice.Order ?? resonantOrder) : null;
        var models = catalog.Connection.Query<
            (long Id, string Name, double Gm, double Radius, int Degree, int Order, long File, string FileName, string? Tides)>(
            """
            SELECT g.id, g.name, gm_m3_s2, radius_m, max_degree, max_order, file_id, f.name, tide_system
            FROM gravity_models g JOIN source_files f ON f.id = g.file_id
            ORDER BY max_degree DESC, g.name, f.load_order DESC
            """).ToList();
        bool IsAsked(string name) => choice.Name is null || string.Equals(name, choice.Name, StringComparison.OrdinalIgnoreCase);
        if (models.FindIndex(model => IsAsked(model.Name)) is >= 0 and int index)
        {
            var model = models[index];
            (int degree, int order) = Extent(model.Name, model.Degree, model.Order, choice, usualDegree, mostOrders);
            var terms = catalog.Connection.Query<(int, int, double, double)>(
                "SELECT n, m, c, s FROM gravity_coefficients WHERE model_id = @Id AND m <= @order AND n <= @degree",
                new { model.Id, degree, order }, buffered: false);
            string? note = null;
            if (choice.Name is null && models.Any(other => !string.Equals(other.Name, model.Name, StringComparison.OrdinalIgnoreCase)))
            {
                note = $"The catalog has several gravity models; using {model.Name}, which has the highest degree. Choose with --gravity.";
            }
            else if (models.Count(other => IsAsked(other.Name)) > 1)
            {
                note = $"The catalog has {model.Name} from several files; using {model.FileName}.";
            }

            TideSystem tides =
                degree < 2 ? default : Enum.GetValues<TideSystem>().FirstOrDefault(system => SqlText.Of(system) == model.Tides);
            return new(new(model.Name, model.Gm, model.Radius, degree, order, terms) { Tides = tides }, model.File, note);
        }

        GravityField builtIn = GravityField.BuiltIn;
        if (!IsAsked(builtIn.Name))
        {
            IEnumerable<string> names = models.Select(model => model.Name).Append(builtIn.Name);
            string choices = string.Join(", ", names.Distinct(StringComparer.OrdinalIgnoreCase));
            throw new ApsisException($"There is no gravity model named '{choice.Name}'. Choose from {choices}, or ingest its file.");
        }

        int complete = zonalsOnly || choice.Order == 0 ? builtIn.Degree : Egm96.CompleteDegree;
        string subject = complete < builtIn.Degree ? $"The built-in {builtIn.Name}, zonals aside," : $"The built-in {builtIn.Name}";
        (int n, int m) = Extent(subject, complete, builtIn.Order, choice, usualDegree, mostOrders);
        string lack = models.Count == 0 ? "no gravity model" : "no file of it";
        return new(builtIn.Truncate(n, m), null, $"Running on the built-in {builtIn.Name} gravity field: the catalog has {lack}.");
    }

    private static (int Degree, int Order) Extent(
        string name, int maxDegree, int maxOrder, GravityChoice choice, int usualDegree, int? mostOrders)
    {
        int degree = choice.Degree ?? Math.Min(Math.Max(usualDegree, choice.Order ?? 0), maxDegree);
        if (degree > maxDegree)
        {
            throw new ApsisException(
                Invariant($"{name} goes to degree {maxDegree}, not {degree}. Lower --degree, or ingest a larger model."));
        }

        int highestOrder = Math.Min(degree, maxOrder);
        int order = mostOrders is { } most ? Math.Min(most, highestOrder) : choice.Order ?? highestOrder;
        if (order > highestOrder)
        {
            throw new ApsisException(Invariant($"{name} at degree {degree} goes to order {highestOrder}, not {order}. Lower --order."));
        }

        return (degree, order);
    }
}
