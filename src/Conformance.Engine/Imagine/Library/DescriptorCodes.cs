namespace Conformance.Engine.Imagine.Library;

/// <summary>Where each code that the model uses stands in a vehicle's descriptor (table 7.9), counted from 1.</summary>
internal static class VehicleCode
{
    public const int TrainType = 1;
    public const int Axles = 2;
    public const int VehicleType = 4;
    public const int Wheel = 6;
    public const int Brakes = 7;
    public const int WheelMeasure = 8;
}

/// <summary>The same for a track's descriptor (table 7.10).</summary>
internal static class TrackCode
{
    public const int Base = 2;
    public const int Sleepers = 3;
    public const int Measures = 8;
    public const int Roughness = 9;
    public const int Joints = 10;
    public const int RailPads = 11;
}
