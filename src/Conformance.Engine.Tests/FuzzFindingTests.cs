using System.Text.Json;
using Conformance.Engine.PassBy.Signals;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Tests;

/// <summary>Inputs that the fuzzer found, reduced to their cause.</summary>
internal sealed class FuzzFindingTests
{
    [TestCase("""{"traffic": [{"category": "1", "Q": 5e-324, "v": 5e-324}]}""", "far out of range")]
    [TestCase(
        """{"traffic": [{"category": "1", "Q": 5, "v": 50}], "catalogue": {"reference_speed": 1e-9}}""", "far out of range")]
    public void Road_NumbersThatUnderflowOrOverflow_GetAClearError(string input, string cause) =>
        Calculate("cnossos/road", input).ErrorMessage.ShouldNotBeNull().ShouldContain(cause);

    [TestCase("""{"vehicle": "14", "condition": "idling", "Q": 50, "idling_time": 0}""")]
    [TestCase("""{"vehicle": "14", "condition": "constant", "Q": 0, "v": 80, "idling_time": 2}""")]
    public void Lines_NightWithOnlyAFieldThatDoesNotCount_IsLeftOut(string night) =>
        Railway(night).Levels.Keys.ShouldBe(["Lday", "Lden"]);

    [Test]
    public void Lines_TrafficThatOverflows_GetsAClearError() =>
        Railway("""{"vehicle": "14", "condition": "constant", "Q": 5, "v": 5e-324}""")
            .ErrorMessage.ShouldNotBeNull().ShouldStartWith("input.scene: Lnight is not finite. A value");

    [Test]
    public void Straight_NegligibleTraffic_IsRefusedByName() => Calculate("nord2000/straight", """
        {"x": [3.25, 100], "z": [0, 0], "flow_resistivity": [20000], "roughness": [0], "hr": 1.5, "t0": 15, "z0": 0.05, "zu": 10,
         "u": 0, "phi": 0, "su": 0, "dtdz": 0, "sdtdz": 0, "Cv2": 0, "Ct2": 0, "category": 1, "speed": 80, "humidity": 70,
         "vehicles": 5e-324, "hours": 24, "surface": {"type": "DAC", "chip_size": 12}}
        """).ErrorMessage.ShouldNotBeNull().ShouldStartWith("input.vehicles: ");

    [Test]
    public void Rf64_SizeChunkLongerThanTheFile_IsRefusedBeforeItIsRead()
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder["a.wav"], [.. "RF64\0\0\0\0WAVEds64"u8, 0x1C, 0, 0, 0x61, .. new byte[28]]);
        Should.Throw<InputException>(() => new WavFile(folder["a.wav"])).Message.ShouldEndWith("claims an impossible length.");
    }

    [TestCase(1354, TestName = "Matlab_Hdf5WithMoreChunksThanBytes_IsRefused")]
    [TestCase(1489, TestName = "Matlab_Hdf5WithAHugeChunk_IsRefused")]
    public void Matlab_Hdf5WithAForgedSize_IsRefused(int thirdByteOfTheSize)
    {
        using var folder = new ScratchFolder();
        byte[] bytes = File.ReadAllBytes(Repository.File("src/Conformance.Engine.Tests/PassBy/Fixtures/hdf5.mat"));
        bytes[thirdByteOfTheSize] = 0xF3;
        File.WriteAllBytes(folder["a.mat"], bytes);
        Should.Throw<InputException>(() => MatFile.Read(folder["a.mat"])).Message.ShouldEndWith("incomplete MATLAB file.");
    }

    [Test]
    public void Matlab_Hdf5WithASizePastTheSignBit_IsTooLong()
    {
        const int TopByteOfTheSize = 1359;
        using var folder = new ScratchFolder();
        byte[] bytes = File.ReadAllBytes(Repository.File("src/Conformance.Engine.Tests/PassBy/Fixtures/hdf5.mat"));
        bytes[TopByteOfTheSize] = 0xFF;
        File.WriteAllBytes(folder["a.mat"], bytes);
        Should.Throw<InputException>(() => MatFile.Read(folder["a.mat"]))
            .Message.ShouldBe(Signal.TooLong(folder["a.mat"]).Message);
    }

    private static Answer Railway(string night) => Calculate("cnossos/lines", $$"""
        {"settings": {"reflection_order": 0}, "scene": {
          "railways": [{"line": [[-50, 0, 1], [50, 0, 1]], "Gs": 1,
            "track": {"track_transfer": "4", "structure_transfer": "3", "rail_roughness": "4", "impact": "1", "bridge": "0"},
            "vehicles": {
              "day": [{"vehicle": "14", "condition": "constant", "Q": 5, "v": 80}], "evening": [], "night": [{{night}}]} }],
          "receivers": [{"position": [0, 25, 4]}], "ground": {"default_G": 1}, "p_favourable": 0.5,
          "atmosphere": {"temperature_C": 10, "relative_humidity_percent": 70} } }
        """);

    private static Answer Calculate(string method, string input) =>
        new BundledEngine().Calculate(new Request("a", method, JsonElement.Parse(input)));
}
