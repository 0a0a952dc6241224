using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Gravity;

/// <summary>
/// The time-variable terms of an ICGEM model: gfct + trnd·t + Σ (acos·cos 2πt/p + asin·sin 2πt/p), with t in years. In version 1.0,
/// t counts from the date on the gfct row. In 2.0 each row holds for an interval, and t counts from its start.
/// </summary>
internal sealed class IcgemVariations
{
    private const double DaysPerYear = 365.25;

    private readonly List<Part> parts = [];
    private readonly Dictionary<(int N, int M), DateTime> references = [];

    private enum Kind
    {
        Mean,
        Trend,
        Cosine,
        Sine,
    }

    public void Add(Line line, int n, int m, double c, double s)
    {
        string[] words = line.Words;
        Kind kind = words[0].ToUpperInvariant() switch
        {
            "GFCT" => Kind.Mean,
            "TRND" or "DOT" => Kind.Trend,
            "ACOS" => Kind.Cosine,
            "ASIN" => Kind.Sine,
            _ => throw new BadRecordException($"a row begins {Field.Quote(words[0])}, not gfc, gfct, trnd, dot, acos or asin."),
        };
        DateTime[] times = [.. words[5..].Where(IsTime).Select(word => Time(word))];
        double period = kind is Kind.Cosine or Kind.Sine ? Field.Number(words[^1], "the period", 1e-3, 1000) : 1;
        if (kind == Kind.Mean && times.Length > 0)
        {
            references[(n, m)] = times[0];
        }

        if (!references.TryGetValue((n, m), out DateTime reference) || (parts is [{ End: not null }, ..] && times.Length < 2))
        {
            throw new BadRecordException("the row has no date, and no gfct row before it gives one.");
        }

        parts.Add(new(kind, n, m, c, s, times.Length > 1 ? times[0] : reference, times.Length > 1 ? times[1] : null, period, line.Number));
    }

    /// <summary>Adds the terms' values at the user's epoch or, without one, at the latest from which the model counts time.</summary>
    public void Apply(InputFile file, FileContents contents, ModelDraft model)
    {
        if (parts.Count == 0)
        {
            return;
        }

        DateTime epoch = file.Options.Epoch ?? parts.Max(part => part.Start);
        foreach (Part part in parts.Where(part => part.End is null || (part.Start <= epoch && epoch < part.End)).OrderBy(part => part.Kind))
        {
            if (model.Terms.Has(part.N, part.M) == (part.Kind == Kind.Mean))
            {
                throw file.Refusal(
                    part.Line, Invariant($"degree {part.N} and order {part.M} need exactly one gfct row for {epoch:yyyy-MM-dd}."));
            }

            if (part.Kind == Kind.Mean)
            {
                model.Terms.Add(part.N, part.M, part.C, part.S);
                continue;
            }

            double years = (epoch - part.Start).TotalDays / DaysPerYear, phase = Math.Tau * years / part.Period;
            double factor = part.Kind == Kind.Trend ? years : part.Kind == Kind.Cosine ? Math.Cos(phase) : Math.Sin(phase);
            model.Terms.Shift(part.N, part.M, factor * part.C, factor * part.S);
        }

        if (parts.Find(part => !model.Terms.Has(part.N, part.M)) is { } uncovered)
        {
            throw file.Refusal(uncovered.Line, Invariant(
                $"degree {uncovered.N} and order {uncovered.M} have no value for {epoch:yyyy-MM-dd}. Is --epoch outside the model?"));
        }

        model.Epoch = epoch;
        if (file.Options.Epoch is null)
        {
            contents.Notes.Add(Invariant($"the model varies with time, and was evaluated at {epoch:yyyy-MM-dd}. Choose with --epoch."));
        }
    }

    /// <summary>yyyymmdd or yyyymmdd.hhmm, which no sigma looks like.</summary>
    private static bool IsTime(string word) => word.Length is 8 or 13 && word[..8].All(char.IsAsciiDigit);

    /// <summary>A published time has minute 60.</summary>
    private static DateTime Time(ReadOnlySpan<char> word)
    {
        int minutes = word.Length == 8 ? 0
            : 60 * Field.Integer(word[9..11], "the hour", 0, 24) + Field.Integer(word[11..], "the minute", 0, 60);
        return Field.Date(word[..4], word[4..6], word[6..8]).ToDateTime(TimeOnly.MinValue).AddMinutes(minutes);
    }

    private sealed record Part(Kind Kind, int N, int M, double C, double S, DateTime Start, DateTime? End, double Period, int Line);
}
