using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>Orbit mean-elements messages as CSV, from CelesTrak or Space-Track.</summary>
internal sealed class OmmCsvFormat : IFileFormat
{
    private static readonly string[] Required = ["NORAD_CAT_ID", "EPOCH", "MEAN_MOTION"];

    public string Name => "OMM CSV";

    public bool Recognises(InputFile file) => Table.Find(file, Required) is not null;

    public void Read(InputFile file, FileContents contents) =>
        Table.Find(file, Required)!
            .ReadPublishedRows(contents, rowsToTrust: 100, row => contents.ElementSets.Add(ElementSets.FromOmm(row, contents.Notes)));
}
