using System.IO.Compression;
using System.Security.Cryptography;

namespace Apsis.Ingest.Text;

/// <summary>Bytes that can be read any number of times: a file, what came through a pipe, or a member of an archive.</summary>
/// <param name="Name">The path as the user gave it, for messages.</param>
/// <param name="Open">Opens the bytes at their start.</param>
/// <param name="Size">Their number.</param>
/// <param name="Saved">When they were last written, in UTC.</param>
internal sealed record ByteSource(string Name, Func<Stream> Open, long Size, DateTime Saved)
{
    public static ByteSource Of(string name, byte[] bytes, DateTime saved) =>
        new(name, () => new MemoryStream(bytes, writable: false), bytes.Length, saved);

    public static ByteSource OfPath(string path)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            DateTime saved = File.GetLastWriteTimeUtc(stream.SafeFileHandle);
            if (!stream.CanSeek || stream.Length == 0)
            {
                return Of(path, Hold(path, stream), saved);
            }

            return stream.Length <= Limits.FileBytes
                ? new(path, () => File.OpenRead(path), stream.Length, saved)
                : throw TooLarge(path, Limits.FileBytes);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw Directory.Exists(path) ? new InputException(path, null, "this is a folder; name a file.")
                : File.Exists(path) ? Unreadable(path, failure)
                : new InputException(path, null, "there is no such file.");
        }
    }

    public static InputException Unreadable(string name, Exception failure) =>
        new(name, null, $"the file cannot be read ({failure.Message.TrimEnd('.')}).");

    public static InputException TooLarge(string name, long limit) =>
        new(name, null, $"the file is larger than {Limits.InMegabytes(limit)}, the limit for its kind. Split it.");

    /// <summary>All of a stream, which is then closed, within the limit on what is held in memory.</summary>
    public static byte[] Hold(string name, Stream stream)
    {
        using var bounded = new BoundedStream(stream, Limits.HeldBytes, () => TooLarge(name, Limits.HeldBytes));
        using var copy = new MemoryStream();
        bounded.CopyTo(copy);
        return copy.ToArray();
    }

    /// <summary>The most bytes that so many packed ones may unpack to.</summary>
    public static long MaxUnpacked(long packed) => Math.Clamp(packed * Limits.PackingRatio, Limits.HarmlessBytes, Limits.FileBytes);

    public static InputException UnpacksTooFar(string name, long packed) => new(name, null, FormattableString.Invariant(
        $"it unpacks to more than {Limits.InMegabytes(MaxUnpacked(packed))}, the limit for a file of {packed} bytes."));

    public string Sha256()
    {
        using Stream stream = Open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    public bool BeginsWith(ReadOnlySpan<byte> signature)
    {
        using Stream stream = Open();
        Span<byte> start = stackalloc byte[signature.Length];
        return stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) == start.Length && start.SequenceEqual(signature);
    }

    /// <summary>The same bytes without their layers of gzip, if they have any. The size stays the packed one.</summary>
    public ByteSource Unpacked()
    {
        ByteSource source = this;
        for (int layers = 0; source.BeginsWith([0x1F, 0x8B]); layers++)
        {
            if (layers == Limits.GzipLayers)
            {
                throw new InputException(
                    Name, null, FormattableString.Invariant($"it is packed more than {layers} times over. Unpack it."));
            }

            Func<Stream> packed = source.Open;
            source = this with
            {
                Open = () => new BoundedStream(
                    new GZipStream(packed(), CompressionMode.Decompress), MaxUnpacked(Size), () => UnpacksTooFar(Name, Size)),
            };
        }

        return source;
    }
}
