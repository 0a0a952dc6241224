using System.Net;

namespace Apsis.Pipeline;

/// <summary>What a <see cref="ReportSite"/> answers to one request.</summary>
public sealed class SiteReply
{
    private readonly Action<TextWriter> write;

    internal SiteReply(string mediaType, Action<TextWriter> write) => (MediaType, this.write) = (mediaType, write);

    internal SiteReply(string mediaType, string text)
        : this(mediaType, output => output.Write(text))
    {
    }

    /// <summary>The HTTP status.</summary>
    public HttpStatusCode Status { get; internal init; } = HttpStatusCode.OK;

    /// <summary>Such as <c>text/html</c>.</summary>
    public string MediaType { get; }

    /// <summary>Writes the body. A table is read from the catalog as it is written.</summary>
    public void Write(TextWriter output) => write(output);
}
