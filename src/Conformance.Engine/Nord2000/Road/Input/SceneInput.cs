using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>The input of <c>nord2000/curved</c> and <c>nord2000/city</c>, in the user's own coordinates.</summary>
/// <remarks>A reader checks the range of each value. <see cref="Scene"/> checks how the parts fit together.</remarks>
/// <param name="Ground">Wherever there is no road, area or embankment.</param>
internal sealed record SceneInput(
    CarriagewayInput[] Roads, ReceiverInput Receiver, GroundSurface Ground, WeatherInput Weather, InputPlace Place)
{
    /// <summary>Where the wind comes from, in degrees clockwise from north.</summary>
    public double WindFrom { get; init; }

    public LineInput[] Contours { get; init; } = [];

    public GroundAreaInput[] Areas { get; init; } = [];

    public EmbankmentInput[] Embankments { get; init; } = [];

    public ForestInput? Forest { get; init; }

    public ScreenInput[] Screens { get; init; } = [];

    public BuildingInput[] Buildings { get; init; } = [];

    /// <summary>Null for the default of <see cref="SceneRules"/>, as is <see cref="EndWallsReflect"/>.</summary>
    public int? ReflectionOrder { get; init; }

    public bool? EndWallsReflect { get; init; }

    /// <summary>The greatest length in plan of a reflected path, m.</summary>
    public double MaxReflectedLength { get; init; } = double.PositiveInfinity;
}

/// <param name="Height">Above the ground.</param>
/// <param name="GroundElevation">Null for the elevation of the nearest road, which needs a scene without contours.</param>
internal sealed record ReceiverInput(Point2 Position, double Height, double? GroundElevation, InputPlace Place);

/// <param name="IsInfinite">Whether the road goes on, straight and level, beyond both ends of its centre line.</param>
internal sealed record CarriagewayInput(
    LineInput CentreLine, bool IsInfinite, double Width, LaneInput[] Lanes, SurfaceInput Surface, InputPlace Place)
{
    /// <summary>kNs/m⁴.</summary>
    public double FlowResistivity { get; init; } = GroundSurface.HardFlowResistivity;

    /// <summary>From a lane's centre to its sources, towards the receiver.</summary>
    public double SourceOffset { get; init; } = 1;

    /// <summary>Between source points. Null chooses it by the receiver's distance.</summary>
    public double? SourceSpacing { get; init; }

    /// <summary>How much road counts on each side, in distances to the receiver. Null is the default.</summary>
    public double? SourceRange { get; init; }
}

/// <param name="Offset">To the right of the centre line, m.</param>
/// <param name="IsBackward">Whether the traffic runs from the centre line's last point to its first.</param>
internal sealed record LaneInput(double Offset, bool IsBackward, TrafficInput[] Traffic, InputPlace Place);

internal sealed record TrafficInput(VehicleInput Vehicle, double PerDay);

internal sealed record GroundAreaInput(PolygonInput Outline, GroundSurface Ground);

/// <param name="Ground">Null for the scene's own.</param>
internal sealed record EmbankmentInput(PolygonInput Top, double TopElevation, PolygonInput Base, GroundSurface? Ground);

internal sealed record ForestInput(Forest Kind, PolygonInput[] Outlines);

/// <param name="Reflectance">The energy reflection coefficient of both sides.</param>
internal sealed record ScreenInput(LineInput Top, double Reflectance);

/// <param name="Reflectance">The energy reflection coefficient of the walls.</param>
internal sealed record BuildingInput(PolygonInput Outline, double RoofElevation, double Reflectance);
