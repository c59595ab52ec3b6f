using PlateLoadSim.Bench;
using PlateLoadSim.Engine;
using PlateLoadSim.Ports;
using PlateLoadSim.Rig;

namespace PlateLoadSim.Specs.Unit.Instruments;

internal sealed class PumpTests
{
    [TestCase("ID?\r\n", "PLATELOAD PUMP 1\r\n")]
    [TestCase("load 20.5\nSTOP\r", "OK 00020.500\r\nOK 00000.000\r\n")]
    [TestCase("LOAD 151\rLOAD -1\rLOAD 1,5\rRATE 0\r", "ERR VALUE\r\nERR VALUE\r\nERR VALUE\r\nERR VALUE\r\n")]
    [TestCase("LOAD\rLOAD NaN\rGO\r", "ERR COMMAND\r\nERR COMMAND\r\nERR COMMAND\r\n")]
    public void The_controller_answers(string request, string reply) => Assert.That(new Emulator("pump").Ask(request), Is.EqualTo(reply));

    [Test]
    public void The_jack_moves_at_the_rate_asked_for_until_it_is_stopped()
    {
        using var pump = new Probe("pump");
        pump.Ask("RATE 0.5\rLOAD 20\r");
        pump.Rig.Advance(TimeSpan.FromSeconds(10));

        Assert.That(pump.Ask("STATUS?\rSTOP\r"), Is.EqualTo("MOVING 00005.000\r\nOK 00005.000\r\n"));
        pump.Rig.Advance(TimeSpan.FromSeconds(60));
        Assert.That(pump.Ask("STATUS?\r"), Is.EqualTo("STEADY 00005.000\r\n"));
    }

    [TestCase("LOAD 20\r", 20)]
    [TestCase("PUMP 20\r", 20 * 0.9 * 0.9)]
    public void Only_LOAD_makes_up_for_the_leak(string request, double kilonewtons)
    {
        using var pump = new Probe("pump", jack: new JackSetup { LeakPercentPerMinute = 10 });
        pump.Ask(request);
        pump.Rig.Advance(TimeSpan.FromSeconds(10 + 120));

        Assert.That(pump.Rig.Truth.Load.Kilonewtons, Is.EqualTo(kilonewtons).Within(0.001));
    }

    [Test]
    public void The_library_drives_the_load_and_every_instrument_agrees()
    {
        var setup = new RigSetup().With(Protocol.Named("pump")).With(Protocol.Named("keller")).Ideal();
        using var rig = VirtualRig.Create(setup);
        var patient = new DriverOptions { Timeout = TimeSpan.FromSeconds(30) };
        using var pump = new Pump(rig.Pump!.OpenPort(Transport.Tcp), patient);
        using var pressure = new PressureTransmitter("keller", rig.Pressure!.OpenPort(Transport.Tcp), patient);
        using var cell = new LoadCell("hbm-aed", rig.LoadCell.OpenPort(Transport.Tcp), patient);
        using var gauge = new Gauge("mitutoyo", rig.Gauge.OpenPort(Transport.Tcp), patient);

        pump.LoadTo(Force.FromKilonewtons(20), ratePerSecond: Force.FromKilonewtons(1));
        rig.Advance(TimeSpan.FromSeconds(15));
        Assert.That(pump.TryRead(), Is.Null);
        rig.Advance(TimeSpan.FromSeconds(15));

        Assert.That(new[] { pump.TryRead()!.Value.Kilonewtons, cell.Read().Kilonewtons }, Is.All.EqualTo(20).Within(1e-6));
        Assert.That(pressure.Read().Bar, Is.EqualTo(20_000 / 2000 * 10).Within(1e-4));
        Assert.That(gauge.Read().Millimetres, Is.EqualTo(rig.Truth.Settlement.Millimetres).Within(0.0005));
        Assert.That(() => pump.LoadTo(Force.FromKilonewtons(151)), Throws.TypeOf<InstrumentException>().With.Message.Contains("capacity"));
    }

    [Test]
    public void A_load_cell_on_a_named_port_follows_the_pump()
    {
        using var rig = VirtualRig.Create(new RigSetup().With(Protocol.Named("pump")).With(Protocol.Named("modbus")));
        var (pumpPort, cellPort) = (rig.Pump!.OpenPort(Transport.Tcp), rig.LoadCell.OpenPort(Transport.Tcp));

        using var pump = new Pump(pumpPort);
        using var cell = new LoadCell("modbus", cellPort, new DriverOptions { Address = 1 });
        pump.LoadTo(Force.FromKilonewtons(20));
        rig.Advance(TimeSpan.FromMinutes(2));
        Assert.That(cell.Read().Kilonewtons, Is.EqualTo(20).Within(0.1));
    }
}
