using Gherkin;
using Gherkin.Ast;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>Keeps docs/project/conformance.md and the features in step.</summary>
internal sealed class ConformancePageTests
{
    private const string Prefix = "@clause-";
    private const string Excuse = "Not checked: ";

    private static List<string[]> Rows { get; } =
    [
        .. File.ReadLines(Repository.File("docs/project/conformance.md"))
            .SkipWhile(line => line != "## Statements")
            .Skip(1)
            .TakeWhile(line => !line.StartsWith("## ", StringComparison.Ordinal))
            .Where(line => line.StartsWith('|'))
            .Skip(2)
            .Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries)),
    ];

    [Test]
    public void The_page_lists_the_rules_and_scenarios_of_the_features_and_no_others()
    {
        var onPage = Rows
            .Where(row => !row[2].StartsWith(Excuse, StringComparison.Ordinal))
            .SelectMany(row => row[2].Split("<br>").Select(scenario => $"{row[0]} | {row[1]} | {scenario}"));
        var inFeatures =
            from feature in ClauseFeatures()
            from rule in feature.Children.OfType<Rule>()
            from scenario in rule.Children.OfType<Scenario>()
            select $"{ClauseOf(feature)} | {rule.Name} | {scenario.Name}";

        Assert.That(onPage, Is.Not.Empty.And.EquivalentTo(inFeatures));
    }

    [Test]
    public void Every_scenario_stands_under_a_rule_and_every_rule_has_a_scenario()
    {
        var children = ClauseFeatures().SelectMany(feature => feature.Children).ToList();

        Assert.That(children.OfType<Scenario>().Select(scenario => scenario.Name), Is.Empty);
        Assert.That(children.OfType<Rule>().Where(rule => !rule.Children.OfType<Scenario>().Any()).Select(rule => rule.Name), Is.Empty);
    }

    [Test]
    public void A_clause_has_one_feature() => Assert.That(ClauseFeatures().Select(ClauseOf), Is.Unique);

    [Test]
    public void No_clause_of_the_standard_is_passed_over()
    {
        const string Clauses =
            "3 4 5.1 5.2 5.3 5.4 5.5 5.6 5.7 5.8 6 7.1 7.2 7.3 7.4 7.5.1 7.5.2 7.5.3 8.1 8.2 8.3 9.1 9.2 A.1 A.2 A.3 A.4.1 A.4.2 A.5 B";

        Assert.That(Rows.Select(row => row[0]).Distinct(), Is.EqualTo(Clauses.Split(' ')));
    }

    private static string ClauseOf(Feature feature) => feature.Tags.Single(IsClause).Name[Prefix.Length..];

    private static bool IsClause(Tag tag) => tag.Name.StartsWith(Prefix, StringComparison.Ordinal);

    private static IEnumerable<Feature> ClauseFeatures() => Directory
        .EnumerateFiles(Repository.File("Specs/Din18134/Features"), "*.feature")
        .Select(path => new Parser().Parse(path).Feature)
        .Where(feature => feature.Tags.Any(IsClause));
}
