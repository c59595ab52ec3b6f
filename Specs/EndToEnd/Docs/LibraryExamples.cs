using System.IO.Ports;
using PlateLoadSim.Bench;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.EndToEnd.Docs;

/// <summary>The C# of docs/developers.md. It uses only what is public, and CI builds it on the packages too.</summary>
internal sealed class LibraryExamples
{
    [Test]
    [Platform("Linux")]
    public async Task A_serial_port_reads_the_gauge()
    {
        await using var rig = VirtualRig.Create(Ground.Preset("stiff-clay"), seed: 7);
        using var port = new SerialPort(rig.Gauge.OpenPort(), 2400) { NewLine = "\r" };
        rig.LoadTo(Force.FromKilonewtons(20));
        rig.Advance(TimeSpan.FromMinutes(2));
        port.Open();
        port.WriteLine("1");
        Assert.That(port.ReadLine(), Does.StartWith("01A+"));
    }

    [Test]
    public async Task A_driver_reads_through_a_bad_line()
    {
        await using var rig = VirtualRig.Create(new RigSetup().Ideal());
        using var loadCell = new LoadCell("hbm-aed", rig.LoadCell.OpenPort(Transport.Tcp));
        rig.LoadCell.Inject(new Fault(FaultKind.Garbage) { Rate = 0.1 });
        rig.LoadTo(Force.FromKilonewtons(20));
        rig.Advance(TimeSpan.FromMinutes(1));
        Assert.That(loadCell.Read().Kilonewtons, Is.EqualTo(20).Within(0.001));
    }
}
