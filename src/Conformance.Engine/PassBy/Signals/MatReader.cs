using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>Walks MATLAB's own binary formats: level 4, and level 5 (versions 5 to 7) with or without compression.</summary>
internal sealed class MatReader(MatVariables variables, bool bigEndian)
{
    private const int Matrix = 14;
    private const int Compressed = 15;
    private const int ComplexFlag = 0x800;

    // Level 4 numbers its types double, single, int32, int16, uint16, uint8; these are level 5's numbers for them.
    private static readonly int[] Level4Types = [9, 7, 5, 3, 4, 2];

    public void ReadLevel4(byte[] file)
    {
        for (ArraySegment<byte> rest = file; rest.Count > 0;)
        {
            (int kind, int rows, int columns) = (Get<int>(rest), Get<int>(rest[4..]), Get<int>(rest[8..]));
            (bool complex, int nameBytes) = (Get<int>(rest[12..]) != 0, Get<int>(rest[16..]));
            string name = Encoding.ASCII.GetString(rest.Slice(20, nameBytes)).TrimEnd('\0');
            int type = Level4Types[kind / 10 % 10];
            ArraySegment<byte> data = rest.Slice(20 + nameBytes, checked(rows * columns * SizeOf(type) * (complex ? 2 : 1)));
            if (variables.IsNeeded(name, [rows, columns], !complex && kind % 10 == 0))
            {
                variables.Add(name, Numbers(type, data));
            }

            rest = rest[(20 + nameBytes + data.Count)..];
        }
    }

    public void ReadLevel5(byte[] file)
    {
        for (ArraySegment<byte> rest = new ArraySegment<byte>(file)[128..]; rest.Count >= 8;)
        {
            (int type, ArraySegment<byte> data) = Next(ref rest);
            if (type == Compressed)
            {
                ArraySegment<byte> inflated = Inflate(data);
                (type, data) = Next(ref inflated);
            }

            if (type == Matrix && data.Count > 0)
            {
                ReadMatrix(data);
            }
        }
    }

    private static int SizeOf(int type) => type switch
    {
        1 or 2 => 1,
        3 or 4 => 2,
        5 or 6 or 7 => 4,
        9 or 12 or 13 => 8,
        _ => throw new InvalidDataException($"No numeric type has the number {type}."),
    };

    private ArraySegment<byte> Inflate(ArraySegment<byte> data)
    {
        using var packed = new ZLibStream(new MemoryStream(data.Array!, data.Offset, data.Count), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        var block = new byte[65536];
        for (int count; (count = packed.Read(block)) > 0;)
        {
            plain.Write(block, 0, plain.Length < Signal.MaxFileBytes / 2 ? count : throw variables.TooLong());
        }

        return new(plain.GetBuffer(), 0, (int)plain.Length);
    }

    private void ReadMatrix(ArraySegment<byte> rest)
    {
        int flags = Get<int>(Next(ref rest).Data);
        if ((flags & 0xFF) > 15)
        {
            return; // Objects and function handles are laid out otherwise.
        }

        long[] dimensions = Array.ConvertAll(Numbers(5, Next(ref rest).Data), size => (long)size);
        string name = Encoding.ASCII.GetString(Next(ref rest).Data);
        if (variables.IsNeeded(name, dimensions, (flags & 0xFF) >= 6 && (flags & ComplexFlag) == 0))
        {
            // MATLAB stores whole-numbered doubles, such as a trigger's, in the smallest integer type that holds them.
            (int type, ArraySegment<byte> data) = Next(ref rest);
            variables.Add(name, Numbers(type, data));
        }
    }

    private (int Type, ArraySegment<byte> Data) Next(ref ArraySegment<byte> rest)
    {
        int tag = Get<int>(rest), type = tag & 0xFFFF;
        bool small = tag >>> 16 != 0;
        ArraySegment<byte> data = small ? rest.Slice(4, tag >>> 16) : rest.Slice(8, Get<int>(rest[4..]));
        rest = rest[Math.Min(rest.Count, small ? 8 : type == Compressed ? 8 + data.Count : 8 + ((data.Count + 7) & ~7))..];
        return (type, data);
    }

    private double[] Numbers(int type, ReadOnlySpan<byte> data)
    {
        int size = SizeOf(type);
        var numbers = new double[data.Length / size <= Signal.MaxSamples ? data.Length / size : throw variables.TooLong()];
        for (int at = 0; at < numbers.Length; at++)
        {
            ReadOnlySpan<byte> bytes = data[(at * size)..];
            numbers[at] = type switch
            {
                1 => (sbyte)bytes[0],
                2 => bytes[0],
                3 => Get<short>(bytes),
                4 => Get<ushort>(bytes),
                5 => Get<int>(bytes),
                6 => Get<uint>(bytes),
                7 => Get<float>(bytes),
                12 => Get<long>(bytes),
                13 => Get<ulong>(bytes),
                _ => Get<double>(bytes),
            };
        }

        return numbers;
    }

    private T Get<T>(ReadOnlySpan<byte> bytes)
        where T : unmanaged
    {
        T value = MemoryMarshal.Read<T>(bytes);
        if (bigEndian == BitConverter.IsLittleEndian)
        {
            MemoryMarshal.AsBytes(new Span<T>(ref value)).Reverse();
        }

        return value;
    }
}
