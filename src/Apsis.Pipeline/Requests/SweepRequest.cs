using Apsis.Analysis.Solar;

namespace Apsis.Pipeline.Requests;

/// <summary>How do the lifetime and the verdicts change with one or two numbers? As <c>apsis sweep</c>. Nothing is stored.</summary>
/// <param name="Case">What the cases share. It must have a typed orbit once the swept values are filled in.</param>
/// <param name="Axes">The one or two numbers that are swept. The first is along the chart.</param>
public sealed record SweepRequest(ComplyRequest Case, IReadOnlyList<SweepAxis> Axes)
{
    internal const int MaxCases = 10_000;

    /// <summary>Every combination of the values, with the first axis changing fastest.</summary>
    internal IEnumerable<(double[] Values, ComplyRequest Request)> Cases() => Axes.Aggregate(
        (IEnumerable<(double[] Values, ComplyRequest Request)>)[([], Case)],
        (cases, axis) =>
            from value in axis.Values
            from earlier in cases
            select ((double[])[.. earlier.Values, value], With(earlier.Request, axis, value)));

    internal void Validate()
    {
        Require.That(Axes.Count > 0, "Nothing is swept. Write a number as FROM:TO:STEP, such as --altitude-km 400:600:25.");
        Require.That(Axes.Count <= 2, $"At most two numbers can be swept, not {string.Join(", ", Axes.Select(axis => axis.Name))}.");
        Require.That(Axes.DistinctBy(axis => axis.Name).Count() == Axes.Count, "The two swept numbers must differ.");
        Require.That(
            Axes.Aggregate(1L, (count, axis) => count * axis.Values.Count) is > 0 and <= MaxCases,
            FormattableString.Invariant($"A sweep has from 1 to {MaxCases} cases. Take longer steps."));
    }

    private static ComplyRequest With(ComplyRequest request, SweepAxis axis, double value)
    {
        if (axis.Name is not ("f107" or "ap"))
        {
            return request.With(axis.Name, axis.Format(value));
        }

        var sun = request.Model.Solar as ConstantScenario ?? throw new RequestException($"Only a constant Sun's {axis.Name} can be swept.");
        (double flux, double ap) = axis.Name == "ap" ? (sun.Flux, value) : (value, sun.Ap);
        SolarScenario solar = UserInput.Solar(FormattableString.Invariant($"constant:{flux},{ap}"), "--solar");
        return request with { Model = request.Model with { Solar = solar } };
    }
}
