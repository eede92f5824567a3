using System.Text;
using Conformance.Adapters.Protocol;
using Conformance.Model.IO;
using Conformance.Testing;
using CsCheck;

namespace Conformance.Adapters.Tests;

internal sealed class LineReaderTests
{
    [Test]
    public void Next_AnyEncodingLineEndAndChunking_GivesTheSameLines() => Gen.Select(
        Gen.OneOf("", " ", "{\"a\": 1}", "{\"vej\": \"Søby 😀\"}").Array[1, 8],
        Gen.OneOf("\n", "\r\n", "\r"),
        Gen.OneOf<Encoding>(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32),
        Gen.Int[1, 9]).Each(
        300,
        (lines, end, encoding, step) => Read([.. encoding.Preamble, .. encoding.GetBytes(string.Join(end, lines))], step)
            .Select(line => (line.Number, Encoding.UTF8.GetString(line.Bytes.Span)))
            .ShouldBe(lines.Select((line, index) => (index + 1L, line)).Where(line => line.line.Trim().Length > 0)));

    [TestCase(0, false)]
    [TestCase(1, true)]
    [TestCase(200_000, true)]
    public void Next_LineAtTheLimit_DoesNotDisturbTheNext(int excess, bool isTooLong) =>
        Read(Encoding.ASCII.GetBytes(new string('x', Limits.LineBytes + excess) + "\r\nnext"), int.MaxValue)
            .Select(line => (line.Number, line.IsTooLong)).ShouldBe([(1, isTooLong), (2, false)]);

    private static IEnumerable<Line> Read(byte[] bytes, int step)
    {
        var reader = new LineReader(new Trickle(bytes, step));
        while (reader.Next() is { } line)
        {
            yield return line;
        }
    }

    private sealed class Trickle(byte[] bytes, int step) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(step, buffer.Length)]);
    }
}
