using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Frozen;

/// <summary>A table of designs that a user asks for: every pair of the sizes and inclinations, in each of the theories.</summary>
/// <param name="Sizes">Mean semi-major axes; one null if the size is to be solved for.</param>
/// <param name="Inclinations">Mean inclinations; one null if the orbit is to be sun-synchronous.</param>
/// <param name="Theories">The theories' names.</param>
/// <param name="Epoch">The time of injection.</param>
internal sealed record DesignGrid(
    IReadOnlyList<double?> Sizes, IReadOnlyList<double?> Inclinations, IReadOnlyList<string> Theories, Instant Epoch)
{
    public RepeatCycle? Cycle { get; init; }

    /// <summary>The right ascension of the node at injection.</summary>
    public double Node { get; init; }

    private bool IsMap => Sizes.Count * Inclinations.Count > 1;

    /// <exception cref="DynamicsException">The only orbit that is to be solved for does not exist.</exception>
    public IEnumerable<DesignRow> Rows(GravityField field)
    {
        var designers = Theories.Select(name => (Name: name, Designer: new FrozenDesigner(field, name))).ToList();
        return from a in Sizes
               from i in Inclinations
               from theory in designers
               from row in RowsOf(theory.Name, theory.Designer, a, i)
               select row;
    }

    private static string? Remark(FrozenOrbit orbit) =>
        orbit.Point.Period is null ? "Unstable: nearby orbits drift away from this point."
        : FrozenPoints.NearCritical(orbit.Inclination) ? "Near the critical inclination, the Sun, the Moon and J2² can move this point far."
        : orbit.Point.Eccentricity == 0 ? "The orbit is a circle, so its perigee has no meaning."
        : null;

    private IEnumerable<DesignRow> RowsOf(string theory, FrozenDesigner designer, double? size, double? inclination)
    {
        // The exact state would make a map fifty times slower, and would undo what another theory says.
        bool exact = !IsMap && theory == LongPeriodTheory.DefaultName;
        DesignRow Found(FrozenOrbit orbit) => new(theory, orbit.SemiMajorAxis, orbit.Inclination, orbit, Remark(orbit))
        {
            Injection = exact ? designer.Injection(orbit, Node, Epoch) : designer.FirstOrderInjection(orbit, Node, Epoch),
        };

        if (size is { } a && inclination is { } i)
        {
            return designer.Design(a, i).Select(Found)
                .DefaultIfEmpty(new(theory, a, i, null, "No frozen orbit has its perigee above 120 km here."));
        }

        try
        {
            return [Found(designer.Solve(size, inclination, Cycle))];
        }
        catch (DynamicsException none) when (IsMap)
        {
            return [new(theory, size, inclination, null, none.Message)];
        }
    }
}
