namespace LocationGame.Checker;

/// <summary>The document cannot be checked.</summary>
internal sealed class RefusalException(string cause) : Exception(cause);

/// <summary>A step of the check failed.</summary>
internal sealed class RejectionException(string step) : Exception(step);

/// <summary>A question is still open at the end of the precision budget.</summary>
internal sealed class UndecidedException : Exception;

/// <summary>An exact argument does not apply, or is too long. Intervals may still decide.</summary>
internal sealed class NoExactFormException : Exception;
