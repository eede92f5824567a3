using System.Text.RegularExpressions;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Library;

/// <summary>A vehicle's or a track's descriptor (§7.3.1), in a normal form.</summary>
internal sealed partial record Descriptor
{
    /// <summary>What any place holds when it is not known.</summary>
    public const string Unknown = "u";

    // The places' codes with spaces between, so that equal descriptors are equal records.
    private readonly string spaced;
    private readonly string suffix;

    private Descriptor(DescriptorScheme scheme, IEnumerable<string> codes, string suffix) =>
        (Scheme, spaced, this.suffix) = (scheme, string.Join(' ', codes), suffix);

    public DescriptorScheme Scheme { get; }

    /// <summary>The code of a place, counted from 1 as in tables 7.9 and 7.10.</summary>
    public string this[int place] => spaced.Split(' ')[place - 1];

    public static Descriptor Blank(DescriptorScheme scheme) => new(scheme, scheme.Places.Select(_ => Unknown), "");

    /// <summary>Reads a descriptor. <c>?</c> is unknown too, and a final <c>*</c> leaves the remaining places unknown.</summary>
    public static Descriptor Parse(DescriptorScheme scheme, string text, Func<string, InputException> error)
    {
        string quoted = $"'{UserText.Truncate(text)}' is not a {scheme.Name} descriptor";
        Match parts = Parts().Match(text.Trim());
        string rest = string.Concat(parts.Groups[1].Value.Where(letter => letter is not ('-' or ' ')));
        var codes = new List<string>();
        foreach (DescriptorPlace place in scheme.Places.TakeWhile(_ => rest.Length > 0))
        {
            // Two digits are one number, unless the second is the 1 that the document prints for the length class l.
            bool isPair = place.IsNumber && rest is [>= '0' and <= '9', >= '0' and <= '9', ..]
                && (scheme == DescriptorScheme.Track || rest.Length + codes.Count > scheme.Places.Count);
            string written = rest[..(isPair ? 2 : 1)];
            rest = rest[written.Length..];
            codes.Add(written is "?" or Unknown ? Unknown : place.Code(written)
                ?? throw error($"{quoted}: place {codes.Count + 1}, {place.Name}, must be {place.Choices}, not '{written}'."));
        }

        return parts.Success && rest.Length == 0 && (codes.Count == scheme.Places.Count || parts.Groups[2].Success)
            ? new(scheme, [.. codes, .. scheme.Places.Skip(codes.Count).Select(_ => Unknown)], parts.Groups[3].Value)
            : throw error($"{quoted}: it needs {scheme.Places.Count} places, as in {scheme.Example}. End a part of one with *.");
    }

    public Descriptor With(int place, string code) =>
        new(Scheme, spaced.Split(' ').Select((old, at) => at == place - 1 ? code : old), suffix);

    /// <summary>
    /// Whether this matches a descriptor that is searched for: no code disagrees, and at least one of the given codes agrees.
    /// </summary>
    public bool Matches(Descriptor sought)
    {
        (string Own, string Sought)[] places =
            [.. spaced.Split(' ').Zip(sought.spaced.Split(' ')).Where(pair => pair.Second != Unknown)];
        return places.All(pair => pair.Own == Unknown || pair.Own == pair.Sought)
            && (places.Length == 0 || places.Any(pair => pair.Own == pair.Sought))
            && (suffix.Length == 0 || sought.suffix.Length == 0 || suffix == sought.suffix);
    }

    public IEnumerable<(string Place, string Code, string Meaning)> Explain() => Scheme.Places.Select(
        (place, at) => (place.Name, this[at + 1], this[at + 1] == Unknown ? "unknown" : place.Meaning(this[at + 1])));

    public override string ToString() => spaced.Replace(" ", "", StringComparison.Ordinal) + suffix;

    [GeneratedRegex(@"^([^_*]{0,40})(\*)?(_[0-9A-Za-z]{1,8})?\z")]
    private static partial Regex Parts();
}
