using System.Globalization;
using System.Text;

namespace Apsis.Reports.Tables;

/// <summary>The writer of a terminal. A table that is written to it is made to fit its width.</summary>
internal sealed class Screen(TextWriter output, int width) : TextWriter(CultureInfo.InvariantCulture)
{
    public int Width => width;

    public override Encoding Encoding => output.Encoding;

    public override void Write(char value) => output.Write(value);

    public override void Write(string? value) => output.Write(value);

    public override void Flush() => output.Flush();
}
