using Apsis.Catalog;

namespace Apsis.Pipeline;

/// <summary>
/// A request is wrong in itself: a value is out of range, or two do not go together. Messages name the command's options.
/// </summary>
/// <param name="message">What is wrong, and how to mend it.</param>
public sealed class RequestException(string message) : ApsisException(message);
