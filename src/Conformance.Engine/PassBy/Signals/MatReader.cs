using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>Walks MATLAB's own binary formats: level 4, and level 5 (versions 5 to 7) with or without compression.</summary>
internal sealed class MatReader(MatVariables variables, bool bigEndian)
{
    private const int Level4HeaderBytes = 20;
    private const int ComplexFlag = 0x800;

    // The low byte of a matrix's flags is its class. These are the first and the last numeric one.
    private const int ClassMask = 0xFF;
    private const int DoubleClass = 6;
    private const int UInt64Class = 15;

    // In the order in which level 4 numbers them.
    private static readonly MatType[] Level4Types =
        [MatType.Double, MatType.Single, MatType.Int32, MatType.Int16, MatType.UInt16, MatType.UInt8];

    public void ReadLevel4(byte[] file)
    {
        for (ArraySegment<byte> rest = file; rest.Count > 0;)
        {
            (int kind, int rows, int columns) = (Get<int>(rest), Get<int>(rest[4..]), Get<int>(rest[8..]));
            (bool complex, int nameBytes) = (Get<int>(rest[12..]) != 0, Get<int>(rest[16..]));
            string name = Encoding.ASCII.GetString(rest.Slice(Level4HeaderBytes, nameBytes)).TrimEnd('\0');
            MatType type = Level4Types[kind / 10 % 10];
            ArraySegment<byte> data =
                rest.Slice(Level4HeaderBytes + nameBytes, checked(rows * columns * SizeOf(type) * (complex ? 2 : 1)));
            if (variables.IsNeeded(name, [rows, columns], !complex && kind % 10 == 0))
            {
                variables.Add(name, Numbers(type, data));
            }

            rest = rest[(Level4HeaderBytes + nameBytes + data.Count)..];
        }
    }

    public void ReadLevel5(byte[] file)
    {
        for (ArraySegment<byte> rest = new ArraySegment<byte>(file)[128..]; rest.Count >= 8;)
        {
            (MatType type, ArraySegment<byte> data) = Next(ref rest);
            if (type == MatType.Compressed)
            {
                ArraySegment<byte> inflated = Inflate(data);
                (type, data) = Next(ref inflated);
            }

            if (type == MatType.Matrix && data.Count > 0)
            {
                ReadMatrix(data);
            }
        }
    }

    private static int SizeOf(MatType type) => type switch
    {
        MatType.Int8 or MatType.UInt8 => 1,
        MatType.Int16 or MatType.UInt16 => 2,
        MatType.Int32 or MatType.UInt32 or MatType.Single => 4,
        MatType.Double or MatType.Int64 or MatType.UInt64 => 8,
        _ => throw new InvalidDataException($"No numeric type has the number {(int)type}."),
    };

    private ArraySegment<byte> Inflate(ArraySegment<byte> data)
    {
        using var packed = new ZLibStream(new MemoryStream(data.Array!, data.Offset, data.Count), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        var block = new byte[65536];
        for (int count = packed.Read(block); count > 0; count = packed.Read(block))
        {
            plain.Write(block, 0, plain.Length < Signal.MaxFileBytes / 2 ? count : throw variables.TooLong());
        }

        return new(plain.GetBuffer(), 0, (int)plain.Length);
    }

    private void ReadMatrix(ArraySegment<byte> rest)
    {
        int flags = Get<int>(Next(ref rest).Data);
        if ((flags & ClassMask) > UInt64Class)
        {
            return; // Objects and function handles are laid out otherwise.
        }

        long[] dimensions = Array.ConvertAll(Numbers(MatType.Int32, Next(ref rest).Data), size => (long)size);
        string name = Encoding.ASCII.GetString(Next(ref rest).Data);
        if (variables.IsNeeded(name, dimensions, (flags & ClassMask) >= DoubleClass && (flags & ComplexFlag) == 0))
        {
            // MATLAB stores whole-numbered doubles, such as a trigger's, in the smallest integer type that holds them.
            (MatType type, ArraySegment<byte> data) = Next(ref rest);
            variables.Add(name, Numbers(type, data));
        }
    }

    // Takes one element off the front. A small one has its length in its tag. All but compressed ones are padded to 8 bytes.
    private (MatType Type, ArraySegment<byte> Data) Next(ref ArraySegment<byte> rest)
    {
        int tag = Get<int>(rest);
        var type = (MatType)(tag & 0xFFFF);
        bool small = tag >>> 16 != 0;
        ArraySegment<byte> data = small ? rest.Slice(4, tag >>> 16) : rest.Slice(8, Get<int>(rest[4..]));
        int length = small ? 8 : type == MatType.Compressed ? 8 + data.Count : 8 + ((data.Count + 7) & ~7);
        rest = rest[Math.Min(rest.Count, length)..];
        return (type, data);
    }

    private double[] Numbers(MatType type, ReadOnlySpan<byte> data)
    {
        int size = SizeOf(type);
        var numbers = new double[data.Length / size <= Signal.MaxSamples ? data.Length / size : throw variables.TooLong()];
        for (int at = 0; at < numbers.Length; at++)
        {
            ReadOnlySpan<byte> bytes = data[(at * size)..];
            numbers[at] = type switch
            {
                MatType.Int8 => (sbyte)bytes[0],
                MatType.UInt8 => bytes[0],
                MatType.Int16 => Get<short>(bytes),
                MatType.UInt16 => Get<ushort>(bytes),
                MatType.Int32 => Get<int>(bytes),
                MatType.UInt32 => Get<uint>(bytes),
                MatType.Single => Get<float>(bytes),
                MatType.Int64 => Get<long>(bytes),
                MatType.UInt64 => Get<ulong>(bytes),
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

    // The type of a level 5 element.
    private enum MatType
    {
        Int8 = 1,
        UInt8 = 2,
        Int16 = 3,
        UInt16 = 4,
        Int32 = 5,
        UInt32 = 6,
        Single = 7,
        Double = 9,
        Int64 = 12,
        UInt64 = 13,
        Matrix = 14,
        Compressed = 15,
    }
}
