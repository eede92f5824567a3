using Conformance.Model.IO;

namespace Conformance.Harness;

internal static class FormatVersion
{
    /// <summary>Refuses a stored file whose <c>format</c> is later than <paramref name="newest"/>.</summary>
    public static void Require(JsonField file, int newest)
    {
        int format = file["format"].Integer(min: 1);
        if (format > newest)
        {
            throw file["format"].Error($"is {format}, and this version reads up to {newest}. Update the tool.");
        }
    }
}
