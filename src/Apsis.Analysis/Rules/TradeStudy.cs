namespace Apsis.Analysis.Rules;

/// <summary>The cases of a sweep.</summary>
/// <param name="Names">The one or two numbers that were swept.</param>
/// <param name="Cases">Each case, with its values of them.</param>
/// <param name="Rules">The rules that are worth showing.</param>
/// <param name="HorizonYears">How far the cases were followed.</param>
internal sealed record TradeStudy(
    IReadOnlyList<string> Names, IReadOnlyList<(double[] Values, TradePoint Point)> Cases, IReadOnlyList<DisposalRule> Rules,
    double HorizonYears);
