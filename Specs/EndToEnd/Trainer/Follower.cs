namespace PlateLoadSim.Specs.EndToEnd.Trainer;

/// <summary>Does whatever the coach marks on the page, and at a question tries answers until the coach is content.</summary>
internal static class Follower
{
    private const int MostSteps = 800;

    private const string Marked = """
        () => {
          const marked = document.querySelector("[data-coach]");
          return !marked ? ["done"]
            : marked.dataset.move ? ["press", marked.dataset.move]
            : marked.id === "reading" ? ["record", `${!!document.querySelector(".tick[data-coach]")}`]
            : marked.matches("fieldset") ? ["choose", marked.dataset.question,
              (marked.querySelector("label:has(:checked) + label input") ?? marked.querySelector("input")).value]
            : ["answer", marked.dataset.question];
        }
        """;

    public static async Task Follow(Student student, Func<Task<bool>>? isThere = null)
    {
        var (origin, isPaused) = (0.0, false);
        for (var step = 0; isThere is null || !await isThere(); step++)
        {
            Assert.That(step, Is.LessThan(MostSteps), "The coach leads nowhere.");
            var marked = await student.Page.EvaluateAsync<string[]>(Marked);
            if (marked is ["done"])
            {
                return;
            }

            if (marked is ["press", "zero-load"] && !isPaused)
            {
                (marked, isPaused) = (["press", "pause"], true);
            }

            await (marked switch
            {
                ["press", var move] => student.Press(move),
                ["record", var notes] => student.Record(notesOvershoot: notes == "true"),
                ["choose", var question, var option] => student.Choose(question, option),
                [_, "radius"] => student.Answer("radius", "150"),
                [_, "fmax"] => student.Answer("fmax", "35,34"),
                [_, "origin"] => student.Answer("origin", FormattableString.Invariant($"{origin += 0.05:0.00}")),
                [_, "peak1" or "peak2"] =>
                    student.Answer(marked[1], (await student.Page.InnerTextAsync(".sheet .facts")).Split("up to ")[1][..5]),
                _ => student.Answer(marked[1], "as on the job sheet"),
            });
        }
    }
}
