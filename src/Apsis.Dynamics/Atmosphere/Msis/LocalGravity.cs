using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>Gravity along a vertical as the MSIS models have it: an inverse square about an effective radius. Heights are in km.</summary>
internal readonly struct LocalGravity
{
    private readonly double surface;

    public LocalGravity(double sinLatitude)
    {
        double cosTwice = 1 - 2 * sinLatitude * sinLatitude;
        surface = 980.616 * (1 - 0.0026373 * cosTwice);
        Radius = 2e-5 * surface / (3.085462e-6 + 2.27e-9 * cosTwice);
    }

    private LocalGravity(double surface, double radius) => (this.surface, Radius) = (surface, radius);

    /// <summary>MSIS-86's, which is the same at every latitude.</summary>
    public static LocalGravity Standard => new(980.665, 6356.77);

    public double Radius { get; }

    /// <summary>Gravity over the gas constant: times a molar mass and over a temperature, it is the inverse of the scale height.</summary>
    public double Hydrostatic(double height) => surface * (1 / MsisUnits.GasConstant) * Ratio(height, 0);

    /// <summary>Gravity at one height over gravity at another.</summary>
    public double Ratio(double height, double reference) =>
        (Radius + reference) * (Radius + reference) / ((Radius + height) * (Radius + height));

    /// <summary>Geopotential height above a reference height, in units of the gravity there.</summary>
    public double Geopotential(double height, double reference) => (height - reference) * (Radius + reference) / (Radius + height);

    public Vector512<double> Geopotential(Vector512<double> heights, double reference) =>
        (heights - Vector512.Create(reference)) * (Radius + reference) / (Vector512.Create(Radius) + heights);
}
