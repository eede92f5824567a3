using System.Globalization;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Input;

/// <summary>A part of an input or catalogue, in our JSON or in the reference program's XML.</summary>
/// <remarks>
/// The two formats have one shape under different names. A reader asks by both names, so that each rule about the input is
/// written once, and each message speaks of the file that the user wrote.
/// </remarks>
internal abstract class InputField
{
    private const double MaxCoefficient = 1000;

    /// <summary>A part that must be there.</summary>
    public abstract InputField this[string json, string xml] { get; }

    /// <summary>A part that must be there, and that has one name in both formats.</summary>
    public InputField this[string name] => this[name, name];

    public abstract InputField? Optional(string json, string xml);

    public InputField? Optional(string name) => Optional(name, name);

    /// <summary>
    /// The properties of a JSON object, or the XML elements of one name by their attribute <paramref name="key"/>.
    /// </summary>
    public abstract IEnumerable<(string Id, InputField Record)> Records(string xml, string key);

    /// <summary>Refuses any other JSON field. In XML, <see cref="XmlField.WarnOfUnread"/> warns of them instead.</summary>
    public abstract InputField Only(params ReadOnlySpan<string> json);

    public abstract string Text();

    public abstract bool Boolean();

    public abstract double Number();

    /// <summary>The number, or null where the delivered XML catalogues have a blank or a letter in its place.</summary>
    public virtual double? NumberIfAny() => Number();

    /// <summary>The number, or null if it is none. For a value that serves only for a warning.</summary>
    public abstract double? NumberIfValid();

    /// <summary>The index of the text among the choices.</summary>
    public abstract int Choice(string[] choices);

    /// <summary>This field's place, followed by the remark.</summary>
    public abstract string Message(string remark);

    /// <summary>A part that JSON may leave out and XML may not.</summary>
    public abstract InputField? RequiredInXml(string json, string xml);

    public InputException Error(string cause) => new(Message(cause));

    public double Number(double min, double max) => Number() is var value && value >= min && value <= max
        ? value
        : throw Error(double.IsFinite(max) && (value > max || min != 0)
            ? string.Create(CultureInfo.InvariantCulture, $"must be from {min} to {max}, not {value}.")
            : string.Create(CultureInfo.InvariantCulture, $"must not be negative, but is {value}."));

    public double NotNegative() => Number(0, double.PositiveInfinity);

    public double Positive(string why) => NotNegative() is > 0 and var value ? value : throw Error($"must be above 0 {why}.");

    /// <summary>A list of numbers that has one of these lengths.</summary>
    public TableRow Row(params int[] counts)
    {
        double[] values = Numbers();
        if (!counts.Contains(values.Length))
        {
            throw Error($"must have {string.Join(" or ", counts)} numbers, not {values.Length}.");
        }

        return Array.TrueForAll(values, value => Math.Abs(value) <= MaxCoefficient)
            ? new(values)
            : throw Error($"must have numbers from -{MaxCoefficient} to {MaxCoefficient}.");
    }

    protected abstract double[] Numbers();
}
