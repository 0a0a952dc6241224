using System.Globalization;
using System.Text;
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
    private readonly Binding[] held;
    private readonly string?[] texts;
    private int bound;

    public BulkStatement(CatalogDatabase catalog, string sql)
    {
        database = catalog.Connection.Handle!;
        SqliteException.ThrowExceptionForRC(raw.sqlite3_prepare_v2(database, sql, out statement), database);
        held = new Binding[raw.sqlite3_bind_parameter_count(statement)];
        texts = new string?[raw.sqlite3_column_count(statement)];
    }

    public bool HasRun { get; private set; }

    /// <summary>The rows that the last <see cref="Run"/> inserted, changed or deleted.</summary>
    public int RowsChanged => raw.sqlite3_changes(database);

    /// <summary>An INSERT that ends with its list of columns. It gets a parameter for each.</summary>
    public static BulkStatement Insert(CatalogDatabase catalog, string sql) => new(catalog, $"{sql} VALUES ({ParametersFor(sql)})");

    /// <summary>A question mark for each name in a list.</summary>
    public static string ParametersFor(string columns) => string.Join(", ", columns.Split(',').Select(_ => "?"));

    public BulkStatement Text(string? value) => value is null ? Null()
        : IsHeld(new(value, 0)) ? this
        : Bound(raw.sqlite3_bind_text(statement, bound, value));

    public BulkStatement Date(DateOnly? value)
    {
        if (value is not { } day)
        {
            return Null();
        }

        Span<byte> text = stackalloc byte[10];
        day.TryFormat(text, out _, "O", CultureInfo.InvariantCulture);
        return IsHeld(new(typeof(DateOnly), day.DayNumber)) ? this : Bound(raw.sqlite3_bind_text(statement, bound, text));
    }

    public BulkStatement Reals(ReadOnlySpan<double?> values)
    {
        foreach (double? value in values)
        {
            Real(value);
        }

        return this;
    }

    public BulkStatement Real(double? value) => value is not { } known ? Null()
        : IsHeld(new(typeof(double), BitConverter.DoubleToInt64Bits(known))) ? this
        : Bound(raw.sqlite3_bind_double(statement, bound, known));

    public BulkStatement Integer(long? value) => value is not { } known ? Null()
        : IsHeld(new(typeof(long), known)) ? this
        : Bound(raw.sqlite3_bind_int64(statement, bound, known));

    public BulkStatement Flag(bool value) => Integer(value ? 1 : 0);

    /// <summary>Runs the statement with the values bound since the last run.</summary>
    public void Run()
    {
        HasRun = true;
        First(_ => true);
    }

    /// <summary>Runs a query with the bound values, and reads its first row. Without one it gives the default.</summary>
    public T? First<T>(Func<BulkStatement, T> read)
    {
        try
        {
            return Next() ? read(this) : default;
        }
        finally
        {
            Reset();
        }
    }

    /// <summary>Runs a query with the bound values, and reads every row.</summary>
    public List<T> All<T>(Func<BulkStatement, T> read)
    {
        try
        {
            var rows = new List<T>();
            while (Next())
            {
                rows.Add(read(this));
            }

            return rows;
        }
        finally
        {
            Reset();
        }
    }

    /// <summary>Runs a query with the bound values as far as its next row, whose columns can then be read.</summary>
    public bool Next()
    {
        int code = raw.sqlite3_step(statement);
        SqliteException.ThrowExceptionForRC(code, database);
        return code == raw.SQLITE_ROW;
    }

    /// <summary>A column's text. The same text as in the row before is the same string.</summary>
    public string TextAt(int column)
    {
        ReadOnlySpan<byte> text = raw.sqlite3_column_blob(statement, column);
        return texts[column] is { } before && Ascii.Equals(text, before) ? before : texts[column] = Encoding.UTF8.GetString(text);
    }

    public string? TextOrNullAt(int column) => IsNullAt(column) ? null : TextAt(column);

    public double RealAt(int column) => raw.sqlite3_column_double(statement, column);

    public long IntegerAt(int column) => raw.sqlite3_column_int64(statement, column);

    public bool IsNullAt(int column) => raw.sqlite3_column_type(statement, column) == raw.SQLITE_NULL;

    public DateOnly DateAt(int column)
    {
        ReadOnlySpan<byte> text = raw.sqlite3_column_blob(statement, column);
        return new(Digits(text[..4]), Digits(text[5..7]), Digits(text[8..10]));
    }

    /// <summary>A time as <see cref="SqlText"/> spells it, to the second or to the microsecond.</summary>
    public DateTime TimeAt(int column)
    {
        ReadOnlySpan<byte> text = raw.sqlite3_column_blob(statement, column);
        if (text[17] == '6')
        {
            return SqlText.ToTime(TextAt(column));
        }

        int microseconds = text[19] == '.' ? Digits(text[20..26]) : 0;
        return new DateTime(
            Digits(text[..4]), Digits(text[5..7]), Digits(text[8..10]), Digits(text[11..13]), Digits(text[14..16]), Digits(text[17..19]),
            DateTimeKind.Utc).AddTicks(microseconds * TimeSpan.TicksPerMicrosecond);
    }

    public void Dispose() => statement.Dispose();

    private static int Digits(ReadOnlySpan<byte> text) => int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);

    private void Reset()
    {
        bound = 0;
        raw.sqlite3_reset(statement);
    }

    private BulkStatement Null() => IsHeld(default) ? this : Bound(raw.sqlite3_bind_null(statement, bound));

    /// <summary>Moves on to the next parameter, and tells whether it has this value already: SQLite keeps it from row to row.</summary>
    private bool IsHeld(Binding value)
    {
        ref Binding last = ref held[bound++];
        bool same = last.Bits == value.Bits && ReferenceEquals(last.TextOrType, value.TextOrType);
        last = value;
        return same;
    }

    private BulkStatement Bound(int code)
    {
        SqliteException.ThrowExceptionForRC(code, database);
        return this;
    }

    /// <summary>A bound value: a text, or a type and its bits. The default is NULL.</summary>
    private readonly record struct Binding(object? TextOrType, long Bits);
}
