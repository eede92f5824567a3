using Conformance.Engine.Imagine.Estimates;
using Conformance.Engine.Imagine.Input;
using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Imagine.Source;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine;

internal delegate Outcome ImagineCalculation(JsonField input, SourceData data, CancellationToken cancellation);

/// <summary>The railway source model of IMAGINE deliverable D12/D13 (2007), whose formula numbers the comments give.</summary>
internal static class ImagineMethods
{
    public const string Source = "imagine/source";
    public const string Power = "imagine/power";
    public const string Roughness = "imagine/roughness";
    public const string Split = "imagine/split";

    public static OrderedDictionary<string, ImagineCalculation> ByName { get; } = new()
    {
        [Source] = (input, data, cancellation) => SourceLine.Calculate(SourceLineReader.Read(input, data), data, cancellation),
        [Power] = (input, data, cancellation) => LinePower.Calculate(SourceLineReader.ReadPower(input, data), cancellation),
        [Roughness] = (input, data, cancellation) =>
            RoughnessEstimate.Calculate(EstimateReader.ReadRoughness(input, data), cancellation),
        [Split] = (input, data, _) => Separation.Calculate(EstimateReader.ReadSplit(input, data)),
    };

    public static EngineMethod[] All { get; } =
    [
        .. ByName.Select(method => new EngineMethod(
            method.Key, (input, _, cancellation) => method.Value(input, Defaults.Data, cancellation).ToAnswer())),
    ];

    /// <summary>The method that an input is for, by the fields that only that method has.</summary>
    public static string Recognise(JsonField input) =>
        input.Optional("traffic") is not null ? Source
        : input.Optional("pass_bys") is not null ? Roughness
        : (input.Optional("pass_by") ?? input.Optional("total_transfer")) is not null ? Split
        : input.Optional("pressure") is not null ? Power
        : Source;
}
