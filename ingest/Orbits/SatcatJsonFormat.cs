using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>The satellite catalogue as JSON, from Space-Track or CelesTrak, bare or wrapped as the <c>data</c> of an object.</summary>
internal sealed class SatcatJsonFormat : IFileFormat
{
    public string Name => "SATCAT JSON";

    public bool Recognises(InputFile file) => JsonRecords.HasKey(file, "NORAD_CAT_ID") && (IsSpaceTrack(file) || IsCelestrak(file));

    public void Read(InputFile file, FileContents contents)
    {
        (contents.Source, string decay, string launch) =
            IsSpaceTrack(file) ? ("space-track", "DECAY", "LAUNCH") : ("celestrak", "DECAY_DATE", "LAUNCH_DATE");
        contents.Issued = file.Options.Issued;
        JsonRecords.ReadObjects(file, contents, record =>
        {
            foreach (var item in JsonRecords.Items(record, "data") ?? [record])
            {
                SatcatFormat.Add(contents, JsonRecords.Fields(item), "NORAD_CAT_ID", decay, launch);
            }
        });
    }

    private static bool IsSpaceTrack(InputFile file) => JsonRecords.HasKey(file, "DECAY");

    private static bool IsCelestrak(InputFile file) => JsonRecords.HasKey(file, "DECAY_DATE");
}
