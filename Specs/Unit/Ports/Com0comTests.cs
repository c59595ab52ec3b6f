using Moq;
using PlateLoadSim.Ports;

namespace PlateLoadSim.Specs.Unit.Ports;

internal sealed class Com0comTests
{
    private const string FirstPair = "       CNCA0 PortName=COM20,EmuOverrun=yes\r\n       CNCB0 PortName=COM21,EmuOverrun=yes\r\n";
    private const string SecondPair = "       CNCA1 PortName=COM23,EmuOverrun=yes\r\n       CNCB1 PortName=COM24,EmuOverrun=yes\r\n";

    private Mock<ISetupc> _setupc = null!;

    private Com0com Com0com => new(_setupc.Object);

    [SetUp]
    public void StartWithOnePair()
    {
        _setupc = new Mock<ISetupc>(MockBehavior.Strict);
        Lists(FirstPair);
        _setupc.Setup(setupc => setupc.Run("busynames", "COM?*")).Returns(new SetupcReply(true, "COM1\r\nCOM22\r\n"));
    }

    [Test]
    public void A_list_is_read_in_any_order_with_every_form_of_name()
    {
        Lists("""
                   CNCB1 PortName=COM4
                   CNCA0 PortName=COM20,EmuOverrun=yes
                   CNCA? PortName=COM9
                   CNCB0 PortName=-
                   CNCB2 PortName=COM8
                   CNCA1 PortName=COM#,RealPortName=COM3
            """);

        var pairs = Com0com.List();

        Assert.That(
            pairs.Select(pair => (pair.Number, pair.A?.Name, pair.B?.Name)),
            Is.EqualTo(new (int, string?, string?)[] { (0, "COM20", "CNCB0"), (1, "COM3", "COM4"), (2, null, "COM8") }));
        Assert.That(pairs[0].Flaw, Does.Contain("COMnn"));
        Assert.That(pairs[1].Flaw, Does.Contain("EmuOverrun"));
        Assert.That(pairs[2].Flaw, Does.Contain("cannot be read"));
    }

    [Test]
    public void A_new_pair_takes_free_names_and_loses_unread_bytes()
    {
        _setupc.Setup(setupc => setupc.Run("install", "PortName=COM23,EmuOverrun=yes", "PortName=COM24,EmuOverrun=yes"))
            .Callback(() => Lists(FirstPair + SecondPair))
            .Returns(new SetupcReply(true, ""));

        Assert.That(Com0com.Create(), Is.EqualTo(new PortPair(1, new PairEnd("COM23", true), new PairEnd("COM24", true))));
    }

    [TestCase("COM22", "COM30", "COM22 is taken")]
    [TestCase("COM30", "com21", "COM21 is taken")]
    [TestCase("COM30", "COM30", "both ends")]
    [TestCase("COM30,EmuBR=yes", "COM31", "not a name")]
    public void A_name_that_cannot_be_used_never_reaches_install(string device, string client, string message) =>
        Assert.That(() => Com0com.Create((device, client)), Throws.ArgumentException.With.Message.Contains(message));

    [Test]
    public void A_success_that_the_list_does_not_confirm_is_a_failure()
    {
        _setupc.Setup(setupc => setupc.Run("install", It.IsAny<string>(), It.IsAny<string>())).Returns(new SetupcReply(true, ""));
        _setupc.Setup(setupc => setupc.Run("remove", "0")).Returns(new SetupcReply(true, ""));

        Assert.That(() => Com0com.Create(), Throws.TypeOf<IOException>().With.Message.Contains("did not make"));
        Assert.That(() => Com0com.Remove("COM21"), Throws.TypeOf<IOException>().With.Message.Contains("did not remove"));
    }

    [Test]
    public void A_refusal_is_passed_on_in_setupcs_words()
    {
        _setupc.Setup(setupc => setupc.Run("remove", "0")).Returns(new SetupcReply(false, "Access is denied.\r\n"));

        Assert.That(() => Com0com.Remove("0"), Throws.TypeOf<IOException>().With.Message.EndsWith("Access is denied."));
    }

    [Test]
    public void A_device_takes_the_first_pair_that_opens()
    {
        Lists(FirstPair + SecondPair);

        var port = Com0com.OpenFreePair(
            (ours, theirs) => ours == "COM20" ? throw new IOException("In use.") : Mock.Of<IDevicePort>(port => port.Name == theirs));

        Assert.That(port.Name, Is.EqualTo("COM24"));
        Assert.That(
            () => Com0com.OpenFreePair((_, _) => throw new IOException()),
            Throws.TypeOf<IOException>().With.Message.Contains("ports create"));
    }

    [Test]
    [Platform("Linux")]
    public void A_setupc_that_waits_in_a_dialog_is_stopped()
    {
        using var folder = new ScratchFolder();
        var script = folder.Write("setupc", "#!/bin/sh\nexec sleep 600\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(script, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        Assert.That(
            () => new Setupc(script, TimeSpan.FromSeconds(0.2)).Run("list"),
            Throws.TypeOf<IOException>().With.Message.Contains("dialog"));
    }

    private void Lists(string output) => _setupc.Setup(setupc => setupc.Run("list")).Returns(new SetupcReply(true, output));
}
