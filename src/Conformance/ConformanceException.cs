namespace Conformance;

/// <summary>An option or an input is wrong. The message names the place and the cause, and can be shown as it is.</summary>
public sealed class ConformanceException : Exception
{
    internal ConformanceException(string message, Exception cause)
        : base(message, cause)
    {
    }
}
