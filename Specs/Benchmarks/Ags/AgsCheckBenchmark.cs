using System.Text;
using PlateLoadSim.Formats.Ags;

namespace PlateLoadSim.Specs.Benchmarks;

/// <summary><c>ags check</c> on valid files of plate tests, against Python reading the same file and checking nothing.</summary>
internal sealed class AgsCheckBenchmark : IBenchmark
{
    /// <summary>Names the command of another checker, such as <c>ags4_cli check</c>, to be timed too.</summary>
    private const string PeerVariable = "PLATELOAD_AGS_PEER";

    private const string CsvPass = "import csv, sys\nfor row in csv.reader(open(sys.argv[1], newline='')): pass";

    public IEnumerable<Figure> Measure()
    {
        var folder = Directory.CreateTempSubdirectory("plateload-");
        var (usual, large) = (Path.Combine(folder.FullName, "10.ags"), Path.Combine(folder.FullName, "100.ags"));
        Write(usual, megabytes: 10);
        Write(large, megabytes: 100);
        string[] Check(string path) => WholeProcess.Plateload("ags", "check", path, "--json");
        string[] Python(string path) => ["/usr/bin/python3", "-c", CsvPass, path];

        var small = WholeProcess.Compare(rounds: 11, Check(usual), Python(usual));
        var big = WholeProcess.Compare(rounds: 3, Check(large), Python(large));
        var peer = Environment.GetEnvironmentVariable(PeerVariable) is { } command
            ? WholeProcess.Run([.. command.Split(' '), usual])
            : (Cost?)null;
        folder.Delete(recursive: true);

        yield return new Figure(
            "`ags check`, 10 MB", $"{small[0]}; {small[0].Seconds / small[1].Seconds:0.00} times Python's csv reader", "2 times, 150 MB");
        yield return new Figure(
            "`ags check`, 100 MB",
            $"{big[0]}; {big[0].Seconds / big[1].Seconds:0.00} times Python's csv reader, {big[0].Seconds / small[0].Seconds:0.0} times 10 MB",
            "10 times 10 MB");
        if (peer is { } cost)
        {
            yield return new Figure("The other checker, 10 MB", $"{cost}; {cost.Seconds / small[0].Seconds:0} times `ags check`", "10 times");
        }
    }

    /// <summary>One test of 16 stages, each read four times on three gauges, repeated at as many locations as it takes.</summary>
    private static void Write(string path, int megabytes)
    {
        const string Name = "TP000000";
        var random = new Random(1);
        var builder = new AgsBuilder(new AgsOptions(new DateOnly(2025, 1, 1)));
        foreach (var cycle in (string[])["1", "2"])
        {
            builder.Add(
                new Pltg { Location = Name, DepthM = 0.3, TestReference = "1", Cycle = cycle, PlateDiameterMm = 300, StrainModulusMPa = 40 });
            for (var reading = 0; reading < 32; reading++)
            {
                var stage = reading / 4 + 1;
                builder.Add(new Pltt
                {
                    Location = Name,
                    DepthM = 0.3,
                    TestReference = "1",
                    Cycle = cycle,
                    Stage = $"{stage}",
                    TimeMinutes = (reading % 4 + 1) * 0.5,
                    LoadKN = 4.4 * stage,
                    Settlement1Mm = 0.5 * stage + 0.1 * random.NextDouble(),
                    Settlement2Mm = 0.5 * stage + 0.1 * random.NextDouble(),
                    Settlement3Mm = 0.5 * stage + 0.1 * random.NextDouble(),
                });
            }
        }

        var groups = Encoding.ASCII.GetString(builder.ToBytes()).Split("\r\n\r\n", StringSplitOptions.RemoveEmptyEntries)
            .Select(group => (group + "\r\n").Split("\"DATA\"", 2))
            .Select(parts => (Header: parts[0], Rows: "\"DATA\"" + parts[1], IsRepeated: parts[1].Contains(Name, StringComparison.Ordinal)))
            .ToList();
        var locations = megabytes * 1024 * 1024 / groups.Where(group => group.IsRepeated).Sum(group => group.Rows.Length);
        using var file = File.CreateText(path);
        foreach (var (header, rows, isRepeated) in groups)
        {
            file.Write(header);
            for (var i = 0; i < (isRepeated ? locations : 1); i++)
            {
                file.Write(rows.Replace(Name, $"TP{i:000000}", StringComparison.Ordinal));
            }

            file.Write("\r\n");
        }
    }
}
