using System.Text.RegularExpressions;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace Apsis.Ingest.Orbits;

/// <summary>
/// A launch provider's states at separation, as SpaceX's rideshares deliver them: a header and a list of deployments, in YAML or JSON.
/// A deployment is read like a row of a satellites CSV, with the frame and the unit in each vector's name, as in <c>r_ecef_m</c>.
/// </summary>
internal sealed partial class DeploymentsYamlFormat : IFileFormat
{
    public string Name => "launch provider's YAML";

    public bool Recognises(InputFile file) => file.Head.Any(line => Deployments().IsMatch(line.Text));

    public void Read(InputFile file, FileContents contents)
    {
        contents.Issued = file.Saved;
        foreach (YamlMappingNode document in Parse(file).Select(document => document.RootNode).OfType<YamlMappingNode>())
        {
            DateTime? created = Child(Child(document, "header"), "generation_date") is YamlScalarNode { Value: { } issued }
                ? ElementSets.Created(new Entry(new() { ["CREATION_DATE"] = issued }))
                : null;
            foreach (YamlNode deployment in Child(document, "deployments") as YamlSequenceNode ?? [])
            {
                var place = new Line((int)deployment.Start.Line, (Child(deployment, "name") as YamlScalarNode)?.Value ?? "", false);
                file.ReadRecord(contents, place, _ => Add(Satellite(deployment, contents) with { Created = created }, contents));
            }
        }
    }

    private static void Add(TypedSatellite satellite, FileContents contents) => contents.TypedSatellites.Add(
        contents.TypedSatellites.Any(other => other.Id == satellite.Id)
            ? throw new BadRecordException($"the file already has a deployment of {Field.Quote(satellite.Id)}.")
            : satellite);

    private static TypedSatellite Satellite(YamlNode deployment, FileContents contents)
    {
        var cells = new Dictionary<string, string>();
        foreach ((YamlNode key, YamlNode value) in (deployment as YamlMappingNode)?.Children.ToArray() ?? [])
        {
            // The mean elements beside the state are by the provider's own theory.
            if (key is YamlScalarNode { Value: { } name } && !name.StartsWith("mean_", StringComparison.OrdinalIgnoreCase))
            {
                Cells(name, value).ForEach(cell => cells[cell.Name] = cell.Text);
            }
        }

        var (entry, headings) = (new Entry(cells), new Headings(cells.Keys));
        if (!TypedStates.Columns.All(headings.Has))
        {
            throw new BadRecordException(
                "the deployment has no position and velocity, such as r_ecef_m and v_ecef_m_per_s of three numbers.");
        }

        TypedSatellite satellite = TypedSatellites.Read(headings.Translate(entry), contents.Notes);
        new OtherColumns(headings, [entry]).RequireDragUnderstood(entry, satellite.Properties);
        return satellite;
    }

    /// <summary>A value as cells of a table: <c>r_ecef_m: [1, 2, 3]</c> gives rx_ecef_m, ry_ecef_m and rz_ecef_m.</summary>
    private static List<(string Name, string Text)> Cells(string name, YamlNode value) => (value, Vector().Match(name)) switch
    {
        (YamlScalarNode scalar, _) => [(name, scalar.Value is null or "~" ? "" : scalar.Value.Trim())],
        (YamlSequenceNode { Children.Count: 3 } vector, { Success: true } match) =>
        [
            .. vector.Children.Zip("xyz", (item, axis) =>
                ($"{(name[0] is 'v' or 'V' ? 'v' : 'r')}{axis}{match.Groups["rest"].Value}", (item as YamlScalarNode)?.Value ?? "")),
        ],
        _ => [],
    };

    private static YamlNode? Child(YamlNode? parent, string key) => (parent as YamlMappingNode)?.Children
        .FirstOrDefault(pair => key.Equals((pair.Key as YamlScalarNode)?.Value, StringComparison.OrdinalIgnoreCase)).Value;

    private static YamlStream Parse(InputFile file)
    {
        var stream = new YamlStream();
        try
        {
            RequireFlat(file);
            using TextReader text = OpenText(file);
            stream.Load(text);
            return stream;
        }
        catch (Exception broken) when (broken is YamlException or InvalidOperationException or ArgumentException)
        {
            int line = (int)Math.Clamp((broken as YamlException)?.Start.Line ?? 1, 1, int.MaxValue);
            throw file.Refusal(line, "the YAML is cut short or not well formed here.");
        }
    }

    /// <summary>The library's loader recurses without a limit, and aliases can multiply a small text without end.</summary>
    private static void RequireFlat(InputFile file)
    {
        using TextReader text = OpenText(file);
        var parser = new Parser(text);
        for (int depth = 0; parser.MoveNext();)
        {
            depth += parser.Current!.NestingIncrease;
            if (depth > Limits.Nesting || parser.Current is YamlDotNet.Core.Events.AnchorAlias)
            {
                throw file.Refusal((int)parser.Current.Start.Line, FormattableString.Invariant(
                    $"the YAML has an alias, or is nested more than {Limits.Nesting} deep, which is not read."));
            }
        }
    }

    /// <summary>The text without what a paste adds, and with every line at its own number.</summary>
    private static StringReader OpenText(InputFile file)
    {
        var text = new System.Text.StringBuilder();
        int number = 1;
        foreach (Line line in file.Lines())
        {
            text.Append('\n', line.Number - number).Append(line.Text);
            number = line.Number;
        }

        return new(text.ToString());
    }

    [GeneratedRegex("""(^|[{,])\s*"?deployments"?\s*:""", RegexOptions.IgnoreCase)]
    private static partial Regex Deployments();

    [GeneratedRegex("^(r|v|pos|vel|position|velocity)(?<rest>_.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Vector();

    private sealed class Entry(Dictionary<string, string> cells) : NamedFields
    {
        public override string Text(string name) => cells.GetValueOrDefault(name, "");
    }
}
