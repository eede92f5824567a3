using System.Diagnostics.CodeAnalysis;
using Conformance.Model.IO;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>A WAV file's format tag. Only the first two can be read; the others are here to be named in a message.</summary>
internal enum WavEncoding : ushort
{
    Pcm = 0x0001,
    IeeeFloat = 0x0003,
    Unknown = 0x0000,
    Adpcm = 0x0002,
    ALaw = 0x0006,
    MuLaw = 0x0007,
    DviAdpcm = 0x0011,
    Gsm610 = 0x0031,
    Mpeg = 0x0050,
    MpegLayer3 = 0x0055,
    Extensible = 0xFFFE,
}

/// <summary>The content of a WAV file's format chunk. A frame is one sample of every channel.</summary>
internal sealed record WavFormat(WavEncoding Encoding, int Channels, int SampleRate, int FrameBytes, int Bits);

/// <summary>The format of a WAV or RF64 (EBU Tech 3306) file, and where its samples are.</summary>
/// <param name="DataBytes">As the header claims. The file may be shorter.</param>
internal sealed record WavHeader(WavFormat Format, long DataStart, long DataBytes)
{
    private const int ChunkHeaderBytes = 8;
    private const int Ds64Bytes = 24;
    private const int PlainFormatBytes = 16;
    private const int ExtensibleFormatBytes = 40;

    /// <exception cref="InvalidDataException">It is no WAV file.</exception>
    /// <exception cref="EndOfStreamException">It ends within its header.</exception>
    public static WavHeader Read(Stream stream, string path)
    {
        using var reader = new BinaryReader(stream, System.Text.Encoding.Latin1, leaveOpen: true);
        string container = ReadTag(reader);
        Require(container is "RIFF" or "RF64", "Not a WAVE file - no RIFF header");
        long riffBytes = reader.ReadUInt32();
        Require(ReadTag(reader) == "WAVE", "Not a WAVE file - no WAVE header");
        long? rf64DataBytes = null;
        if (container == "RF64")
        {
            (riffBytes, rf64DataBytes) = ReadRf64Sizes(reader, path);
        }

        WavFormat? format = null;
        (long Start, long Bytes)? data = null;
        while (stream.Position <= Math.Min(riffBytes, stream.Length - ChunkHeaderBytes))
        {
            string tag = ReadTag(reader);
            long bytes = reader.ReadUInt32();
            long start = stream.Position;
            if (tag == "fmt ")
            {
                format = ReadFormat(reader, bytes);
            }
            else if (tag == "data")
            {
                bytes = rf64DataBytes ?? bytes;
                data = (start, bytes);
            }

            stream.Position = start + Math.Min(bytes, stream.Length - start);

            // A zero should follow a chunk of odd length, but some recorders leave it out.
            if (bytes % 2 != 0 && stream.ReadByte() > 0)
            {
                stream.Position--;
            }
        }

        Require(format is not null, "Invalid WAV file - No fmt chunk found");
        Require(data is not null, "Invalid WAV file - No data chunk found");
        Require(format.FrameBytes > 0, $"Invalid WAV file - block align is {format.FrameBytes}.");
        return new(format, data.Value.Start, data.Value.Bytes);
    }

    // RF64 keeps its sizes in a first chunk of their own, since they may not fit in 32 bits.
    private static (long RiffBytes, long DataBytes) ReadRf64Sizes(BinaryReader reader, string path)
    {
        Require(ReadTag(reader) == "ds64", "Invalid RF64 WAV file - No ds64 chunk found");
        long bytes = reader.ReadUInt32();
        long end = reader.BaseStream.Position + bytes;
        if (bytes > Math.Min(reader.BaseStream.Length, Limits.Mebibyte))
        {
            throw new InputException($"{path}: is damaged: its ds64 chunk claims an impossible length.");
        }

        Require(
            bytes >= Ds64Bytes, $"Invalid RF64 WAV file - ds64 chunk size must be at least {Ds64Bytes} bytes, but was {bytes}");
        (long riff, long data) = (reader.ReadInt64(), reader.ReadInt64());
        reader.ReadInt64(); // The number of frames.
        Require(riff >= 0, $"Invalid RF64 WAV file - negative RIFF size ({riff}) in ds64 chunk");
        Require(data >= 0, $"Invalid RF64 WAV file - negative data chunk length ({data}) in ds64 chunk");
        reader.BaseStream.Position = end;
        return (riff, data);
    }

    private static WavFormat ReadFormat(BinaryReader reader, long bytes)
    {
        Require(bytes <= int.MaxValue, $"Format chunk length must be between 0 and {int.MaxValue}.");
        Require(bytes >= PlainFormatBytes, "Invalid WaveFormat Structure");
        var encoding = (WavEncoding)reader.ReadUInt16();
        int channels = reader.ReadInt16();
        int sampleRate = reader.ReadInt32();
        reader.ReadInt32(); // Bytes a second.
        int frameBytes = reader.ReadInt16();
        int bits = reader.ReadInt16();
        if (encoding == WavEncoding.Extensible && bytes >= ExtensibleFormatBytes)
        {
            reader.ReadInt64(); // The extension's length, the valid bits and the speakers.
            encoding = (WavEncoding)reader.ReadUInt16(); // The sub-format's GUID starts with the real tag.
        }

        return new(encoding, channels, sampleRate, frameBytes, bits);
    }

    private static string ReadTag(BinaryReader reader) =>
        reader.ReadChars(4) is { Length: 4 } letters ? new(letters) : throw new EndOfStreamException("Unable to read beyond the end of the stream.");

    private static void Require([DoesNotReturnIf(false)] bool condition, string problem)
    {
        if (!condition)
        {
            throw new InvalidDataException(problem);
        }
    }
}
