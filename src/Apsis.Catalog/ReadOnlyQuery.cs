using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Apsis.Catalog;

/// <summary>Runs a user's SQL, or ours for display. No statement can change the catalog or write any other file.</summary>
internal static class ReadOnlyQuery
{
    private static readonly HashSet<string> DescribingPragmas = new(StringComparer.OrdinalIgnoreCase)
    {
        "table_info", "table_xinfo", "table_list", "index_list", "index_info", "index_xinfo", "foreign_key_list", "foreign_key_check",
        "integrity_check", "quick_check",
    };

    private static readonly HashSet<string> SettingsToRead = new(StringComparer.OrdinalIgnoreCase)
    {
        "user_version", "application_id", "journal_mode", "foreign_keys", "page_count", "page_size", "freelist_count", "function_list",
    };

    /// <summary>Runs one statement and hands its rows to <paramref name="use"/>. Parameters are <c>?1</c>, <c>?2</c> and so on.</summary>
    public static void Run(CatalogDatabase catalog, string sql, Action<Rows> use, params object[] parameters) =>
        Run(catalog, sql, use, parameters, default);

    /// <summary>The same, for a statement that may run long.</summary>
    public static void Run(CatalogDatabase catalog, string sql, Action<Rows> use, object[] parameters, CancellationToken stop)
    {
        sqlite3 database = catalog.Connection.Handle!;
        using CancellationTokenRegistration interruption = stop.Register(() => raw.sqlite3_interrupt(database));
        raw.sqlite3_set_authorizer(database, (strdelegate_authorizer)Authorise, null);
        try
        {
            RequireOneReadingStatement(database, sql, parameters.Length);
            using SqliteCommand command = catalog.Connection.CreateCommand();
            command.CommandText = sql;
            command.Parameters.AddRange(parameters.Select((value, index) => new SqliteParameter($"?{index + 1}", value)));
            using SqliteDataReader reader = command.ExecuteReader();
            use(new([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)], Read(reader)));
        }
        catch (SqliteException failure)
        {
            stop.ThrowIfCancellationRequested();
            throw failure.SqliteErrorCode switch
            {
                raw.SQLITE_AUTH => Refusal(),
                raw.SQLITE_NOMEM or raw.SQLITE_TOOBIG => QueryLimits.Exceeded(),
                _ => new ApsisException($"The query failed. {failure.Message}"),
            };
        }
        finally
        {
            raw.sqlite3_set_authorizer(database, (strdelegate_authorizer?)null, null);
        }
    }

    private static ApsisException Refusal() => new("The query was refused: 'apsis query' only reads. Use SELECT.");

    private static void RequireOneReadingStatement(sqlite3 database, string sql, int parameters)
    {
        SqliteException.ThrowExceptionForRC(raw.sqlite3_prepare_v2(database, sql, out sqlite3_stmt first, out string rest), database);
        using (first)
        {
            if (first.IsInvalid)
            {
                throw new ApsisException("The query is empty. Try: SELECT * FROM lifetime_latest");
            }

            if (raw.sqlite3_stmt_readonly(first) == 0 && !sql.TrimStart().StartsWith("pragma", StringComparison.OrdinalIgnoreCase))
            {
                throw Refusal();
            }

            if (raw.sqlite3_bind_parameter_count(first) > parameters && parameters == 0)
            {
                string name = raw.sqlite3_bind_parameter_name(first, 1).utf8_to_string() ?? "?";
                throw new ApsisException(
                    $"The query has the parameter {name}, and there is no way to give it a value. Write the value itself.");
            }
        }

        int code = raw.sqlite3_prepare_v2(database, rest, out sqlite3_stmt second);
        using (second)
        {
            if (code != raw.SQLITE_OK || !second.IsInvalid)
            {
                throw new ApsisException("The query was refused: 'apsis query' runs one statement at a time, and only reads.");
            }
        }
    }

    // SQLite reports an update of its own schema table when it sets up a table-valued function such as json_each; nothing is written.
    private static int Authorise(object state, int action, string first, string second, string database, string trigger) => action switch
    {
        raw.SQLITE_SELECT or raw.SQLITE_READ or raw.SQLITE_FUNCTION or raw.SQLITE_RECURSIVE => raw.SQLITE_OK,
        raw.SQLITE_UPDATE when first == "sqlite_master" => raw.SQLITE_IGNORE,
        raw.SQLITE_PRAGMA when DescribingPragmas.Contains(first) || (SettingsToRead.Contains(first) && second is null) => raw.SQLITE_OK,
        _ => raw.SQLITE_DENY,
    };

    private static IEnumerable<IReadOnlyList<object?>> Read(SqliteDataReader reader)
    {
        while (reader.Read())
        {
            var row = new object?[reader.FieldCount];
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = reader.IsDBNull(column) ? null : reader.GetValue(column);
            }

            yield return row;
        }
    }
}
