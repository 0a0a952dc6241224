using Apsis.Analysis.Forecasting;
using Apsis.Dynamics.Atmosphere;

namespace Apsis.Pipeline.Requests;

/// <summary>
/// What is known of an agency tool's conventions, from published runs and CNES's documents: the value of <c>--like</c>. Begin a request
/// with its <see cref="Model"/>, and change what you need.
/// </summary>
public sealed class ToolPreset
{
    private readonly AtmosphereModel atmosphere;
    private readonly string remarks;

    private ToolPreset(string name, AtmosphereModel atmosphere, string remarks)
    {
        Name = name;
        this.atmosphere = atmosphere;
        this.remarks = remarks;
    }

    /// <summary>NASA's Debris Assessment Software.</summary>
    public static ToolPreset Das { get; } = new(
        "das", Atmospheres.Jacchia77Fast,
        "That DAS uses Jacchia 1977 and Cd 2.2 is unconfirmed, and its re-entry height is unknown. It has a solar table of its own, which "
        + "Apsis lacks, so short lives can differ widely.");

    /// <summary>OSCAR, of ESA's DRAMA.</summary>
    public static ToolPreset Oscar { get; } = new(
        "oscar", Atmospheres.Nrlmsise00,
        "OSCAR's re-entry height is unconfirmed. It prints lifetimes with a 5% margin, which these leave out. To use ESA's solar "
        + "prediction, ingest it and name it with --solar.");

    /// <summary>CNES's STELA.</summary>
    public static ToolPreset Stela { get; } = new(
        "stela", Atmospheres.Nrlmsise00,
        "That STELA defaults to its table of Cd is unconfirmed. Its runs are set to stop at 80 km, but agree with ours to 120 km. For its "
        + "equivalent constant activity, add --solar cnes.")
    {
        HasCdByHeight = true,
    };

    /// <summary>Every preset.</summary>
    public static IReadOnlyList<ToolPreset> All { get; } = [Das, Oscar, Stela];

    /// <summary>As it is typed after <c>--like</c>.</summary>
    public string Name { get; }

    /// <summary>The tool's models, by the plain convention.</summary>
    public ModelOptions Model => new() { Like = this, Atmosphere = atmosphere, DensityCorrection = DensityCorrection.Off };

    /// <summary>Whether a body without a stated Cd gets one that grows with height.</summary>
    internal bool HasCdByHeight { get; private init; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>What it sets, and what a reader who compares results must know, as lines.</summary>
    internal IEnumerable<string> Describe(ModelOptions used)
    {
        string cd = HasCdByHeight ? "Cd by height from STELA's table" : "Cd 2.2";
        yield return $"--like {Name} sets --atmosphere {atmosphere.Name} --density-correction off, re-entry at 120 km, "
            + $"and for a stated mass and area {cd} and Cr 1.3. What you state yourself wins.";
        yield return $"{remarks} The Sun is --solar {used.Solar.Name}. The tool takes heights as mean elements: see --elements.";
    }
}
