namespace Apsis.Catalog;

/// <summary>
/// A failure that the user can mend. Its message is one line that says where, what and how, and is shown without a stack trace.
/// </summary>
/// <param name="message">Where, what and how.</param>
public class ApsisException(string message) : Exception(message);
