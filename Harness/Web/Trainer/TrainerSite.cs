using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using PlateLoadSim.Files;
using PlateLoadSim.Reports;
using PlateLoadSim.Training;

namespace PlateLoadSim.Web;

/// <summary>The routes of <c>plateload train</c>.</summary>
internal static class TrainerSite
{
    private const string NameCookie = "plateload-trainee";

    public static LocalServer Start(ServerAddress address, Classroom classroom, ReportOptions letterhead) => LocalServer.Start(
        address,
        services => services.AddPages().AddSingleton(classroom).AddSingleton(letterhead),
        app => app.UseRouting().UseEndpoints(routes =>
        {
            var pages = routes.MapPages();
            pages.MapGet("", (HttpRequest request) => PageHosting.Page<HomePage>(new { Trainee = TraineeOf(request) }));
            pages.MapGet("basics", (HttpRequest request) => PageHosting.Page<BasicsPage>(new { Trainee = TraineeOf(request) }));
            pages.MapPost("", Submit);
            pages.MapGet("attempts/{id}", (string id) => PageHosting.Page<AttemptPage>(new { Id = id }));
            pages.MapGet("glossary", () => PageHosting.Page<GlossaryPage>());
            InstructorRoutes.Map(pages.MapGroup("instructor"));
        }));

    public static string LinkTo(string attempt) => $"/attempts/{Uri.EscapeDataString(attempt)}";

    private static string? TraineeOf(HttpRequest request) => Classroom.TidyName(request.Cookies[NameCookie]);

    /// <summary>Takes the trainee's name and, if a lesson's button was pressed, starts that lesson.</summary>
    private static async Task<IResult> Submit(HttpRequest request, Classroom classroom)
    {
        var form = request.HasFormContentType ? await request.ReadFormAsync() : FormCollection.Empty;
        if (Classroom.TidyName(form["name"]) is not { } name)
        {
            return PageHosting.Page<HomePage>(new { LacksName = true }, StatusCodes.Status400BadRequest);
        }

        Visitor.Remember(request.HttpContext.Response, NameCookie, name);
        if (form.ContainsKey("basics"))
        {
            return TypedResults.Redirect("/basics");
        }

        var mode = form.ContainsKey("exam") ? Mode.Exam : Mode.Guided;
        var lesson = classroom.ReadLessons().Lessons.FirstOrDefault(lesson => lesson.Id == form[KebabCase.Of(mode)]);
        try
        {
            return TypedResults.Redirect(lesson is null ? "/" : LinkTo(classroom.Start(name, lesson, mode)));
        }
        catch (InputException problem)
        {
            return PageHosting.Page<HomePage>(new { Trainee = name, NotSaved = problem }, StatusCodes.Status507InsufficientStorage);
        }
    }
}
