using System.CommandLine;
using System.CommandLine.Completions;
using System.Text;
using System.Text.RegularExpressions;
using PlateLoadSim.Engine;
using PlateLoadSim.Formats;
using PlateLoadSim.Formats.Ags;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;
using PlateLoadSim.Training;

namespace PlateLoadSim.Specs.EndToEnd.Compatibility;

/// <summary>Opens files as the commands do. This folder is compiled twice: against today's code, and against that of release 0.1.</summary>
internal static class Readers
{
    /// <returns>What was read, under each file's folder and name.</returns>
    public static Dictionary<string, object> Open(StoredFormat format, IEnumerable<string> paths) =>
        paths.ToDictionary(path => $"{Path.GetFileName(Path.GetDirectoryName(path))}/{Path.GetFileName(path)}", path => Open(format, path));

    /// <summary>Every command, option and argument of the tool, under the words that call it.</summary>
    public static Dictionary<string, object> Commands()
    {
        var all = new Dictionary<string, object>();
        Add("plateload", Cli.Commands.For([]));
        return all;

        void Add(string words, Command command)
        {
            all[words] = command.Arguments.Select(argument => CountsOf(argument.Arity)).ToList();
            foreach (var option in command.Options)
            {
                var choices = option.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label);
                var described = new { Takes = CountsOf(option.Arity), option.Required, Choices = SetOf(choices) };
                option.Aliases.Append(option.Name).ToList().ForEach(name => all[$"{words} {name}"] = described);
            }

            command.Subcommands.ToList().ForEach(each => Add($"{words} {each.Name}", each));
        }
    }

    /// <summary>As keys, to which a later release may add.</summary>
    private static Dictionary<string, bool> SetOf(IEnumerable<string> names) => names.ToDictionary(name => name, _ => true);

    private static Dictionary<string, bool> CountsOf(ArgumentArity arity) => SetOf(Enumerable.Range(0, 4)
        .Where(count => count >= arity.MinimumNumberOfValues && count <= arity.MaximumNumberOfValues)
        .Select(count => $"{count} values"));

    private static object Open(StoredFormat format, string path) => format switch
    {
        StoredFormat.PlateTest => TestFile.Read(path).Select(test => test.Record).ToList(),
        StoredFormat.ForceCalibration => CalibrationFile.JudgeForce(path, DetailsBeside(path), Refuse).Record,
        StoredFormat.SettlementCalibration => CalibrationFile.JudgeSettlement(path, DetailsBeside(path), Refuse).Record,
        StoredFormat.Ags => OpenAgs(path),
        StoredFormat.Ground => OpenGround(path),
        StoredFormat.Rig => RigSetup.Load(path),
        StoredFormat.Instrument => OpenInstrument(path),
        StoredFormat.Trace => TraceText.Parse(File.ReadAllText(path)).ToList(),
        StoredFormat.Lesson => LessonFile.Parse(File.ReadAllText(path), "lesson", path),
        _ => OpenAttempt(path),
    };

    private static void Refuse(string warning) => throw new InvalidDataException(warning);

    private static CalibrationSetup DetailsBeside(string path)
    {
        var (bare, details) = (new CalibrationSetup(new TestSetup()), Path.ChangeExtension(path, "toml"));
        return File.Exists(details) ? bare.CompletedBy(details) : bare;
    }

    private static object OpenAgs(string path)
    {
        var file = AgsFile.Read(path);
        using var written = new MemoryStream();
        file.Write(written);
        return new
        {
            Lines = Encoding.UTF8.GetString(written.ToArray()).Split('\n'),
            Pltg = file.Records<Pltg>(),
            Pltt = file.Records<Pltt>(),
            Cong = file.Records<Cong>(),
            Cons = file.Records<Cons>(),
            Pmtg = file.Records<Pmtg>(),
            Pmtd = file.Records<Pmtd>(),
            Pmtl = file.Records<Pmtl>(),
            Ptst = file.Records<Ptst>(),
        };
    }

    /// <summary>The values, and how the ground settles under a loading, an unloading and a reloading.</summary>
    private static object OpenGround(string path)
    {
        var (ground, settlements) = (Ground.Load(path), new List<double>());
        using var rig = VirtualRig.Create(ground, seed: 7);
        foreach (var kilonewtons in new[] { 5, 20, 1, 15 })
        {
            rig.LoadTo(Force.FromKilonewtons(kilonewtons));
            rig.Advance(TimeSpan.FromMinutes(2));
            settlements.Add(rig.Truth.Settlement.Millimetres);
        }

        return new { Values = ground, Settlements = settlements };
    }

    /// <summary>The line's settings, and the reply to each request. Streams follow real time, so they are stopped first.</summary>
    private static object OpenInstrument(string path)
    {
        var (protocol, text) = (Protocol.Named(path), File.ReadAllText(path));
        var ground = new Ground("elastic", [new Layer(Stress.FromMegapascals(60), 0.3)]);
        using var rig = VirtualRig.Create(new RigSetup { Ground = ground }.Ideal().With(protocol));
        rig.LoadTo(Force.FromKilonewtons(20));
        rig.Advance(TimeSpan.FromMinutes(30));
        using var line = rig.Instruments.Single(instrument => instrument.Role == protocol.Role).Connect();

        var end = Regex.Unescape(Regex.Match(text, "request_end = \"(.*)\"").Groups[1].Value);
        var commands = Regex.Matches(text, "request = \"(.*)\"\naction = \"(.*)\"")
            .ToLookup(match => match.Groups[2].Value, match => match.Groups[1].Value);
        Ask(commands["stop"].Single());
        string[] requests = [.. commands["read"], .. commands["reply"], "UNKNOWN", .. commands["zero"], .. commands["read"]];
        return new { Values = protocol, Replies = Array.ConvertAll(requests, Ask) };

        string Ask(string request)
        {
            var reply = new byte[1024];
            line.Write(Encoding.ASCII.GetBytes(request + end));
            return Encoding.Latin1.GetString(reply, 0, line.Read(reply, TimeSpan.Zero));
        }
    }

    /// <summary>What is stored, and for an open attempt what the trainee finds on coming back.</summary>
    private static object OpenAttempt(string path)
    {
        var file = AttemptFile.Read(path);
        if (file.Debrief is not null)
        {
            return new { Stored = file };
        }

        var attempt = file.Resume(path);
        var now = attempt.Look();
        var answers = file.Moves.Where(move => move.Verb == Verb.Answer).Select(move => now.Answers[move.Name]);
        return new { Stored = file, Resumed = new { attempt.Moves, now.Phase, now.Displays, now.Entries, now.Scene, Answers = answers } };
    }
}
