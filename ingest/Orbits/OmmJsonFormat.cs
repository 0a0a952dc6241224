using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>Orbit mean-elements messages as JSON, from CelesTrak or Space-Track.</summary>
internal sealed class OmmJsonFormat : IFileFormat
{
    public string Name => "OMM JSON";

    public bool Recognises(InputFile file) => JsonRecords.HasKey(file, "MEAN_MOTION");

    public void Read(InputFile file, FileContents contents) =>
        JsonRecords.Read(file, contents, omm => contents.ElementSets.Add(ElementSets.FromOmm(omm, contents.Notes)));
}
