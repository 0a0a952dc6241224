namespace Apsis.Reports.Html;

/// <summary>One of the front page's three questions, answered in a few words, and the section that gives the detail.</summary>
internal sealed record Answer(string Id, string Question, Tone Tone, string Headline, string Detail, Markup Body)
{
    public Markup Card() =>
        Markup.Of(
            $"<a class=\"{Layout.ClassOf(Tone)}\" href=\"#{Id}\"><span>{Question}</span><b>{Headline}</b><small>{Detail}</small></a>\n");

    public Markup Section() => Layout.Section(Id, Question, null, Body);
}
