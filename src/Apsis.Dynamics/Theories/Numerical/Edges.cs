using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>
/// Ends a step where the forces are not smooth: at the edges of the Earth's shadow, and at midnight, when density jumps.
/// </summary>
internal sealed class Edges
{
    /// <summary>No step is cut to less than this part of itself, so that time always advances.</summary>
    private const double MinFraction = 1e-6;

    private readonly Airflow? air;
    private readonly Func<TimedState, double>[] shadows = [];
    private readonly bool[] lit;
    private double midnight;
    private bool dayIsOver;

    public Edges(InitialValueProblem problem, ForceSum forces, TimedState start)
    {
        air = forces.Air;
        midnight = air?.HoldDay(0) ?? double.PositiveInfinity;
        if (problem.HasRadiation)
        {
            Func<TimedState, double> outer = point => forces.Light(point, umbra: false), inner = point => forces.Light(point, umbra: true);
            shadows = problem.Setting.Forces.Shadow == Shadow.Conical ? [outer, inner] : [outer];
        }

        lit = [.. shadows.Select(edge => edge(start) > 0)];
    }

    /// <summary>Shortens the latest step to the first edge in it, if there is one.</summary>
    public void Cut(Arc arc)
    {
        double first = arc.Last.Time >= midnight ? arc.FractionAt(midnight) : double.PositiveInfinity;
        int crossed = -1;
        for (int edge = 0; edge < shadows.Length; edge++)
        {
            if (shadows[edge](arc.Last) > 0 == lit[edge])
            {
                continue;
            }

            // A step that began on the edge may have begun on either side of it.
            if (shadows[edge](arc.First) > 0 != lit[edge])
            {
                lit[edge] = !lit[edge];
            }
            else if (arc.Root(shadows[edge], 0, 1) is var fraction && fraction < first)
            {
                (first, crossed) = (fraction, edge);
            }
        }

        if (first > 1)
        {
            return;
        }

        arc.Shorten(Math.Max(first, MinFraction));
        if (crossed >= 0)
        {
            lit[crossed] = !lit[crossed];
        }
        else
        {
            dayIsOver = true;
        }
    }

    /// <summary>
    /// Moves on to the next day if the last step ended one. That waits until now, as its dense output needed the old day.
    /// </summary>
    public void BeforeStep()
    {
        if (dayIsOver)
        {
            (midnight, dayIsOver) = (air!.HoldDay(midnight + 1), false);
        }
    }
}
