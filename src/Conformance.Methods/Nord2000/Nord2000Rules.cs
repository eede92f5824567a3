using Conformance.Harness.Rules;

namespace Conformance.Methods.Nord2000;

/// <summary>The limits of RL 18-18 §6, which are the data of the <c>nord2000</c> suite.</summary>
internal static class Nord2000Rules
{
    private const string Clause = "RL 18-18 §6";

    // LAE and LE differ from LAeq,24h and Leq,24h by a constant, and many programs do not give them.
    public static Rule Straight { get; } =
        new(Clause, [Total("LAeq24h"), Total("LAE", Role.Optional), Spectrum("Leq24h"), Spectrum("LE", Role.Optional)]);

    public static Rule City { get; } = new(Clause, [Total("LAeq24h"), Spectrum("Leq24h")]) { TakesFacadeCorrection = true };

    public static Rule Yearly { get; } = new(Clause, [Total("Lden"), Spectrum("Lden_bands")]);

    /// <summary>No wind and downwind: the yellow cells of ToBeTested.</summary>
    public static Rule CurvedBinding { get; } =
        new($"{Clause}, curved road, no wind or downwind", [new("LAeq24h", Role.Required, Pass: 1, Fail: 2)]);

    public static Rule CurvedUpwind { get; } = new($"{Clause}, curved road, upwind", [new("LAeq24h", Role.Required, Pass: 2)]);

    private static Tolerance Total(string quantity, Role role = Role.Required) => new(quantity, role, Pass: 0.5, Fail: 1);

    private static Tolerance Spectrum(string quantity, Role role = Role.Required) => new(quantity, role, Pass: 1, DipShift: true);
}
