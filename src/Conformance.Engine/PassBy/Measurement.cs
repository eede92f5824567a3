using Conformance.Engine.Input;
using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Signals;

namespace Conformance.Engine.PassBy;

/// <summary>What the user knows about a site and its pass-bys.</summary>
/// <param name="A1">By band: the level at the accelerometer less that at the railhead, dB.</param>
/// <param name="A2">By band: the contact point's displacement less the roughness, dB; NaN where it is not known.</param>
/// <param name="TriggerOffset">How far before the first accelerometer a wheel passes the trigger, m.</param>
/// <param name="AccelerometerSpacing">How far after the first accelerometer a wheel passes the second, m.</param>
internal sealed record Measurement(
    string? Title,
    string? RailPad,
    ThirdOctave[] Bands,
    double[] A1,
    double[] A2,
    double TriggerOffset,
    double? AccelerometerSpacing,
    Recording[] Recordings);

/// <summary>A train from buffer to buffer; its axles count from the front, in metres.</summary>
internal sealed record Train(double Length, double[]? AxlePositions, int? AxleCount);

/// <summary>One pass-by, at <paramref name="Speed"/> m/s. <paramref name="FrontArrives"/> is in seconds from its start.</summary>
internal sealed record Recording(
    InputPlace Place,
    string Name,
    List<(string Path, Channel?[] Channels)> Files,
    Dictionary<Channel, double> FullScale,
    double? SampleRate,
    double Speed,
    double? FrontArrives,
    Train Train);
