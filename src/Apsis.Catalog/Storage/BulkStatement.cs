using System.Globalization;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Apsis.Catalog.Storage;

/// <summary>
/// A statement that is run for many rows, with its <c>?</c> parameters bound in order. It goes straight to SQLite, several times
/// faster than named parameters through ADO.NET.
/// </summary>
internal sealed class BulkStatement : IDisposable
{
    private readonly sqlite3 database;
    private readonly sqlite3_stmt statement;
    private int bound;

    public BulkStatement(CatalogDatabase catalog, string sql)
    {
        database = catalog.Connection.Handle!;
        SqliteException.ThrowExceptionForRC(raw.sqlite3_prepare_v2(database, sql, out statement), database);
    }

    public BulkStatement Text(string? value) =>
        Bound(value is null ? raw.sqlite3_bind_null(statement, ++bound) : raw.sqlite3_bind_text(statement, ++bound, value));

    public BulkStatement Date(DateOnly? value)
    {
        Span<byte> text = stackalloc byte[10];
        return value is { } known && known.TryFormat(text, out _, "O", CultureInfo.InvariantCulture)
            ? Bound(raw.sqlite3_bind_text(statement, ++bound, text))
            : Text(null);
    }

    public BulkStatement Reals(ReadOnlySpan<double?> values)
    {
        foreach (double? value in values)
        {
            Real(value);
        }

        return this;
    }

    public BulkStatement Real(double? value) =>
        Bound(value is { } known ? raw.sqlite3_bind_double(statement, ++bound, known) : raw.sqlite3_bind_null(statement, ++bound));

    public BulkStatement Integer(long? value) =>
        Bound(value is { } known ? raw.sqlite3_bind_int64(statement, ++bound, known) : raw.sqlite3_bind_null(statement, ++bound));

    public BulkStatement Flag(bool value) => Integer(value ? 1 : 0);

    /// <summary>Runs the statement with the values bound since the last run.</summary>
    public void Run()
    {
        bound = 0;
        SqliteException.ThrowExceptionForRC(raw.sqlite3_step(statement), database);
        raw.sqlite3_reset(statement);
    }

    /// <summary>Runs a query with the bound values as far as its next row, whose columns can then be read.</summary>
    public bool Next()
    {
        int code = raw.sqlite3_step(statement);
        SqliteException.ThrowExceptionForRC(code, database);
        return code == raw.SQLITE_ROW;
    }

    public string TextAt(int column) => raw.sqlite3_column_text(statement, column).utf8_to_string();

    public double RealAt(int column) => raw.sqlite3_column_double(statement, column);

    public long IntegerAt(int column) => raw.sqlite3_column_int64(statement, column);

    public bool IsNullAt(int column) => raw.sqlite3_column_type(statement, column) == raw.SQLITE_NULL;

    public DateOnly DateAt(int column)
    {
        ReadOnlySpan<byte> text = raw.sqlite3_column_blob(statement, column);
        return new(Digits(text[..4]), Digits(text[5..7]), Digits(text[8..10]));
    }

    public void Dispose() => statement.Dispose();

    private static int Digits(ReadOnlySpan<byte> text) => int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);

    private BulkStatement Bound(int code)
    {
        SqliteException.ThrowExceptionForRC(code, database);
        return this;
    }
}
