using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Conformance.Model.IO;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>Reads WAV and RF64 files of 16, 24 or 32-bit integers or 32 or 64-bit floats. Full scale is 1.</summary>
internal sealed class WavFile : IDisposable
{
    private const int BlockBytes = 65536;
    private const double FullScale16 = 1 << 15;
    private const double FullScale24 = 1 << 23;
    private const double FullScale32 = 1L << 31;

    private readonly string path;
    private readonly Stream stream;
    private readonly WavHeader header;
    private readonly int sampleBytes;

    public WavFile(string path)
    {
        this.path = path;
        stream = InputFile.Open(path);
        try
        {
            header = WavHeader.Read(stream, path);
            IsFloat = header.Format.Encoding == WavEncoding.IeeeFloat;
            sampleBytes = header.Format.Bits / 8;
            RequireKnownFormat();
        }
        catch (Exception cause)
        {
            stream.Dispose();
            throw cause as InputException
                ?? new InputException($"{path}: is not a WAV file that can be read: {cause.Message}", cause);
        }
    }

    public int Channels => header.Format.Channels;

    public bool IsFloat { get; }

    /// <summary>Each channel times its scale; null for a channel whose scale is null.</summary>
    public Signal?[] Read(double?[] scales)
    {
        // A recorder that lost power leaves a header that promises more than the file holds.
        int frameBytes = header.Format.FrameBytes;
        long frames = Math.Min(header.DataBytes, stream.Length - header.DataStart) / frameBytes;
        if (frames > Signal.MaxSamples)
        {
            throw Signal.TooLong(path);
        }

        Signal?[] signals =
            Array.ConvertAll(scales, scale => scale is null ? null : new Signal(new float[frames], header.Format.SampleRate));
        var block = new byte[Math.Max(1, BlockBytes / frameBytes) * frameBytes];
        stream.Position = header.DataStart;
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

    public void Dispose() => stream.Dispose();

    private void RequireKnownFormat()
    {
        (WavEncoding encoding, int bits) = (header.Format.Encoding, header.Format.Bits);
        if ((encoding, bits) is not ((WavEncoding.Pcm, 16 or 24 or 32) or (WavEncoding.IeeeFloat, 32 or 64)))
        {
            throw new InputException(
                $"{path}: holds {bits}-bit {encoding} samples. Save it as 16, 24 or 32-bit PCM, or as float.");
        }

        if (Channels < 1 || header.Format.FrameBytes != Channels * sampleBytes)
        {
            throw new InputException($"{path}: is damaged: its frame size does not fit its {Channels} channels.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Decode(ReadOnlySpan<byte> bytes) => sampleBytes switch
    {
        2 => BinaryPrimitives.ReadInt16LittleEndian(bytes) / FullScale16,
        3 => (bytes[0] | (bytes[1] << 8) | ((sbyte)bytes[2] << 16)) / FullScale24,
        4 when IsFloat => BinaryPrimitives.ReadSingleLittleEndian(bytes),
        4 => BinaryPrimitives.ReadInt32LittleEndian(bytes) / FullScale32,
        _ => BinaryPrimitives.ReadDoubleLittleEndian(bytes),
    };
}
