using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Conformance.Reports;

/// <summary>Builds HTML, SVG or XML in which others' text stays text.</summary>
/// <remarks>
/// In <c>Add($"&lt;td&gt;{name}&lt;/td&gt;")</c> the literal parts are markup and every hole is escaped, for element
/// content and for quoted attributes alike. Numbers are written the same in every locale. A hole that is itself a
/// <see cref="Markup"/> is nested.
/// </remarks>
/// <param name="capacity">The letters to make room for.</param>
internal sealed class Markup(int capacity = 64)
{
    private static readonly SearchValues<char> Plain =
        SearchValues.Create(" !#$%()*+,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~");

    private readonly StringBuilder text = new(capacity);

    public int Length => text.Length;

    public bool IsEmpty => text.Length == 0;

    public static string Escape(string text) => new Markup().Add($"{text}").ToString();

    /// <summary>Appends an interpolated string, which has written itself by the time that this is called.</summary>
    public Markup Add([InterpolatedStringHandlerArgument("")] Template template) => this;

    /// <summary>Appends markup of our own, unescaped.</summary>
    public Markup Raw(string markup)
    {
        text.Append(markup);
        return this;
    }

    /// <summary>Hands over what has been built and starts afresh, so that a long document is never whole in memory.</summary>
    public void MoveTo(TextWriter writer)
    {
        writer.Write(text);
        text.Clear();
    }

    /// <summary>Hands over what has been built as text, and starts afresh in the same memory.</summary>
    public string Take()
    {
        string built = text.ToString();
        text.Clear();
        return built;
    }

    public byte[] ToUtf8()
    {
        char[] letters = ArrayPool<char>.Shared.Rent(text.Length);
        text.CopyTo(0, letters, text.Length);
        byte[] bytes = Encoding.UTF8.GetBytes(letters, 0, text.Length);
        ArrayPool<char>.Shared.Return(letters);
        return bytes;
    }

    public override string ToString() => text.ToString();

    private void AppendEscaped(ReadOnlySpan<char> rest)
    {
        for (int plain; (plain = rest.IndexOfAnyExcept(Plain)) >= 0;)
        {
            Rune.DecodeFromUtf16(rest[plain..], out Rune letter, out int length);
            text.Append(rest[..plain]).Append(letter.Value switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '"' => "&quot;",
                '\'' => "&#39;",
                '\n' => "&#10;",
                '\r' => "",
                '\t' => "&#9;",
                _ => IsUnfit(letter) ? "\uFFFD" : rest.Slice(plain, length),
            });
            rest = rest[(plain + length)..];
        }

        text.Append(rest);
    }

    /// <summary>
    /// What XML forbids, and the overrides of writing direction, by which a name could rearrange the text after it.
    /// </summary>
    public static bool IsUnfit(Rune letter) =>
        Rune.IsControl(letter)
            || letter.Value is (>= 0xFFFD and <= 0xFFFF) or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069);

    [InterpolatedStringHandler]
    public readonly struct Template
    {
        private readonly Markup target;

        public Template(int literalLength, int formattedCount, Markup target) => this.target = target;

        public void AppendLiteral(string markup) => target.text.Append(markup);

        public void AppendFormatted(string? value) => target.AppendEscaped(value);

        public void AppendFormatted(Markup? nested) => target.text.Append(nested?.text);

        public void AppendFormatted(int value) => target.text.Append(value.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(double value, string format) =>
            target.text.Append(value.ToString(format, CultureInfo.InvariantCulture));

        /// <summary>A number without a format is a coordinate, kept to one decimal.</summary>
        public void AppendFormatted(double value)
        {
            int tenths = (int)Math.Round(Math.Clamp(value, -1e8, 1e8) * 10);
            (int whole, int decimals) = Math.DivRem(Math.Abs(tenths), 10);
            (tenths < 0 ? target.text.Append('-') : target.text).Append(whole);
            if (decimals != 0)
            {
                target.text.Append('.').Append((char)('0' + decimals));
            }
        }
    }
}
