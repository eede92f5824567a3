using System.Text;
using Conformance.Engine.PassBy.Signals;
using Conformance.Model.IO;
using CsCheck;

namespace Conformance.Engine.Tests.PassBy;

internal sealed class SignalFileTests
{
    private static readonly float[] Samples = [0, 1.5f, -2.25f, 100, -0.125f];
    private static readonly double[][] TwoChannels = [[0, 0.5, -1, 0.25], [-0.5, 0.125, 0, 0.75]];

    [TestCase(16, false)]
    [TestCase(24, false)]
    [TestCase(32, false)]
    [TestCase(32, true)]
    [TestCase(64, true)]
    public void WavFile_ReadsEachEncoding(int bits, bool isFloat)
    {
        foreach (bool extensible in new[] { false, true })
        {
            Signal?[] signals = Read(Wav.Bytes(TwoChannels, 25600, bits, isFloat, extensible), ReadWav);
            signals[0]!.Samples.ShouldBe([0, 5, -10, 2.5f]);
            signals[1]!.Samples.ShouldBe([-1, 0.25f, 0, 1.5f]);
            signals[1]!.Rate.ShouldBe(25600);
        }
    }

    [Test]
    public void WavFile_CutShort_GivesItsWholeFrames() =>
        Read(Wav.Bytes(TwoChannels, 8000, 16)[..^5], ReadWav)[0]!.Samples.ShouldBe([0, 5]);

    [Test]
    public void WavFile_Rf64_TakesItsLengthFromTheDs64Chunk()
    {
        byte[] plain = Wav.Bytes(TwoChannels, 8000, 16);
        byte[] sizes = [.. new long[] { plain.Length + 28, 12, 3 }.SelectMany(BitConverter.GetBytes), 0, 0, 0, 0];
        byte[] rf64 = [.. "RF64"u8, 255, 255, 255, 255, .. "WAVEds64"u8, 28, 0, 0, 0, .. sizes, .. plain[12..]];
        rf64.AsSpan(rf64.Length - 20, 4).Fill(255);

        Read(rf64, ReadWav)[0]!.Samples.ShouldBe([0, 5, -10]);
    }

    [Test]
    public void WavFile_FindsItsChunks_InAnyOrder_AndWithoutPadding()
    {
        byte[] plain = Wav.Bytes(TwoChannels, 8000, 16);
        (byte[] unpadded, byte[] format, byte[] data) = (plain[..23], plain[24..48], plain[48..]);

        Read([.. unpadded, .. data, .. format, .. "LIST"u8], ReadWav)[0]!.Samples.ShouldBe([0, 5, -10, 2.5f]);
    }

    [TestCase(0, 'X', "no RIFF header")]
    [TestCase(8, 'X', "no WAVE header")]
    [TestCase(24, 'X', "No fmt chunk found")]
    [TestCase(32, 7, "holds 16-bit MuLaw samples")]
    [TestCase(44, 5, "its frame size does not fit its 2 channels")]
    [TestCase(48, 'X', "No data chunk found")]
    public void WavFile_SaysWhatIsWrong(int offset, int value, string message)
    {
        byte[] bytes = Wav.Bytes(TwoChannels, 8000, 16);
        bytes[offset] = (byte)value;

        Should.Throw<InputException>(() => Read(bytes, ReadWav)).Message.ShouldContain(message);
    }

    [Test]
    public void WavFile_EightBits_IsRefused() =>
        Should.Throw<InputException>(() => Read(Wav.Bytes(TwoChannels, 8000, 8), ReadWav)).Message.ShouldContain("8-bit");

    [Test]
    public void MatFile_ReadsWhatSciPyAndH5pyWrote([Values("level4", "level5", "compressed", "single-row", "hdf5")] string name)
    {
        Signal signal = MatFile.Read(Fixture(name));
        signal.Samples.ShouldBe(Samples);
        signal.Rate.ShouldBe(25000, 1e-6);
    }

    [Test]
    public void MatFile_ReadsWholeNumbers() => MatFile.Read(Fixture("trigger")).Samples.ShouldBe([0, 1, 1, 0]);

    [Test]
    public void MatFile_ReadsBigEndian()
    {
        static byte[] Variable(string name, double value) =>
        [
            .. new[] { 1000, 1, 1, 0, name.Length + 1 }.SelectMany(number => Enumerable.Reverse(BitConverter.GetBytes(number))),
            .. Encoding.ASCII.GetBytes(name + "\0"), .. Enumerable.Reverse(BitConverter.GetBytes(value)),
        ];

        Signal signal = Read([.. Variable("Data", -2.25), .. Variable("Dt", 0.001)], MatFile.Read);
        signal.Samples.ShouldBe([-2.25f]);
        signal.Rate.ShouldBe(1000);
    }

