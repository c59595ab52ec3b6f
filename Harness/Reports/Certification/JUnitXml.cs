using System.Text;
using System.Xml;
using System.Xml.Linq;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Reports;

/// <summary>The checks as CI servers read them. What is inconclusive or did not run is skipped, and so neither passes nor fails.</summary>
internal static class JUnitXml
{
    public static string Of(CertificationSheet sheet)
    {
        var suite = $"plateload.certify.{sheet.Kind}";
        XElement Case(string id, XElement? trouble) => new(
            "testcase", new XAttribute("classname", suite), new XAttribute("name", id), trouble);
        XElement[] cases =
        [
            .. sheet.Checks.Select(judged => Case(judged.Check.Id, Trouble(judged))),
            .. sheet.NotChecked.Select(
                omitted => Case(omitted.Id, new XElement("skipped", new XAttribute("message", $"Not checked. {omitted.Reason}")))),
        ];
        XAttribute[] Totals() =>
        [
            new("name", suite),
            new("tests", cases.Length),
            new("failures", cases.Elements("failure").Count()),
            new("errors", cases.Elements("error").Count()),
            new("skipped", cases.Elements("skipped").Count()),
        ];
        var root = new XElement(
            "testsuites", Totals(), new XElement("testsuite", Totals(), new XElement("properties", Properties(sheet)), cases));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n";
    }

    private static IEnumerable<XElement> Properties(CertificationSheet sheet)
    {
        (string Name, string Value)[] properties =
        [
            ("tool", Stationery.Product),
            ("seed", FormattableString.Invariant($"{sheet.Seed}")),
            ("target", sheet.ReachedBy),
            .. sheet.Files.Select(file => ($"sha256 {file.Path}", file.Sha256)),
        ];
        return properties.Select(property =>
            new XElement("property", new XAttribute("name", Legal(property.Name)), new XAttribute("value", Legal(property.Value))));
    }

    private static XElement? Trouble(JudgedCheck judged)
    {
        var (name, prefix) = judged.Check.Verdict switch
        {
            Verdict.Pass => (null, ""),
            Verdict.Fail => ("failure", ""),
            Verdict.Inconclusive => ("skipped", "Inconclusive. "),
            _ => ("error", ""),
        };
        string?[] details = [$"{judged.Subject} ({judged.Check.Clause})", judged.Evidence, judged.FailingCase, $"Repeat: {judged.Repeat}"];
        return name is null
            ? null
            : new XElement(
                name,
                new XAttribute("message", Legal(prefix + judged.Check.Message.English)),
                Legal(string.Join('\n', details.OfType<string>())));
    }

    /// <summary>XML has no way to write most control characters.</summary>
    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Select(letter =>
            !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value) ? letter : Rune.ReplacementChar));
}
