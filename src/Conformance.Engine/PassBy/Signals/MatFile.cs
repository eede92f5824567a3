using System.Runtime.Loader;
using Conformance.Model.IO;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>
/// Reads a signal in the MATLAB form of IMAGINE §7.3.5: the vector <c>Data</c> and the sample period <c>Dt</c>.
/// </summary>
internal static class MatFile
{
    public static Signal Read(string path)
    {
        byte[] bytes = InputFile.ReadBytes(path, Signal.MaxFileBytes);
        var variables = new MatVariables(path);
        try
        {
            // The version number decides: early HDF5 files call themselves 7.0 in their text.
            if (bytes.Length >= 128 && bytes.AsSpan(124, 4) is [0, 2, (byte)'I', (byte)'M'] or [2, 0, (byte)'M', (byte)'I'])
            {
                Hdf5Reader(path).Read(bytes, variables);
            }
            else if (bytes.Length >= 128 && bytes.AsSpan(126, 2) is [(byte)'I', (byte)'M'] or [(byte)'M', (byte)'I'])
            {
                new MatReader(variables, bigEndian: bytes[126] == 'M').ReadLevel5(bytes);
            }
            else if (bytes.Length >= 20 && bytes.AsSpan(0, 4) is [< 53, 0, 0, 0] or [0, 0, 3 or 4, _])
            {
                new MatReader(variables, bigEndian: bytes[2] != 0).ReadLevel4(bytes);
            }
            else
            {
                throw new InputException($"{path}: is not a MATLAB file. In Octave, save it with -v7.");
            }
        }
        catch (Exception cause) when (cause is not (InputException or OutOfMemoryException))
        {
            // The HDF5 reader reports damage with exceptions of any type.
            throw new InputException($"{path}: is a damaged or incomplete MATLAB file.", cause);
        }

        return variables.ToSignal();
    }

    private static IHdf5Reader Hdf5Reader(string path)
    {
        // Look where the engine itself was loaded from. A test runner or plug-in host may have chosen another place.
        using var scope = AssemblyLoadContext.EnterContextualReflection(typeof(MatFile).Assembly);
        return Type.GetType("Conformance.Engine.Hdf5.Hdf5Reader, Conformance.Engine.Hdf5") is { } reader
            ? (IHdf5Reader)Activator.CreateInstance(reader)!
            : throw new InputException(
                $"{path}: is a MATLAB 7.3 file. Add the package Conformance.Engine.Hdf5 to read it, or save it with -v7.");
    }
}

/// <summary>Collects the two variables that matter, in any letter case, from whichever kind of MATLAB file.</summary>
internal sealed class MatVariables(string path)
{
    private readonly Dictionary<string, double[]> found = new(StringComparer.OrdinalIgnoreCase);

    public bool IsNeeded(string name, long[] dimensions, bool isReal)
    {
        if (name.ToUpperInvariant() is not ("DATA" or "DT"))
        {
            return false;
        }

        if (!isReal || dimensions.Count(size => size > 1) > 1)
        {
            throw new InputException($"{path}: {name} must be one row or column of real numbers.");
        }

        return dimensions.Max() <= Signal.MaxSamples ? true : throw TooLong();
    }

    public InputException TooLong() => Signal.TooLong(path);

    public void Add(string name, double[] values) => found[name] = values;

    public Signal ToSignal()
    {
        double[] data = found.GetValueOrDefault("Data") ?? throw new InputException($"{path}: has no variable Data, the signal.");
        return found.GetValueOrDefault("Dt") is [> 0 and var period]
            ? new Signal(Array.ConvertAll(data, value => (float)value), 1 / period)
            : throw new InputException($"{path}: needs a variable Dt with one number above 0, the sample period in seconds.");
    }
}
