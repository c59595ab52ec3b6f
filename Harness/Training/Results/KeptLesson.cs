using System.Text.Json.Serialization;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Training;

/// <summary>A lesson as an attempt keeps it, so that neither an edited file nor a changed preset disturbs the attempt.</summary>
/// <param name="Id">The name of its file.</param>
/// <param name="Kind">What it trains.</param>
/// <param name="Title">For lists and records, which do not read the source.</param>
/// <param name="Source">Its file's text.</param>
internal sealed record KeptLesson(string Id, LessonKind Kind, Phrase Title, string Source)
{
    /// <summary>The ground as a file's text. Release 0.1 kept none, so its attempts get what a preset's name meant then.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public string? Ground { get; init; }

    public static KeptLesson Of(Lesson lesson) =>
        new(lesson.Id, lesson.Kind, lesson.Title, lesson.Source) { Ground = lesson.IsOnSite ? lesson.Ground.ToToml() : null };

    /// <exception cref="InputException">The lesson or its ground is damaged.</exception>
    public Lesson Read(string place)
    {
        var lesson = LessonFile.Parse(Source, Id, place, preset =>
            Ground is null ? Presets.OfFirstRelease(preset) : Settings.Parse(Ground, place, file => GroundFile.From(file, preset)));
        return lesson with { IsFromFirstRelease = Ground is null };
    }
}
