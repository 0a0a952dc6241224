using Apsis.Ingest.Text;

namespace Apsis.Ingest.Gravity;

/// <summary>Tells whether a file breaks off in its last row of coefficients, by how the rows before it were written.</summary>
internal sealed class RowShapes
{
    private readonly LastField lastField = new();
    private int fieldsBefore;

    public void Check(Line line, int degree, int fields)
    {
        if (line.IsUnterminated && fields < fieldsBefore)
        {
            throw new BadRecordException("it has fewer fields than the row before.");
        }

        // The terms below degree 2 are often typed by hand, with fewer digits.
        if (degree >= 2)
        {
            fieldsBefore = fields;
            lastField.Check(line);
        }
    }
}
