using System.Security.Cryptography;
using System.Text;

namespace Apsis.Reports.Html;

/// <summary>Which satellites have a page of their own, and what its file is called.</summary>
internal sealed class DetailPages(IEnumerable<string> ids)
{
    public const string Folder = "satellites";

    public IReadOnlySet<string> Ids { get; } = ids.ToHashSet();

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

    public string? Address(string id) => Ids.Contains(id) ? $"{Folder}/{FileName(id)}" : null;

    /// <summary>The satellite's name, else its id, as a link if it has a page.</summary>
    public Markup Link(string id, string? name) =>
        Address(id) is { } address ? Markup.Of($"<a href=\"{address}\">{name ?? id}</a>") : Markup.Of($"{name ?? id}");
}
