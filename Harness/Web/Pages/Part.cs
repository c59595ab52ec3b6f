using Microsoft.AspNetCore.Components;
using PlateLoadSim.Engine;
using PlateLoadSim.Reports;
using PlateLoadSim.Training;

namespace PlateLoadSim.Web;

/// <summary>
/// The base of every component. Razor components are public and the project's types are not, so those reach a component as
/// cascading values, and only plain ones as parameters.
/// </summary>
public abstract class Part : ComponentBase
{
    [Inject]
    private protected Visitor Visitor { get; set; } = null!;

    private protected string T(string english, string german) => Visitor.Language == Language.German ? german : english;

    private protected string T(Words words) => words.In(Visitor.Language);

    /// <summary>Escaped, and with real subscripts.</summary>
    private protected MarkupString Rich(Words words) => new(Markup.Rich(T(words)));

    /// <summary>As <see cref="Rich"/>, and each term is a button that opens its explanation. For the trainer's pages.</summary>
    private protected MarkupString Explained(Words words) => new(string.Concat(
        Glossary.Split(T(words), Visitor.Language).Select(run => run.Term is { } term
            ? $"""<button type="button" class="term" popovertarget="{Explanations.IdOf(term)}">{Markup.Rich(run.Text)}</button>"""
            : Markup.Rich(run.Text))));

    private protected string Number(double? value, int decimals) => T(Words.Number(value, decimals));

    private protected static string Clock(double seconds) => Wording.Clock(TimeSpan.FromSeconds(seconds)).In(Language.English);

    /// <summary>The class that colours an attempt's outcome. One that is open or has no mark gets none.</summary>
    private protected static string? ToneOf(Debrief? debrief) => debrief switch
    {
        { IsMarked: true, Passed: true } => "good",
        { IsMarked: true } => "bad",
        _ => null,
    };

    private protected static string? If(bool condition, string text) => condition ? text : null;
}
