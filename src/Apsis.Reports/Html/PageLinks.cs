using System.Security.Cryptography;
using System.Text;

namespace Apsis.Reports.Html;

/// <summary>The addresses of the pages: files in a folder, for some satellites, or a live site's, for all.</summary>
internal sealed class PageLinks
{
    public const string Folder = "satellites";

    private readonly IReadOnlySet<string>? written;

    private PageLinks(IReadOnlySet<string>? written) => this.written = written;

    public static PageLinks Live { get; } = new(null);

    public bool IsLive => written is null;

    /// <summary>The front page, from a satellite's.</summary>
    public string Home => IsLive ? "/" : "../index.html";

    public static PageLinks ToFiles(IReadOnlySet<string> ids) => new(ids);

    /// <summary>
    /// An id is any text, so only a number is its own file name. Any other keeps its plain letters and gains a digest: it cannot leave
    /// the folder, name a device, or meet another id on a file system that ignores case.
    /// </summary>
    public static string FileName(string id)
    {
        if (id.Length <= 20 && id.All(char.IsAsciiDigit))
        {
            return id + ".html";
        }

        string letters = string.Concat(id.Where(char.IsAsciiLetterOrDigit).Take(30));
        string digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(id)))[..12];
        return $"{letters}-{digest}.html";
    }

    /// <summary>A satellite's page, from the front page.</summary>
    public string? Address(string id) => written is null
        ? $"/{Folder}/{Uri.EscapeDataString(id)}"
        : written.Contains(id) ? $"{Folder}/{FileName(id)}" : null;

    /// <summary>The satellite's name, else its id, as a link if it has a page.</summary>
    public Markup Link(string id, string? name) =>
        Address(id) is { } address ? Markup.Of($"<a href=\"{address}\">{name ?? id}</a>") : Markup.Of($"{name ?? id}");

    /// <summary>The same, with the id beside a name.</summary>
    public Markup LinkWithId(string id, string? name) =>
        name is null || name == id ? Link(id, name) : Markup.Of($"{Link(id, name)} <small>{id}</small>");
}
