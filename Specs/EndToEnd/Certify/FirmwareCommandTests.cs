using PlateLoadSim.Certification;

namespace PlateLoadSim.Specs.EndToEnd.Certify;

/// <summary>Target files, images and the stepped clock, from the command line.</summary>
[Platform("Linux")]
[Parallelizable(ParallelScope.Children)]
internal sealed class FirmwareCommandTests
{
    private const string Example = "fixtures/firmware/mps2-logger";

    [Test]
    public void A_program_with_a_printout_in_kilonewtons_and_a_prompt_is_mapped()
    {
        Prerequisite.Require(Directory.Exists("/usr/lib/python3/dist-packages/serial"), "Debian's python3-serial");
        using var folder = new ScratchFolder();
        folder.Write("vendor.py", $$"""
            import sys
            sys.path.insert(0, "{{Repository.Fixture("firmware")}}")
            import logger
            def say(stressMPa=None, settlementMm=None, **other):
                line = f"F {stressMPa * logger.KN_PER_MPA:7.2f} kN  s {settlementMm:6.2f} mm" if not other else f"{other}"
                print(line.replace(".", ","), flush=True)
            logger.say = say
            assert input("Operator? ") == "Ann"
            logger.main()
            """);
        var target = folder.Write("target.toml", """
            seed = 3
            [logger]
            command = ["/usr/bin/python3", "-B", "vendor.py"]
            keys.start = ""
            prompt = [{ when = "Operator?", press = "Ann\n" }]
            [logger.printout]
            decimal = ","
            ready = "{}ready{}"
            reading = "F {load} kN s {settlement} mm"
            result = "{}'ev1MPa': {ev1}, 'ev2MPa': {ev2}, {}"
            """);

        var run = Tool.Run("certify", "logger", "--target", target, "--only", "results", "--json");

        Assert.That((run.ExitCode, run.Json.GetProperty("seed").GetInt32()), Is.EqualTo((0, 3)), run.Error);
        Assert.That(run.Json.GetProperty("target").GetRawText(), Does.Contain(HashedFile.Of(target).Sha256));
    }

    [TestCase("--image absent.elf", "there is no such file")]
    [TestCase("--image README.md -- true", "--image: an image is run in place of a command")]
    [TestCase("--image README.md --gauge-port COM1", "--gauge-port: this is for a device")]
    [TestCase("--clock stepped --transport tcp -- true", "--transport: this is for a program on a running clock")]
    [TestCase("--drives-pump --times-holds -- true", "--times-holds: this is for a hand pump")]
    [TestCase("--plates 300,450 -- true", "--plates: DIN 18134 has plates of 300, 600 and 762 mm")]
    [TestCase("--target README.md", "not valid TOML")]
    public void A_wrong_command_line_is_refused(string arguments, string message)
    {
        var run = Tool.Run(["certify", "logger", .. arguments.Split(' ')]);

        Assert.That((run.ExitCode, run.Error.Contains(message)), Is.EqualTo((2, true)), run.Error);
    }

    [Test]
    public void No_QEMU_outlives_an_interrupted_run()
    {
        using var folder = CopyOfExamples();
        folder.Write("qemu", $"#!/bin/sh\necho $$ >> '{folder["started"]}'\nexec qemu-system-arm \"$@\"\n");
        var wrapped = $"printf '[logger.qemu]\\nprogram = \"%s\"\\n' '{folder["qemu"]}' >> target.toml";

        var run = Shell(folder, $"""
            chmod +x qemu; cd {Example}; {wrapped}
            arm-none-eabi-gcc @build.options -o logger.elf
            dotnet '{Tool.Assembly}' certify logger --target target.toml --drives-pump --json &
            until [ -s '{folder["started"]}' ] || ! kill -0 $!; do sleep 0.1; done
            sleep 0.5; kill $!; wait $! || true
            """);

        var started = File.ReadAllLines(folder["started"]);
        Assert.That(started, Is.Not.Empty, run.Error);
        Assert.That(started.Where(id => Directory.Exists($"/proc/{id}")), Is.Empty);
    }

    private static ScratchFolder CopyOfExamples()
    {
        Prerequisite.Require(
            TargetCommand.Find("arm-none-eabi-gcc", ".") is not null && TargetCommand.Find(QemuSetup.DefaultProgram, ".") is not null,
            "Debian's gcc-arm-none-eabi, libnewlib-arm-none-eabi and qemu-system-arm");
        var folder = new ScratchFolder();
        Shell(folder, $"mkdir fixtures; cp -r '{Repository.Fixture("firmware")}' fixtures");
        return folder;
    }

    private static Outcome Shell(ScratchFolder folder, string script) =>
        Tool.Finish(Tool.Describe(folder.Root, "bash", ["-ec", script]));
}
