using System.Collections.ObjectModel;
using System.IO.Compression;

namespace Apsis.Ingest.Text;

/// <summary>Finds the members of a zip archive. Nothing is written to disk, so their names are only labels.</summary>
internal static class Archive
{
    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(CrcOfByte)];

    public static bool IsZip(ByteSource source) => source.BeginsWith("PK\x03\x04"u8) || source.BeginsWith("PK\x05\x06"u8);

    /// <summary>Whether an archive has a folder of this name at its top. If so, the whole archive is proved sound.</summary>
    public static bool HasFolder(ByteSource source, string folder) => Open(source, entries =>
    {
        bool has = entries.Any(entry => entry.FullName.StartsWith(folder, StringComparison.Ordinal));
        if (has)
        {
            Check(source, entries);
        }

        return has;
    });

    /// <summary>
    /// The members in the order of their names, without folders and hidden files. The whole archive is proved sound first.
    /// </summary>
    public static IReadOnlyList<ByteSource> Members(ByteSource source) => Open(source, entries =>
    {
        if (entries.Any(entry => entry.FullName is "[Content_Types].xml" or "mimetype"))
        {
            throw new UnknownFormatException(source.Name, null, "this is a spreadsheet or a document. Save its table as CSV or .xlsx.");
        }

        Check(source, entries);
        ByteSource[] members =
        [
            .. entries.Where(entry => entry.Name is [not '.', ..]).OrderBy(entry => entry.FullName, StringComparer.Ordinal)
                .Select(entry => new ByteSource($"{source.Name}/{entry.FullName}", entry.Open, entry.Length, source.Saved)),
        ];
        return members.Length > 0 ? members : throw new InputException(source.Name, null, "the archive is empty.");
    });

    private static T Open<T>(ByteSource source, Func<ReadOnlyCollection<ZipArchiveEntry>, T> read)
    {
        if (source.Size > Limits.HeldBytes)
        {
            throw ByteSource.TooLarge(source.Name, Limits.HeldBytes);
        }

        try
        {
            // An archive over an array holds nothing that needs closing.
            return read(new ZipArchive(new MemoryStream(ByteSource.Hold(source.Name, source.Open()))).Entries);
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw new InputException(source.Name, null, "the zip archive is damaged or cut short. Fetch it again.");
        }
    }

    private static void Check(ByteSource source, ReadOnlyCollection<ZipArchiveEntry> entries)
    {
        if (entries.Count > Limits.ArchiveMembers)
        {
            throw new InputException(
                source.Name, null, FormattableString.Invariant($"the archive has over {Limits.ArchiveMembers} files."));
        }

        if (entries.Sum(entry => Math.Abs((double)entry.Length)) > ByteSource.MaxUnpacked(source.Size))
        {
            throw ByteSource.UnpacksTooFar(source.Name, source.Size);
        }

        if (entries.Any(entry => entry.IsEncrypted))
        {
            throw new InputException(source.Name, null, "the archive needs a password. Unpack it first.");
        }

        // The framework does not compare a member with its checksum, and a changed digit would read as well as the right one.
        if (entries.Any(entry => Crc(entry) != entry.Crc32))
        {
            throw new InvalidDataException();
        }
    }

    private static uint Crc(ZipArchiveEntry entry)
    {
        using var stream = new BoundedStream(entry.Open(), entry.Length, () => new InvalidDataException());
        Span<byte> buffer = stackalloc byte[8192];
        uint crc = uint.MaxValue;
        for (int length; (length = stream.Read(buffer)) > 0;)
        {
            foreach (byte next in buffer[..length])
            {
                crc = CrcTable[(byte)(crc ^ next)] ^ (crc >> 8);
            }
        }

        return ~crc;
    }

    private static uint CrcOfByte(int value) =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ (crc % 2 == 1 ? 0xEDB88320 : 0));
}
