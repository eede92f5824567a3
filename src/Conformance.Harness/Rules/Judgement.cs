using Conformance.Model;

namespace Conformance.Harness.Rules;

/// <summary>The verdict on a case, and every comparison behind it.</summary>
/// <param name="Verdict">The worst that applies.</param>
/// <param name="Message">Why it is not a plain pass, one cause a line, the worst first; null for a plain pass.</param>
/// <param name="Checks">Empty for <c>error</c> and <c>unsupported</c>.</param>
internal sealed record Judgement(Verdict Verdict, string? Message, IReadOnlyList<Check> Checks);
