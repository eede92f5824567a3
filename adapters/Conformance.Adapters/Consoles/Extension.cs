using Conformance.Model.IO;

namespace Conformance.Adapters.Consoles;

/// <summary>Something that a method's schema has and the reference program's files have not.</summary>
/// <remarks>It is written as <c>conformance source</c> reads it, and a program must first show that it reads it too.</remarks>
/// <param name="Name">For a message, after "The case has".</param>
/// <param name="IsUsedBy">Whether an input has it.</param>
/// <param name="One">An input.</param>
/// <param name="Other">One that has other levels, but only for a program that reads the extension.</param>
internal sealed record Extension(string Name, Func<JsonField, bool> IsUsedBy, string One, string Other);
