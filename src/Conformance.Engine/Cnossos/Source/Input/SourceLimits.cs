namespace Conformance.Engine.Cnossos.Source.Input;

/// <summary>Values past which an input is refused, far above any real traffic.</summary>
internal static class SourceLimits
{
    /// <summary>Vehicles an hour, or hours of idling.</summary>
    public const double Flow = 1e9;

    /// <summary>km/h.</summary>
    public const double Speed = 10_000;

    /// <summary>Vehicle categories in a road catalogue file. The reference program has room for 10.</summary>
    public const int RoadCategories = 100;

    /// <summary>Entries in the traffic of one road segment or track section.</summary>
    public const int Entries = 10_000;
}
