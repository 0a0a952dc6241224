using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Testing;
using BenchmarkDotNet.Attributes;

namespace Apsis.Benchmarks;

/// <summary>One call of each gravity method, at 400 km.</summary>
[MemoryDiagnoser]
public class GravityKernels
{
    private readonly Vector3d point = TestFields.Point(40, 25, 400e3);
    private Geopotential clenshaw = null!;
    private PinesGeopotential pines = null!;
    private ZonalField zonals = null!;

    [Params(8, 70, 360)]
    public int Degree { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        GravityField field = TestFields.Synthetic(Degree, Degree);
        (clenshaw, pines, zonals) = (new(field), new(field), new(field));
    }

    [Benchmark]
    public Vector3d Clenshaw() => clenshaw.At(point).Acceleration;

    [Benchmark]
    public Vector3d Pines() => pines.At(point).Acceleration;

    [Benchmark]
    public Vector3d Zonals() => zonals.At(point).Acceleration;

    [Benchmark]
    public Jacobian ZonalJacobian() => zonals.JacobianAt(point);
}
