using Conformance.Harness;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>
/// The file in which <c>fetch</c> keeps where it got each workbook. No checksum of the publisher's is known, so this is all
/// that tells them from any other file of that name.
/// </summary>
internal static class FetchNotes
{
    public const string FileName = "fetched.json";

    private const int Format = 1;

    public static void Add(string folder, string sha256, Uri address)
    {
        OrderedDictionary<string, Uri> addresses = Read(folder);
        addresses[sha256] = address;
        AtomicFile.WriteText(Path.Join(folder, FileName), ReadableJson.Format(Json.BuildObject(writer =>
        {
            writer.WriteNumber("format", Format);
            writer.WriteObjects("files", addresses, file =>
            {
                writer.WriteString("sha256", file.Key);
                writer.WriteString("address", file.Value.AbsoluteUri);
            });
        })) + "\n");
    }

    /// <summary>Where these files of a folder came from, in whole sentences.</summary>
    public static string Describe(string folder, IReadOnlyList<ReferenceFile> files)
    {
        OrderedDictionary<string, Uri> addresses = Read(folder);
        string Origin(ReferenceFile file) => addresses.GetValueOrDefault(file.Sha256) switch
        {
            null => "came from the user's folder, and nothing shows that the publisher made them",
            var address when WorkbookFetcher.Publisher.IsBaseOf(address) => $"were fetched from the publisher, {address.Host}",
            var mirror => $"were fetched from the mirror {mirror.Authority}, not from the publisher",
        };
        return string.Join(' ', files.GroupBy(Origin).Select(same => same.Count() == files.Count
            ? $"The workbooks {same.Key}."
            : $"Of the workbooks, these {same.Key}: {Words.List(same.Select(file => file.Name))}."));
    }

    // A note that cannot be read shows nothing, which is the safe side.
    private static OrderedDictionary<string, Uri> Read(string folder)
    {
        var addresses = new OrderedDictionary<string, Uri>();
        try
        {
            JsonField notes = Json.ReadFile(Path.Join(folder, FileName));
            FormatVersion.Require(notes, Format);
            foreach (JsonField file in notes["files"].Items())
            {
                addresses[file["sha256"].Text()] = new Uri(file["address"].Text());
            }
        }
        catch (Exception cause) when (cause is InputException or UriFormatException)
        {
            addresses.Clear();
        }

        return addresses;
    }
}
