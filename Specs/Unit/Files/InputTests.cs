using System.Text;
using PlateLoadSim.Files;

namespace PlateLoadSim.Specs.Unit.Files;

internal sealed class InputTests
{
    [TestCase("Br\xC3\xBC" + "cke, 20 \xB0" + "C", "Brücke, 20 °C")]
    [TestCase("Br\xFC" + "cke, Ma\xDF\xB2, 20 \xB0" + "C", "Brücke, Maß², 20 °C")]
    public void A_stray_byte_does_not_spoil_the_rest_of_a_text(string bytes, string text) =>
        Assert.That(InputFile.Decode(Encoding.Latin1.GetBytes(bytes)), Is.EqualTo(text));

    [TestCase("[")]
    [TestCase("{a=")]
    public void Deep_nesting_is_refused(string opening) => Assert.That(
        () => TomlNode.Parse($"a = {string.Concat(Enumerable.Repeat(opening, 100_000))}", "deep.toml"),
        Throws.TypeOf<InputException>().With.Message.Contains("limit of 64 levels"));

    [Test]
    public void An_intended_stress_that_no_record_could_hold_is_refused() => Assert.That(
        Formats.Example.Refusal(Formats.Example.Text("stress_MPa,settlement_mm,intended_stress_MPa", p => $"{p.MPa},{p.Mm},1e300")).Message,
        Does.Contain("line 2").And.Contain("no stress of a test"));

    [Test]
    public void A_refusal_shortens_an_endless_word_and_keeps_the_way_out()
    {
        var word = $"x{string.Concat(Enumerable.Repeat("😀", 50_000))}";

        var refusal = Assert.Throws<InputException>(
            () => Settings.Parse($"arm = '{word}'", "site.toml", file => file.Choice("arm", ["fulcrum"])))!;

        Assert.That(refusal.Message, Has.Length.LessThan(1000).And.EndsWith("is not a known arm. Use one of: fulcrum."));
        Assert.That(refusal.Message.EnumerateRunes(), Has.None.EqualTo(Rune.ReplacementChar));
    }
}
