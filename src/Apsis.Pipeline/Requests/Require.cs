using System.Diagnostics.CodeAnalysis;
using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Gravity;
using Apsis.Ingest.Text;

namespace Apsis.Pipeline.Requests;

/// <summary>Checks a request before anything is stored or downloaded. Each check throws a <see cref="RequestException"/>.</summary>
internal static class Require
{
    private const double MaxHorizonYears = 2000;

    public static void That([DoesNotReturnIf(false)] bool holds, string message)
    {
        if (!holds)
        {
            throw new RequestException(message);
        }
    }

    public static void Within(double? value, string name, double min, double max)
    {
        if (value is { } stated)
        {
            UserInput.Checked(() => Field.Within(stated, name, min, max));
        }
    }

    public static void Gravity(GravityChoice choice)
    {
        Within(choice.Degree, "--degree", 0, int.MaxValue);
        Within(choice.Order, "--order", 0, int.MaxValue);
        That(!(choice.Order > choice.Degree), "--order cannot be above --degree.");
    }

    public static void Lifetime(LifetimeOptions options) => Within(options.HorizonYears, "--horizon-years", 0, MaxHorizonYears);
}
