namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// The fitted parameters of one quantity in an MSIS model, by their published position counted from zero. Those not given are zero.
/// </summary>
internal sealed class MsisParameters
{
    private readonly double[] values = new double[150];

    public MsisParameters(ReadOnlySpan<double> leading) => leading.CopyTo(values);

    /// <summary>The factor on the quantity's reference value.</summary>
    public double Scale => values[0];

    public StormResponse Response => new(new(values[43], values[44]), new(values[24], values[25]), Math.Abs(values[51]), values[138]);

    public double this[int position] => values[position];
}
