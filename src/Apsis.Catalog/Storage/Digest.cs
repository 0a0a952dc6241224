namespace Apsis.Catalog.Storage;

/// <summary>
/// A 64-bit fingerprint of a record's values, by which a record that was published before is recognised. Catalogs hold these numbers,
/// so the function must never change.
/// </summary>
internal readonly record struct Digest(long Value)
{
    public static Digest Of(params ReadOnlySpan<double?> values) => default(Digest).And(values);

    public Digest And(string? text) => (text ?? "").Aggregate(And((double?)text?.Length), (digest, letter) => digest.And((double)letter));

    public Digest And(params ReadOnlySpan<double?> values)
    {
        ulong state = (ulong)Value;
        foreach (double? value in values)
        {
            // The mixing function of SplitMix64 (Steele, Lea and Flood 2014). Adding zero makes −0 and 0 the same.
            state = (state ^ (value is { } known ? BitConverter.DoubleToUInt64Bits(known + 0.0) : ulong.MaxValue)) + 0x9E3779B97F4A7C15;
            state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
            state = (state ^ (state >> 27)) * 0x94D049BB133111EB;
            state ^= state >> 31;
        }

        return new((long)state);
    }
}
