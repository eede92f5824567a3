namespace Conformance.Engine.PassBy.Signals;

/// <summary>Reads a MATLAB 7.3 file. It is in an assembly of its own, so that the engine needs no HDF5 library.</summary>
internal interface IHdf5Reader
{
    void Read(byte[] bytes, MatVariables variables);
}
