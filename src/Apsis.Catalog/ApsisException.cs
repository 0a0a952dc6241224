namespace Apsis.Catalog;

/// <summary>
/// A failure that the user can mend. Its message is one line that says where, what and how, and is shown without a stack trace.
/// </summary>
internal class ApsisException(string message) : Exception(message);
