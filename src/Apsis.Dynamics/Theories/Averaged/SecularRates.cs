namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>The steady rates of the node, the perigee and the mean anomaly, in rad/s.</summary>
internal readonly record struct SecularRates(double Node, double Perigee, double MeanAnomaly);
