using Apsis.Ingest.Text;

namespace Apsis.Ingest.Gravity;

/// <summary>The keywords of an ICGEM file. Free text may come before them, and a remark after a value.</summary>
internal sealed class IcgemHeader
{
    /// <summary>A line with more words than this, in a file that does not mark where its head begins, may be a sentence.</summary>
    private const int MaxPlainWords = 4;

    private readonly Dictionary<string, string[]> values = new(StringComparer.OrdinalIgnoreCase);
    private bool hasBegun;

    public void Add(Line line)
    {
        if (line.Begins("begin_of_head"))
        {
            values.Clear();
            hasBegun = true;
        }
        else if (line.Text.Split('(')[0].Split([' ', '\t', '=', ':', '"'], StringSplitOptions.RemoveEmptyEntries) is [var key, _, ..] words)
        {
            // A sentence counts only for want of a plain line, and never for the keywords that may be absent.
            if (hasBegun || words.Length <= MaxPlainWords)
            {
                values[key] = words[1..];
            }
            else if (!key.Equals("norm", StringComparison.OrdinalIgnoreCase))
            {
                values.TryAdd(key, words[1..]);
            }
        }
    }

    /// <summary>Gives the model its name and constants, and returns its degree.</summary>
    public int ApplyTo(ModelDraft model)
    {
        string? Optional(string name) => values.GetValueOrDefault(name)?[0];
        string Required(string name) => Optional(name) ?? throw new BadRecordException($"the header has no {name}.");
        string Whole(string name) => Table.Key(string.Concat(values.GetValueOrDefault(name) ?? []));
        model.Name = Optional("modelname") ?? Optional("model_name");
        model.Gm = ModelDraft.ParseGm(Optional("gravity_constant") ?? Required("earth_gravity_constant"), "GM");
        model.Radius = ModelDraft.ParseRadius(Required("radius"), "radius");
        model.IsNormalised = Whole("norm") is not (['u', 'n', ..] or ['n', 'o', 't' or 'n', ..] or ['d', 'e', ..] or "no");
        model.Tides = TideSystems.Named(Whole("tide_system")) ?? TideSystems.Named(Whole("tide_system") + "tide");
        return Field.Integer(Required("max_degree"), "max_degree", 2, Limits.Degree);
    }
}
