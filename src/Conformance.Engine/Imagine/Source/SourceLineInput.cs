namespace Conformance.Engine.Imagine.Source;

/// <summary>The input of <c>imagine/source</c>, with the traffic of one period.</summary>
/// <param name="Mechanisms">The sources that count, such as <c>rolling</c>.</param>
/// <param name="Angle">Between the track and the direction to the receiver, in degrees.</param>
internal sealed record SourceLineInput(Track Track, Flow[] Traffic, string[] Mechanisms, double Angle, ReceiverInput? Receiver);

/// <param name="LineLength">The length of track that is heard, m.</param>
/// <param name="Attenuation">For each of the five heights, in dB by band.</param>
internal sealed record ReceiverInput(double LineLength, Func<int, double>[] Attenuation);

/// <summary>The input of <c>imagine/power</c>.</summary>
/// <param name="Pressure">At 7.5 m, over the transit time.</param>
/// <param name="Site">Null for the standard site of table 4.2.</param>
internal sealed record LinePowerInput(BandLevels Pressure, Heights Heights, MeasurementSite? Site);

/// <param name="TrainLength">m.</param>
/// <param name="Paths">In the order of their angles.</param>
internal sealed record MeasurementSite(double TrainLength, bool IsDipole, ExcessAttenuation[] Paths);

/// <param name="Angle">From the normal to the track, in degrees.</param>
/// <param name="Levels">In dB by band.</param>
internal sealed record ExcessAttenuation(double Angle, Func<int, double> Levels);
