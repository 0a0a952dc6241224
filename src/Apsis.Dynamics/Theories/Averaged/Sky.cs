using System.Runtime.CompilerServices;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>Where the Sun and the Moon are during one step of the averaged method, in GCRF.</summary>
internal struct Sky
{
    private readonly ForceModel forces;
    private readonly int count;

    /// <summary>The Sun, then the Moon.</summary>
    private Masses masses;

    /// <summary>
    /// Places the bodies. Unless <paramref name="resolveMonth"/>, the Moon is a ring, which lets a step be longer than its fortnightly
    /// wave. The ring's eccentricity matters only to an orbit that <paramref name="isHigh"/>.
    /// </summary>
    public Sky(Instant time, ForceModel forces, bool resolveMonth, bool isHigh)
    {
        this.forces = forces;
        if (!forces.Has(~Perturbations.Drag))
        {
            return;
        }

        var arguments = new DelaunayArguments(time);
        Rotation ecliptic = Precession.ToEclipticOfDate(time);
        SunPosition = ecliptic.ApplyInverse(Sun.InEcliptic(time, arguments));
        masses[count++] = new(SunPosition, Sun.Gm);
        if (resolveMonth)
        {
            masses[count++] = new(ecliptic.ApplyInverse(Moon.RoughlyInEcliptic(arguments)), Moon.Gm);
        }
        else if (forces.Has(Perturbations.Moon | Perturbations.Tides))
        {
            Span<PointMass> ring = masses[count..];
            count += isHigh ? LunarRing.Eccentric(arguments, ecliptic, ring) : LunarRing.Circular(arguments, ecliptic, ring);
        }
    }

    public Vector3d SunPosition { get; }

    public readonly OrbitRates Attraction(in Ellipse ellipse) => forces.Has(Perturbations.Sun | Perturbations.Moon)
        ? ThirdBodyAverage.Average(ellipse, masses[(forces.Has(Perturbations.Sun) ? 0 : 1)..(forces.Has(Perturbations.Moon) ? count : 1)])
        : default;

    /// <summary>
    /// The rates from sunlight, direct and reflected, and from the tides: all that is too weak to need a predictor of its own.
    /// </summary>
    public readonly OrbitRates LightAndTides(in Ellipse ellipse, Vector3d pole, Spacecraft craft)
    {
        OrbitRates rates = forces.Has(Perturbations.Radiation) && craft.RadiationAreaOverMass > 0
            ? RadiationAverage.Average(ellipse, SunPosition, craft.RadiationAreaOverMass)
            : default;
        int tideRaisers = forces.Has(Perturbations.Tides) ? count : 0;
        return forces.Has(Perturbations.Albedo | Perturbations.Tides)
            ? rates + FaintForceAverage.Average(ellipse, masses[..tideRaisers], SunPosition, pole, forces, craft)
            : rates;
    }

    [InlineArray(1 + LunarRing.MaxPoints)]
    private struct Masses
    {
        private PointMass first;
    }
}
