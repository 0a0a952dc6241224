using System.CommandLine;

namespace Apsis.Cli;

/// <summary>A verb of the <c>apsis</c> command. A new one is a class like this; <see cref="CommandLine"/> finds it.</summary>
internal abstract class Verb
{
    public abstract string Name { get; }

    /// <summary>One line, for the list of verbs.</summary>
    public abstract string Summary { get; }

    /// <summary>What its help begins with: at least one example.</summary>
    public abstract string Examples { get; }

    /// <summary>Its arguments and options, besides <c>--db</c> and <c>--format</c>.</summary>
    public abstract IEnumerable<Symbol> Symbols { get; }

    /// <summary>Whether it works on the built-in defaults where there is no catalog, and makes none.</summary>
    public virtual bool CatalogIsOptional => false;

    public abstract ExitCode Run(Invocation invocation);
}
