namespace Apsis.Dynamics.Theories.ElementSets;

/// <summary>Brouwer's elements in TEME as they pass through SGP4's stages, or their rates. N is in radians a minute.</summary>
internal readonly record struct Sgp4Elements(double N, double E, double I, double Node, double Perigee, double M)
{
    public Sgp4Elements Plus(in Sgp4Elements change, double times = 1) => new(
        N + times * change.N, E + times * change.E, I + times * change.I,
        Node + times * change.Node, Perigee + times * change.Perigee, M + times * change.M);
}
