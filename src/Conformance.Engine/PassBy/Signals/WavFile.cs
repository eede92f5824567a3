using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Conformance.Model.IO;
using NAudio.Wave;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>Reads WAV and RF64 files of 16, 24 or 32-bit integers or 32 or 64-bit floats. Full scale is 1.</summary>
internal sealed class WavFile : IDisposable
{
    private readonly string path;
    private readonly Stream stream;
    private readonly WaveFileReader reader;
    private readonly int sampleBytes;

    public WavFile(string path)
    {
        this.path = path;
        stream = InputFile.Open(path);
        try
        {
            RequireWholeSizeChunk();
            reader = new WaveFileReader(stream);
            WaveFormat format = reader.WaveFormat;
            WaveFormatEncoding encoding = format switch
            {
                WaveFormatExtensible extensible => (WaveFormatEncoding)BitConverter.ToUInt16(extensible.SubFormat.ToByteArray()),
                WaveFormatExtraData { Encoding: WaveFormatEncoding.Extensible, ExtraSize: >= 22 } extra =>
                    (WaveFormatEncoding)BinaryPrimitives.ReadUInt16LittleEndian(extra.ExtraData.AsSpan(6)),
                _ => format.Encoding,
            };
            (IsFloat, sampleBytes) = (encoding == WaveFormatEncoding.IeeeFloat, format.BitsPerSample / 8);
            int bits = format.BitsPerSample;
            if (IsFloat ? bits is not (32 or 64) : encoding != WaveFormatEncoding.Pcm || bits is not (16 or 24 or 32))
            {
                throw new InputException(
                    $"{path}: holds {bits}-bit {encoding} samples. Save it as 16, 24 or 32-bit PCM, or as float.");
            }

            if (format.Channels < 1 || format.BlockAlign != format.Channels * sampleBytes)
            {
                throw new InputException($"{path}: is damaged: its frame size does not fit its {format.Channels} channels.");
            }
        }
        catch (Exception cause)
        {
            stream.Dispose();
            throw cause as InputException
                ?? new InputException($"{path}: is not a WAV file that can be read: {cause.Message}", cause);
        }
    }

    public int Channels => reader.WaveFormat.Channels;

    public bool IsFloat { get; }

    /// <summary>Each channel times its scale; null for a channel whose scale is null.</summary>
    public Signal?[] Read(double?[] scales)
    {
        // A recorder that lost power leaves a header that promises more than the file holds.
        int frameBytes = Channels * sampleBytes;
        long frames = Math.Max(0, Math.Min(reader.Length, stream.Length - stream.Position)) / frameBytes;
        var signals = new Signal?[Channels];
        for (int channel = 0; channel < Channels; channel++)
        {
            signals[channel] = frames > Signal.MostSamples ? throw Signal.TooLong(path)
                : scales[channel] is null ? null
                : new Signal(new float[frames], reader.WaveFormat.SampleRate);
        }

        var block = new byte[Math.Max(1, 65536 / frameBytes) * frameBytes];
        for (int done = 0, count; done < frames; done += count)
        {
            count = (int)Math.Min(block.Length / frameBytes, frames - done);
            stream.ReadExactly(block, 0, count * frameBytes);
            for (int channel = 0; channel < signals.Length; channel++)
            {
                double scale = scales[channel].GetValueOrDefault();
                for (int frame = 0; frame < count && signals[channel] is { } signal; frame++)
                {
                    signal.Samples[done + frame] =
                        (float)(scale * Decode(block.AsSpan((frame * frameBytes) + (channel * sampleBytes))));
                }
            }
        }

        return signals;
    }

    public void Dispose()
    {
        reader.Dispose();
        stream.Dispose();
    }

    // The library sets aside as much memory as an RF64 file's first chunk claims, before it reads any of it.
    private void RequireWholeSizeChunk()
    {
        Span<byte> start = stackalloc byte[20];
        if (stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) == start.Length
            && start[12..].StartsWith("ds64"u8)
            && BinaryPrimitives.ReadUInt32LittleEndian(start[16..]) > Math.Min(stream.Length, Limits.Mebibyte))
        {
            throw new InputException($"{path}: is damaged: its ds64 chunk claims an impossible length.");
        }

        stream.Position = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Decode(ReadOnlySpan<byte> bytes) => sampleBytes switch
    {
        2 => BinaryPrimitives.ReadInt16LittleEndian(bytes) / 32768.0,
        3 => (bytes[0] | (bytes[1] << 8) | ((sbyte)bytes[2] << 16)) / 8388608.0,
        4 when IsFloat => BinaryPrimitives.ReadSingleLittleEndian(bytes),
        4 => BinaryPrimitives.ReadInt32LittleEndian(bytes) / 2147483648.0,
        _ => BinaryPrimitives.ReadDoubleLittleEndian(bytes),
    };
}
