using System.Xml.Linq;
using Conformance.Testing;
using CsCheck;

namespace Conformance.Reports.Tests;

internal sealed class MarkupTests
{
    [TestCase("<script>alert('x')</script>")]
    [TestCase("\"' onload='x\" & ]]>")]
    [TestCase("Støj\tgrøn\n😀")]
    public void Add_Text_StaysTextInContentAndAttributes(string text)
    {
        XElement element = XElement.Parse(new Markup().Add($"<p a='{text}' b=\"{text}\">{text}</p>").ToString());

        element.Value.ShouldBe(text);
        element.Attributes().Select(attribute => attribute.Value).ShouldBe([text, text]);
    }

    [Test]
    public void Add_AnyCharacters_GivesWellFormedXml() =>
        Gen.String.Each(300, text => !XElement.Parse(new Markup().Add($"<p a='{text}'>{text}</p>").ToString()).HasElements);

    [Test]
    public void Escape_ControlsAndDirectionOverrides_AreReplaced() =>
        Markup.Escape("a\0b\u202Ec\uD800").ShouldBe("a\uFFFDb\uFFFDc\uFFFD");

    [Test]
    [SetCulture("sv-SE")]
    public void Add_Numbers_AreTheSameInEveryLocale() =>
        new Markup().Add($"{-1.26} {-0.04} {12.0} {-3} {-0.125:F3}").ToString().ShouldBe("-1.3 0 12 -3 -0.125");
}
