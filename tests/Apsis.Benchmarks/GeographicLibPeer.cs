using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Testing;

namespace Apsis.Benchmarks;

/// <summary>GeographicLib's <c>SphericalHarmonic</c>, through a driver that is compiled where g++ and the library are installed.</summary>
internal sealed class GeographicLibPeer : IDisposable
{
    private readonly Scratch scratch = new();

    public GeographicLibPeer()
    {
        string source = Repository.PathOf("tests/Apsis.Benchmarks/geographiclib_driver.cpp");
        IsInstalled = Output("g++", "-O3", "-march=native", source, "-lGeographicLib", "-o", Driver) is not null;
    }

    public bool IsInstalled { get; }

    private string Driver => scratch.PathOf("driver");

    /// <summary>
    /// Its seconds a call, and its non-central potential and acceleration at each point. The field's order must be its degree.
    /// </summary>
    public (double Seconds, (double Potential, Vector3d Acceleration)[] Values) Run(GravityField field, IReadOnlyList<Vector3d> points)
    {
        IEnumerable<double> ByOrder(int first, Func<int, int, double> coefficient) =>
            from m in Enumerable.Range(first, field.Degree + 1 - first)
            from n in Enumerable.Range(m, field.Degree + 1 - m)
            select coefficient(n, m);
        double[] input =
        [
            field.Degree, field.Gm, field.Radius, points.Count, .. ByOrder(0, field.C), .. ByOrder(1, field.S),
            .. points.SelectMany(point => new[] { point.X, point.Y, point.Z }),
        ];
        string output = Output(Driver, scratch.Write("input", MemoryMarshal.AsBytes(input.AsSpan()).ToArray()))
            ?? throw new InvalidOperationException("The driver of GeographicLib failed.");
        double[] numbers = [.. output.Trim().Split(' ', '\n').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
        return (numbers[0], [.. numbers.Skip(1).Chunk(4).Select(value => (value[0], new Vector3d(value[1], value[2], value[3])))]);
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>What a program printed, or null if it is missing or failed.</summary>
    private static string? Output(string program, params string[] arguments)
    {
        try
        {
            ProcessStartInfo start = new(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
            using Process process = Process.Start(start)!;
            process.BeginErrorReadLine();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