    [TestCase("matrix", "Data must be one row or column of real numbers")]
    [TestCase("complex", "Data must be one row or column of real numbers")]
    [TestCase("no-period", "needs a variable Dt")]
    public void MatFile_SaysWhatIsWrong(string name, string message) =>
        Should.Throw<InputException>(() => MatFile.Read(Fixture(name))).Message.ShouldContain(message);

    [Test]
    public void Readers_GivenDamage_ReadOrRefuse([Values("level4", "level5", "compressed", "wav")] string name)
    {
        byte[] whole = name == "wav" ? Wav.Bytes(TwoChannels, 8000, 24, extensible: true) : File.ReadAllBytes(Fixture(name));
        Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Byte, Gen.Bool).Each(
            150,
            (at, value, cut) =>
            {
                byte[] damaged = cut ? whole[..at] : [.. whole[..at], value, .. whole[(at + 1)..]];
                try
                {
                    Read(damaged, path => name == "wav" ? ReadWav(path)[0] : MatFile.Read(path)).ShouldNotBeNull();
                }
                catch (InputException refusal)
                {
                    refusal.Message.ShouldContain("signal.bin: ");
                }
            });
    }

    [TestCase("0.00004\tV1, 1.5 m\n0\n1.5\n-2.25\n100\n-0.125\n", "utf-8")]
    [TestCase("4.00e-5\tSchiene ü\r\n0\r\n1,5\r\n-2,25\r\n1e2\r\n-0,125", "latin1")]
    [TestCase("\n0,00004;V1\n0;\n\"1,5\";\n\u22122,25;\n;\n 100 ;\n-0,125;\n\n", "utf-16")]
    [TestCase("0.00004,V1\r0,\r+1.5,\r-2.25,\r100,\r-.125,\r", "utf-8")]
    public void AsciiFile_ReadsFilesAsPeopleSaveThem(string text, string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        Signal signal = Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], AsciiFile.Read);
        signal.Samples.ShouldBe(Samples);
        signal.Rate.ShouldBe(25000, 1e-6);
    }

    [TestCase("", "is empty")]
    [TestCase("time\tV1\n1\n", "line 1: must begin with the sample period")]
    [TestCase("0.001\tV1\n1\n2\t3\n", "line 3: must hold one number")]
    [TestCase("0.001\tV1\nNaN\n", "line 2: must hold one number")]
    [TestCase("0.001\tV1\n1.5\n1,234\n", "line 3 has a comma and line 2 a point")]
    [TestCase("25000\tV1\n1.5\n", "its sample rate is 4E-05 Hz")]
    [TestCase("0.001\tV1\n1e300\n", "sample 1 is Infinity")]
    [TestCase("0.001\tV1\n", "has no samples")]
    public void AsciiFile_SaysWhatIsWrong(string text, string message) =>
        Should.Throw<InputException>(() => Read(Encoding.UTF8.GetBytes(text), path => AsciiFile.Read(path).Checked(path)))
            .Message.ShouldContain(message);

    [TestCase(new float[] { 0, 5, 1, -3, 2, 5, 0 }, 0, TestName = "ClippedSamples_IgnoresAChanceRepeat")]
    [TestCase(new float[] { 0, 5, -3, 0, 5, -3, 0, 5, -3, 0, 5, -3 }, 0, TestName = "ClippedSamples_IgnoresALoop")]
    [TestCase(new float[] { 0, 5, 5, 5, -3, 0 }, 3, TestName = "ClippedSamples_CountsAFlatTop")]
    [TestCase(new float[] { 0, -5, 1, -5, 3, -5, 2 }, 3, TestName = "ClippedSamples_CountsSingleOverloads")]
    public void ClippedSamples(float[] samples, int count) => new Signal(samples, 1000).ClippedSamples().ShouldBe(count);

    private static string Fixture(string name) => Repository.File($"src/Conformance.Engine.Tests/PassBy/Fixtures/{name}.mat");

    private static Signal?[] ReadWav(string path)
    {
        using var file = new WavFile(path);
        return file.Read([10, 2]);
    }

    private static T Read<T>(byte[] bytes, Func<string, T> read)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder["signal.bin"], bytes);
        return read(folder["signal.bin"]);
    }
}
