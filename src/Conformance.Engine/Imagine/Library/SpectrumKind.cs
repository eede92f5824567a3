namespace Conformance.Engine.Imagine.Library;

/// <summary>What a spectrum is of: the tables of §5.3, and the few more that the model can use.</summary>
internal sealed record SpectrumKind(string Name, Domain Domain, string Unit)
{
    private const string Roughness = "dB re 1 µm";
    private const string Transfer = "dB re 20 Pa/√m";
    private const string Pressure = "dB re 20 µPa at 7.5 m";
    private const string Rate = "dB/m";

    private static readonly List<SpectrumKind> Known = [];

    public static SpectrumKind TotalRoughness { get; } = Add(new("total-roughness", Domain.Wavelength, Roughness));

    public static SpectrumKind WheelRoughness { get; } = Add(new("wheel-roughness", Domain.Wavelength, Roughness));

    public static SpectrumKind RailRoughness { get; } = Add(new("rail-roughness", Domain.Wavelength, Roughness));

    public static SpectrumKind DirectWheelRoughness { get; } = Add(new("direct-wheel-roughness", Domain.Wavelength, Roughness));

    public static SpectrumKind DirectRailRoughness { get; } = Add(new("direct-rail-roughness", Domain.Wavelength, Roughness));

    public static SpectrumKind ImpactRoughness { get; } = Add(new("impact-roughness", Domain.Wavelength, Roughness));

    public static SpectrumKind ContactFilter { get; } = Add(new("contact-filter", Domain.Wavelength, "dB"));

    public static SpectrumKind TotalTransfer { get; } = Add(new("total-transfer", Domain.Frequency, Transfer));

    public static SpectrumKind VehicleTransfer { get; } = Add(new("vehicle-transfer", Domain.Frequency, Transfer));

    public static SpectrumKind TrackTransfer { get; } = Add(new("track-transfer", Domain.Frequency, Transfer));

    public static SpectrumKind TractionIdling { get; } = Sound("traction-idling");

    public static SpectrumKind TractionConstant { get; } = Sound("traction-constant");

    public static SpectrumKind TractionAccelerating { get; } = Sound("traction-accelerating");

    public static SpectrumKind TractionDecelerating { get; } = Sound("traction-decelerating");

    public static SpectrumKind Drive { get; } = Sound("drive");

    public static SpectrumKind Fan { get; } = Sound("fan");

    public static SpectrumKind Auxiliary { get; } = Sound("auxiliary");

    public static SpectrumKind Braking { get; } = Sound("braking", needsSpeed: true);

    public static SpectrumKind BrakeSqueal { get; } = Sound("brake-squeal");

    public static SpectrumKind CurveSqueal { get; } = Sound("curve-squeal", needsSpeed: true);

    public static SpectrumKind AerodynamicBogie { get; } = Sound("aerodynamic-bogie", needsSpeed: true);

    public static SpectrumKind AerodynamicPantograph { get; } = Sound("aerodynamic-pantograph", needsSpeed: true);

    public static SpectrumKind AerodynamicTotal { get; } = Sound("aerodynamic-total", needsSpeed: true);

    public static SpectrumKind PassBy { get; } = Sound("pass-by");

    public static SpectrumKind RailVelocity { get; } = Add(new("rail-velocity", Domain.Frequency, "dB re 1 µm/s"));

    public static SpectrumKind DecayRate { get; } = Add(new("decay-rate", Domain.Frequency, Rate));

    public static SpectrumKind LateralDecayRate { get; } = Add(new("lateral-decay-rate", Domain.Frequency, Rate));

    public static SpectrumKind A2 { get; } = Add(new("a2", Domain.Frequency, "dB"));

    public static IReadOnlyList<SpectrumKind> All => Known;

    /// <summary>Whether the levels mean nothing without the speed that they were taken at.</summary>
    public bool NeedsSpeed { get; private init; }

    /// <summary>Whether the values are decay rates, and not levels.</summary>
    public bool IsRate => Unit == Rate;

    /// <summary>
    /// The range of values that is accepted. It is far wider than real ones, but catches a misplaced decimal mark.
    /// </summary>
    public (double Min, double Max) Range => IsRate ? (0.001, 200) : (-200, 200);

    public static SpectrumKind? Find(string name) => Known.Find(kind => kind.Name == name);

    private static SpectrumKind Sound(string name, bool needsSpeed = false) =>
        Add(new(name, Domain.Frequency, Pressure) { NeedsSpeed = needsSpeed });

    private static SpectrumKind Add(SpectrumKind kind)
    {
        Known.Add(kind);
        return kind;
    }
}
