using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest;

/// <summary>One file format. A new one is a class like this and a line in <see cref="Formats"/>.</summary>
internal interface IFileFormat
{
    /// <summary>What the catalog and the messages call it.</summary>
    string Name { get; }

    /// <summary>Whether a file is in this format, judged by its first lines.</summary>
    bool Recognises(InputFile file);

    /// <summary>Adds the file's records to <paramref name="contents"/>, or throws an <see cref="InputException"/>.</summary>
    void Read(InputFile file, FileContents contents);
}
