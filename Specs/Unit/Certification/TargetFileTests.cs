using System.Text;
using System.Text.RegularExpressions;
using PlateLoadSim.Certification;
using PlateLoadSim.Engine;
using PlateLoadSim.Files;

namespace PlateLoadSim.Specs.Unit.Certification;

internal sealed partial class TargetFileTests
{
    private const string Printout = "[logger.printout]\nready = 'go'\nresult = 'ks {ks}'\n";

    private static readonly string Example = Repository.Fixture("firmware/mps2-logger/target.toml");

    [GeneratedRegex("```toml\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex TomlBlock { get; }

    [Test]
    public void A_target_file_of_the_first_release_is_read_whole()
    {
        var file = Read("""
            format = 1
            seed = 7
            [evaluator]
            command = ["python3", "evaluator.py"]
            with_ks = true
            [logger]
            command = ["python3", "logger.py"]
            gauge = "sylvac"
            load_cell = "mt-sics"
            drives_pump = true
            no_lever = true
            speed = 200
            [sensor]
            port = "COM3"
            protocol = "modbus"
            address = 5
            """);

        var logger = file.Logger!;
        Assert.That((file.Seed, file.Evaluator!.WithKs, file.Sensor!.Options.Address), Is.EqualTo((7L, true, 5)));
        Assert.That((logger.Gauge!.Name, logger.LoadCell!.Name), Is.EqualTo(("sylvac", "mt-sics")));
        Assert.That((logger.DrivesPump, logger.NoLever, logger.Speed), Is.EqualTo((true, true, 200.0)));
    }

    [Test]
    public void The_manuals_tables_make_a_target_file()
    {
        var blocks = TomlBlock.Matches(File.ReadAllText(Repository.File("docs/guides/firmware.md"))).Select(block => block.Groups["code"].Value);

        var map = Read(string.Concat(blocks)).Logger!.Source.Map;

        Assert.That((map.DecimalMark, map.Printout!.Messages.Count, map.Keys.Prompts.Count), Is.EqualTo((',', 5, 2)));
    }

    [Test]
    public void A_device_gets_its_ports_and_real_time()
    {
        var table = Read("[logger]\nconsole_port = 'COM1'\nconsole_baud = 9600\ngauge_port = 'COM2'\nload_cell_port = 'COM3'").Logger!;

        Assert.That((table.Source.ConsoleLine.BaudRate, table.Source.Ports[InstrumentRole.LoadCell]), Is.EqualTo((9600, "COM3")));
        Assert.That(table.ToSetup().Speed, Is.EqualTo(1));
        Assert.That(() => (table with { DrivesPump = true }).ToSetup(), Throws.TypeOf<InputException>().With.Message.Contains("pump_port"));
    }

    [TestCase(Printout + "reading = '{stres} {settlement}'", 4, "{stres} is not a known value. Did you mean stress?")]
    [TestCase(Printout + "reading = '{stress:kN} {settlement}'", 4, "kN is not a unit of stress. Use one of: MPa")]
    [TestCase(Printout + "reading = '{stress} {settlement'", 4, "a brace has no partner")]
    [TestCase(Printout + "reading = 's {settlement}'", 4, "needs {settlement} and either {stress} or {load}")]
    [TestCase(Printout + "reading = '{stress} {stress} {settlement}'", 4, "each once")]
    [TestCase(Printout + "reading = ''", 4, "from 1 to 20 lines")]
    [TestCase(Printout + "invalid = '{}'", 4, "would match every line")]
    [TestCase(Printout + "decimal = 'comma'", 4, "Write \".\" or \",\"")]
    [TestCase(Printout + "readings = 'x'", 4, "Did you mean reading?")]
    [TestCase(Printout, 1, "reading is missing")]
    [TestCase("[evaluator.printout]\nresult = 'Ev {ev1}'", 2, "needs {ev1} and {ev2}")]
    [TestCase("[logger.keys]\nstart = '{plates}'", 2, "Did you mean plate?")]
    [TestCase("[logger.keys]\nplate = { 400 = '1' }", 2, "400 is not a known key")]
    [TestCase("[[logger.prompt]]\nwhen = 'Go?'", 1, "press is missing")]
    [TestCase("[logger]\ncommand = 'a'\nimage = 'b'", 3, "Keep either command or image")]
    [TestCase("[logger]\nimage = \"C:\\new\\test.elf\"", 2, "single quotes")]
    [TestCase("[logger]\nimage = 'absent.elf'", 2, "there is no such file")]
    [TestCase("[logger]\ncommand = 'absent-program'", 2, "there is no such program")]
    [TestCase("[logger]\ngauge = 'mitutojo'", 2, "Did you mean mitutoyo?")]
    [TestCase("[logger]\nplates = [300, 450]", 2, "300, 600 and 762 mm")]
    [TestCase("[logger.qemu]\nmachine = 'stm32'", 2, "mps2-an385")]
    [TestCase("[logger.qemu]\nmips = 25", 2, "one of 1, 2, 4")]
    [TestCase("[logger.qemu]\ngauge_uart = 2", 2, "gauge_uart and load_cell_uart are both 2")]
    public void A_mistake_gets_its_line_its_cause_and_the_way_out(string text, int line, string problem)
    {
        var refusal = Assert.Throws<InputException>(() => Read(text).Logger!.ToSetup());

        Assert.That(refusal.Problem, Does.Contain(problem));
        Assert.That(refusal.Line, Is.EqualTo(line));
    }

    [Test]
    [Category("Fuzz")]
    public void A_damaged_file_is_refused_or_can_be_used()
    {
        string[] pieces = ["{", "}", "{}", "{{", "{ev1}", "{load:", ":", "\"", "'", "\\u0000", "\n", "[", "]", "=", ",", ".", "µ", "1e9"];
        var refused = 0;
        foreach (var random in Fuzzing.Seeds(300).Select(seed => new Random(seed)))
        {
            var text = new StringBuilder(File.ReadAllText(Example));
            for (var count = random.Next(1, 3); count > 0; count--)
            {
                var at = random.Next(text.Length - 8);
                text.Remove(at, random.Next(8)).Insert(at, pieces[random.Next(pieces.Length)]);
            }

            try
            {
                var map = Read(text.ToString()).Logger?.Source.Map ?? ConsoleMap.None;
                var console = new MappedConsole(ScriptedConsole.Printing("Plate (1)?", "Lever ratio?", "\nStage 1 8,0 kN/m2 1 um\n"), map);
                console.Tell("start plate_mm=300 lever=1");
                ScriptedConsole.AllLinesOf(console);
            }
            catch (InputException e)
            {
                Assert.That(e.Line, Is.Not.Null, e.Message);
                refused++;
            }
        }

        Assert.That(refused, Is.Positive);
    }

    private static TargetFile Read(string text)
    {
        using var folder = new ScratchFolder();
        return TargetFile.Read(folder.Write("target.toml", text));
    }
}
