using Conformance.Engine.PassBy.Signals;
using PureHDF;
using PureHDF.VOL.Native;

namespace Conformance.Engine.Hdf5;

/// <summary>Reads MATLAB 7.3 files, which are HDF5. <see cref="MatFile"/> finds this class by its name.</summary>
internal sealed class Hdf5Reader : IHdf5Reader
{
    private const double SmallChunkSamples = 1 << 20;

    public void Read(byte[] bytes, MatVariables variables)
    {
        using var file = H5File.Open(new MemoryStream(bytes));
        foreach (IH5Dataset dataset in Datasets(file))
        {
            long[] dimensions = [.. dataset.Space.Dimensions.Select(long.CreateSaturating)];
            if (variables.IsNeeded(dataset.Name, dimensions, dataset.Type.Class == H5DataTypeClass.FloatingPoint))
            {
                RequirePlausibleChunks(dataset, dimensions.Max(), bytes.Length);
                variables.Add(dataset.Name, dataset.Type.Size == sizeof(double)
                    ? dataset.Read<double[]>()
                    : Array.ConvertAll(dataset.Read<float[]>(), value => (double)value));
            }
        }
    }

    // PureHDF allocates whatever size a header claims. No real header is larger than its file, so this means damage.
    private static IH5Dataset[] Datasets(NativeFile file)
    {
        try
        {
            return [.. file.Children().OfType<IH5Dataset>()];
        }
        catch (OutOfMemoryException cause)
        {
            throw new InvalidDataException("A header cannot be that of this file.", cause);
        }
    }

    // PureHDF allocates a whole chunk and visits every one, whatever size and number the file claims.
    private static void RequirePlausibleChunks(IH5Dataset dataset, long samples, long fileBytes)
    {
        if (dataset.Layout.Class != H5DataLayoutClass.Chunked)
        {
            return;
        }

        double chunk = dataset.Layout.Chunks.Aggregate(1.0, (size, side) => size * side);
        if (chunk > Math.Max(SmallChunkSamples, samples) || samples / chunk > fileBytes)
        {
            throw new InvalidDataException("The chunks cannot be those of this file.");
        }
    }
}
