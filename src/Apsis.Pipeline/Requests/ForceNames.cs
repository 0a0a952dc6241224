using Apsis.Catalog.Storage;
using Apsis.Dynamics.Forces;

namespace Apsis.Pipeline.Requests;

/// <summary>The forces by their names after <c>--forces</c>.</summary>
internal static class ForceNames
{
    public static IReadOnlyList<(string Name, Perturbations Force)> All { get; } =
        [.. Enum.GetValues<Perturbations>().Where(force => int.IsPow2((int)force)).Select(force => (SqlText.Of(force), force))];

    public static string Of(Perturbations forces) => forces == Perturbations.None
        ? "none"
        : string.Join(',', All.Where(known => forces.HasFlag(known.Force)).Select(known => known.Name));
}
