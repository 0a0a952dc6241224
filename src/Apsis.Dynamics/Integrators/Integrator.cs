namespace Apsis.Dynamics.Integrators;

/// <summary>Advances variables a step at a time, and gives them anywhere within the last step. One thread owns it.</summary>
internal abstract class Integrator(Variables start)
{
    private Variables lost;
    private Variables lostBefore;

    /// <summary>The variables at the end of the last step.</summary>
    public Variables Current { get; private set; } = start;

    /// <summary>The variables at its beginning.</summary>
    public Variables Previous { get; private set; } = start;

    /// <summary>Its length in the independent variable.</summary>
    public double Length { get; private set; }

    public abstract void Step();

    /// <summary>The variables at a fraction of the last step, to the order of the method.</summary>
    public abstract Variables At(double fraction);

    /// <summary>Takes the last step again, only as far as a fraction of it, where the equations are about to change abruptly.</summary>
    public abstract void Shorten(double fraction);

    /// <summary>Ends a step by Kahan's summation: the rounding of a growing time would otherwise cost centimetres in a week.</summary>
    protected void Advance(in Variables change, double length)
    {
        Previous = Current;
        lostBefore = lost;
        Length = length;
        Variables owed = change + lost;
        Current = Previous + owed;
        lost = owed - (Current - Previous);
    }

    protected void Undo() => (Current, lost) = (Previous, lostBefore);
}
