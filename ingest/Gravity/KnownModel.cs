using Apsis.Dynamics.Gravity;

namespace Apsis.Ingest.Gravity;

/// <summary>A model that often comes without its constants or its tide system, known by two of its coefficients.</summary>
internal sealed record KnownModel(string Name, int Degree, TideSystem Tides, double C20, double C22)
{
    public const double Gm = 3.986004415e14;
    public const double Radius = 6378136.3;

    private static readonly KnownModel[] All =
    [
        new("EGM96", 360, TideSystem.TideFree, -4.84165371736e-4, 2.43914352398e-6),
        new("EGM2008", 2190, TideSystem.TideFree, -4.84165143790815e-4, 2.43938357328313e-6),
        new("EGM2008", 2190, TideSystem.ZeroTide, -4.84169317366974e-4, 2.43938357328313e-6),
        new("JGM3", 70, TideSystem.TideFree, -4.8416537488647e-4, 2.4392607486563e-6),
        new("JGM3", 70, TideSystem.ZeroTide, -4.84169548456e-4, 2.4392607486563e-6),
    ];

    /// <summary>The model with these fully normalised terms, or null.</summary>
    public static KnownModel? Of(Coefficients terms) =>
        All.FirstOrDefault(model => Math.Abs(terms.C(2, 0) - model.C20) < 1e-14 && Math.Abs(terms.C(2, 2) - model.C22) < 1e-15);
}
