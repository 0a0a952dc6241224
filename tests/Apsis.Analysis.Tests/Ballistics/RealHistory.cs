using System.Globalization;
using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Tests.Solar;
using Apsis.Dynamics;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Tests.Ballistics;

/// <summary>A real object's element sets, read without the project's own readers, and ways to put events into them.</summary>
internal sealed record RealHistory(string Name, Tle[] Sets)
{
    /// <summary>Of the air at about 450 km near solar maximum, in metres.</summary>
    private const double ScaleHeight = 60e3;

    /// <summary>One environment, which knows the whole solar record, serves every date, so that a replay is quick.</summary>
    private static readonly Lazy<ForecastEnvironment> Shared =
        new(() => new(RealSun.Data.LastObservedDay!.Value.ToDateTime(TimeOnly.MinValue)) { Indices = RealSun.Data });

    public static ForecastEnvironment Environment => Shared.Value;

    public Tle Newest => Sets[^1];

    /// <summary>Reads a file of <c>orbits/</c>, such as <c>frozen/41240</c>.</summary>
    public static RealHistory Read(string file)
    {
        string[][] records = [.. File.ReadLines(ReferenceData.PathOf($"orbits/{file}.tle")).Chunk(3)];
        string name = records[^1][0].StartsWith("0 ", StringComparison.Ordinal) ? records[^1][0][2..] : records[^1][0];
        return new(name.Trim(), [.. records.Select(lines => Parse(lines[1], lines[2]))]);
    }

    public static double SizeOf(Tle set) => new TrackPoint(set).SemiMajorAxis;

    /// <summary>The set with its semi-major axis changed by some metres.</summary>
    public static Tle Raised(Tle set, double metres) => set with { MeanMotion = set.MeanMotion * Math.Pow(1 + metres / SizeOf(set), -1.5) };

    public RealHistory Before(DateTime time) => this with { Sets = Array.FindAll(Sets, set => set.Epoch < Instant.FromUtc(time)) };

    /// <summary>The history with a burn of some metres before its last few sets. The decay after it suits the new height.</summary>
    public RealHistory WithBurn(double metres, int sets) => Redrawn(sets, metres, Math.Exp(-metres / ScaleHeight));

    /// <summary>The history with a sail that multiplies the drag, opened before its last few sets.</summary>
    public RealHistory WithSail(double factor, int sets) => Redrawn(sets, 0, factor);

    /// <summary>The history with a steady powered descent over its last few sets, in place of its decay.</summary>
    public RealHistory WithDescent(double metresPerDay, int sets)
    {
        Tle start = Sets[^(sets + 1)];
        Tle Lower(Tle set) => Raised(set, SizeOf(start) - SizeOf(set) - metresPerDay * (set.Epoch - start.Epoch) / Instant.SecondsPerDay);
        return this with { Sets = [.. Sets[..^sets], .. Sets[^sets..].Select(Lower)] };
    }

    public RealHistory WithSet(Index index, Func<Tle, Tle> change)
    {
        Tle[] sets = [.. Sets];
        sets[index] = change(sets[index]);
        return this with { Sets = sets };
    }

    public StartingState Start() => Environment.Start(new("1", [.. Sets.Select(Orbit.Of)]) { Name = Name });

    /// <summary>In an exponential atmosphere, 1 - exp(-loss / scale height) grows in proportion to the drag.</summary>
    private RealHistory Redrawn(int sets, double step, double dragFactor)
    {
        Tle Redraw(Tle set)
        {
            double loss = SizeOf(Sets[^(sets + 1)]) - SizeOf(set);
            double newLoss = -ScaleHeight * Math.Log(1 + dragFactor * double.ExpM1(-loss / ScaleHeight));
            return Raised(set, step + loss - newLoss) with { BStar = set.BStar * dragFactor };
        }

        return this with { Sets = [.. Sets[..^sets], .. Sets[^sets..].Select(Redraw)] };
    }

    private static Tle Parse(string first, string second)
    {
        int year = (int)Number(first[18..20]);
        DateTime epoch = new DateTime(year + (year < 57 ? 2000 : 1900), 1, 1).AddDays(Number(first[20..32]) - 1);
        double Radians(int column) => Angle.Degree * Number(second.Substring(column, 8));
        return new(
            Instant.FromUtc(epoch), Number(second[52..63]) * Math.Tau / Instant.SecondsPerDay, Number($"0.{second[26..33]}"),
            Radians(8), Radians(17), Radians(34), Radians(43), Number($"{first[53]}0.{first[54..59]}e{first[59..61].Trim()}"));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
