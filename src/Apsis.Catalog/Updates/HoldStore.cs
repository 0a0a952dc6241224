using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Updates;

/// <summary>Why something is not asked: until a time and, with <paramref name="NeedsPerson"/>, until someone lifts it.</summary>
internal sealed record Hold(DateTime Until, bool NeedsPerson, string Reason);

/// <summary>Reads and writes the table <c>service_holds</c>. Call it inside a transaction.</summary>
internal static class HoldStore
{
    /// <summary>The hold that is in force. One that a wrong clock dated in the future begins now instead.</summary>
    public static Hold? Find(CatalogDatabase catalog, string scope, DateTime now)
    {
        var row = catalog.Connection.QuerySingleOrDefault<(string? Since, string Until, bool NeedsPerson, string Reason)>(
            "SELECT since_utc, until_utc, needs_person, reason FROM service_holds WHERE scope = @scope", new { scope });
        if (row.Since is null)
        {
            return null;
        }

        DateTime since = SqlText.ToTime(row.Since);
        var hold = new Hold(SqlText.ToTime(row.Until), row.NeedsPerson, row.Reason);
        if (since > now + DownloadStore.MaxClockSkew)
        {
            hold = hold with { Until = now + (hold.Until - since) };
            Put(catalog, scope, hold, now);
        }

        return hold.NeedsPerson || hold.Until > now ? hold : null;
    }

    public static void Put(CatalogDatabase catalog, string scope, Hold hold, DateTime now) => catalog.Connection.Execute(
        """
        INSERT OR REPLACE INTO service_holds (scope, since_utc, until_utc, needs_person, reason)
        VALUES (@scope, @since, @until, @NeedsPerson, @Reason)
        """,
        new { scope, since = SqlText.Seconds(now), until = SqlText.Seconds(hold.Until), hold.NeedsPerson, hold.Reason });

    /// <summary>Notes that a person has looked. Each hold still lasts its time.</summary>
    public static void Lift(CatalogDatabase catalog) => catalog.Connection.Execute("UPDATE service_holds SET needs_person = 0");
}
