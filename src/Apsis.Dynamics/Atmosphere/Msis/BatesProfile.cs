namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The thermosphere's temperature, which rises exponentially in geopotential from its value at 120 km (Bates 1959).</summary>
/// <param name="Gravity">Gravity along the vertical.</param>
/// <param name="Exospheric">The limit at great height, in kelvins.</param>
/// <param name="Base">The temperature at 120 km.</param>
/// <param name="BaseGradient">Its gradient there, in K/km.</param>
internal readonly record struct BatesProfile(LocalGravity Gravity, double Exospheric, double Base, double BaseGradient)
{
    public const double BaseHeight = 120;

    private double Shape => BaseGradient / (Exospheric - Base);

    public ColumnPoint At(double height)
    {
        double rise = Gravity.Geopotential(height, BaseHeight), shape = Shape;
        double temperature = Exospheric - (Exospheric - Base) * Math.Exp(-shape * rise), cooling = Math.Log(Base / temperature);
        return new(temperature, cooling, Gravity.Hydrostatic(BaseHeight) / Exospheric * (rise - cooling / shape));
    }

    /// <summary>dT/dz in K/km at a height with the given temperature.</summary>
    public double Gradient(double height, double temperature) => (Exospheric - temperature) * Shape * Gravity.Ratio(height, BaseHeight);
}
