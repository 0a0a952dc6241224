using System.Globalization;
using System.Text.Json;
using Apsis.Reports.Tables;
using CsCheck;

namespace Apsis.Reports.Tests;

public class RowWriterTests
{
    [Theory]
    [InlineData("=1+2", "'=1+2")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-cmd", "'-cmd")]
    [InlineData("-12.5", "-12.5")]
    [InlineData("A, B", "\"A, B\"")]
    public void Text_in_CSV_is_never_a_formula(string text, string cell) => Assert.Equal($"x\n{cell}\n", Write(OutputFormat.Csv, text));

    [Fact]
    public void Numbers_read_back_exactly_in_any_locale()
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        Gen.Select(Seeded.Uniform(-1, 1), Gen.Int[-30, 30], (digits, power) => digits * Math.Pow(10, power)).Check(number =>
        {
            Assert.Equal(number, double.Parse(Write(OutputFormat.Csv, number)[2..], CultureInfo.InvariantCulture));
            Assert.Equal(number, JsonSerializer.Deserialize<JsonElement>(Write(OutputFormat.Json, number))[0].GetProperty("x").GetDouble());
        });
    }

    [Fact]
    public void Any_text_survives_JSON() => Gen.Char['\0', '\u2100'].Array[0, 20].Select(letters => new string(letters)).Check(text =>
    {
        JsonElement rows = JsonSerializer.Deserialize<JsonElement>(Write(OutputFormat.Json, text));
        Assert.Equal(text, rows[0].GetProperty("x").GetString());
    });

    [Fact]
    public void A_table_passes_no_control_sequence_to_the_terminal() =>
        Assert.Equal("x\n-\n[red]a [2Jb c\n", Write(OutputFormat.Table, "[red]a\e[2Jb\nc"));

    [Fact]
    public void No_rows_are_an_empty_JSON_array()
    {
        using var output = new StringWriter();
        RowWriter.Write(output, OutputFormat.Json, new(["x"], []));
        Assert.Equal("[]\n", output.ToString());
    }

    private static string Write(OutputFormat format, object value)
    {
        using var output = new StringWriter();
        RowWriter.Write(output, format, new(["x"], [[value]]));
        return output.ToString();
    }
}
