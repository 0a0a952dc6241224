namespace Apsis.Dynamics.Gravity;

/// <summary>How much of the permanent tide a field's C(2,0) holds (IERS Conventions 2010, section 1.1).</summary>
internal enum TideSystem
{
    /// <summary>None of it.</summary>
    TideFree,

    /// <summary>The Earth's lasting deformation.</summary>
    ZeroTide,

    /// <summary>That, and the lasting part of the Sun's and the Moon's own potential.</summary>
    MeanTide,
}
