using Apsis.Catalog;

namespace Apsis.Ingest;

/// <summary>A whole file is refused. The message names the file, the line where there is one, and the cause.</summary>
internal class InputException(string file, int? line, string cause)
    : ApsisException(FormattableString.Invariant($"{file}{(line is null ? "" : ", line ")}{line}: {cause.ReplaceLineEndings(" ")}"));

/// <summary>The file is of no kind that Apsis reads. In a folder, such a file is listed and skipped.</summary>
internal sealed class UnknownFormatException(string file, int? line, string cause) : InputException(file, line, cause);

/// <summary>One record cannot be read. The reader's loop adds the place, and goes on with the next.</summary>
internal sealed class BadRecordException(string cause) : Exception(cause);
