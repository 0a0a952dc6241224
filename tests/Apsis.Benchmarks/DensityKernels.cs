using Apsis.Dynamics.Atmosphere;
using BenchmarkDotNet.Attributes;

namespace Apsis.Benchmarks;

/// <summary>Each atmosphere's time and allocation, for one point and for the densities of one averaged step.</summary>
[MemoryDiagnoser]
public class DensityKernels
{
    private AirWork work = null!;

    public static IEnumerable<string> Names => Atmospheres.All.Select(model => model.Name);

    [ParamsSource(nameof(Names))]
    public string Atmosphere { get; set; } = "";

    [GlobalSetup]
    public void Prepare() => work = new(Atmospheres.All.Single(model => model.Name == Atmosphere), 200, 800);

    [Benchmark(OperationsPerInvoke = AirWork.Count)]
    public double Point() => work.Points();

    [Benchmark(OperationsPerInvoke = AirWork.Count)]
    public float AveragedStep() => work.Steps();
}
