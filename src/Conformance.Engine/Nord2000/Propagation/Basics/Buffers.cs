namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Working storage that grows to the largest profile seen and is then used again.</summary>
internal static class Buffers
{
    /// <summary>Makes room for this many items, keeping those that are there.</summary>
    public static void EnsureCapacity<TItem>(ref TItem[] items, int count)
    {
        if (items.Length < count)
        {
            Array.Resize(ref items, Math.Max(count, 2 * items.Length));
        }
    }
}
