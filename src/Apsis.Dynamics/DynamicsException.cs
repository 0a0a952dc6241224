namespace Apsis.Dynamics;

/// <summary>An orbit or a point that a model cannot work with. The message is written for the user.</summary>
public sealed class DynamicsException : Exception
{
    /// <summary>Creates the exception with the cause in plain words.</summary>
    public DynamicsException(string message)
        : base(message)
    {
    }

    internal static DynamicsException Because(FormattableString cause) => new(FormattableString.Invariant(cause));
}
