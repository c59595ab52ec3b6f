using System.Globalization;
using PlateLoadSim.Engine;
using Spectre.Console;
using static System.FormattableString;

namespace PlateLoadSim.Cli;

/// <summary>One test's result on the terminal.</summary>
internal static class ResultView
{
    public static void Print(TestResult result)
    {
        Terminal.Out.MarkupLine($"[bold]{Escape(result.Record.Id)}[/]: test {Escape(result.Designation)}");
        AccountView.Print(result.Record.Account);
        if (result.Fits.Count > 0 && result.Figure(FigureRole.StrainModulus, 1) is not null)
        {
            Terminal.Out.Write(CycleTable(result));
        }

        foreach (var figure in result.Figures)
        {
            Terminal.Out.MarkupLine(Headline(figure));
        }

        PrintCaveat(result.Method);
        PrintFindings(result.Findings);
        PrintNotChecked(result.NotChecked);
    }

    public static void PrintCaveat(TestMethod method)
    {
        if (method.Caveat is { } caveat)
        {
            Terminal.Out.MarkupLine($"[dim]{Escape(method.Title)}: {Escape(caveat.English)}[/]");
        }
    }

    public static void PrintFindings(IEnumerable<Finding> findings, string prefix = "")
    {
        foreach (var finding in findings)
        {
            var weight = finding.Severity == Severity.Violation ? "[red]Violation[/]" : "[yellow]Note[/]";
            Terminal.Out.MarkupLine($"{Escape(prefix)}{weight} ({Escape(finding.Clause)}): {Escape(finding.Message.English)}");
        }
    }

    public static void PrintNotChecked(IReadOnlyList<Engine.Rule> rules)
    {
        if (rules.Count > 0)
        {
            var clauses = string.Join(", ", rules.Select(rule => rule.Clause).Distinct());
            Terminal.Out.MarkupLine($"[dim]Not fully checked, for want of data: {clauses}. The report and --json name the rules.[/]");
        }
    }

    public static string Escape(string text) => Markup.Escape(Terminal.Printable(text));

    /// <summary>Rounds a half upward, as reports and acceptance do.</summary>
    public static string Figure(double? value, int decimals) => value is { } number
        ? Rounding.AsPrinted(number, decimals).ToString($"F{decimals}", CultureInfo.InvariantCulture)
        : "-";

    /// <summary>A table with a column of names, then columns of figures.</summary>
    public static Table TableOf(string first, params IEnumerable<string> figures) => new Table()
        .Border(TableBorder.Rounded)
        .AddColumn(first)
        .AddColumns([.. figures.Select(heading => new TableColumn(heading).RightAligned())]);

    public static Table CycleTable(TestResult result)
    {
        var table = TableOf("Loading cycle", result.Fits.Select(fit => Invariant($"{fit.Number}")));
        void Add(string name, int decimals, Func<CycleResult, double> value) =>
            table.AddRow([name, .. result.Fits.Select(fit => Figure(value(fit), decimals))]);

        Add("Maximum stress, MN/m²", 3, fit => fit.Peak.Megapascals);
        Add("a0, mm", 3, fit => fit.Curve.A0);
        Add("a1, mm/(MN/m²)", 3, fit => fit.Curve.A1);
        Add("a2, mm/(MN/m²)²", 3, fit => fit.Curve.A2);
        return table;
    }

    private static string Headline(ResultFigure figure)
    {
        var value = Figure(figure.Value, figure.Decimals);
        var line = $"{Escape(figure.Symbol)} = {(figure.IsDetail ? value : $"[bold]{value}[/]")} {figure.Unit}".TrimEnd();
        return figure.Remark is null ? line : $"{line}, {figure.Remark}";
    }
}
