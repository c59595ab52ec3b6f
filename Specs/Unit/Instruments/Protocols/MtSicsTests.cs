using PlateLoadSim.Bench;

namespace PlateLoadSim.Specs.Unit.Instruments;

internal sealed class MtSicsTests
{
    private const double HundredKilograms = 0.980665;
    private const string Stable = "S S     100.00 kg\r\n";
    private const string Moving = "S D     100.00 kg\r\n";
    private const string Nothing = "S S       0.00 kg\r\n";
    private const string Serial = "I4 A \"0123456789\"\r\n";

    [TestCase("S\r\nSI\r\n", Stable + Stable)]
    [TestCase("Z\r\nS\r\n", "Z A\r\n" + Nothing)]
    [TestCase("ZI\r\nS\r\n", "ZI S\r\n" + Nothing)]
    [TestCase("T\r\nS\r\n@\r\nS\r\n", "T S     100.00 kg\r\n" + Nothing + Serial + Stable)]
    [TestCase("I4\r\n", Serial)]
    [TestCase("si\r\n", "ES\r\n")]
    [TestCase("S\xC9\r\n", "ET\r\n")]
    [TestCase("SI 1\r\n", "EL\r\n")]
    public void At_standstill_the_scale_answers(string request, string reply) =>
        Assert.That(new Emulator("mt-sics", HundredKilograms).Ask(request), Is.EqualTo(reply));

    [TestCase("SI\r\n", Moving)]
    [TestCase("ZI\r\n", "ZI D\r\n")]
    [TestCase("S\r\n", "S I\r\n")]
    [TestCase("Z\r\n", "Z I\r\n")]
    [TestCase("T\r\nSI\r\n", "T I\r\n" + Moving)]
    [TestCase("S\r\n@\r\n", Serial)]
    public void A_scale_that_is_never_stable_answers(string request, string reply)
    {
        var scale = new Emulator("mt-sics", HundredKilograms) { IsStable = false };

        Assert.That(scale.Ask(request) + scale.Listen(10), Is.EqualTo(reply));
    }

    [Test]
    public void S_waits_for_standstill()
    {
        var scale = new Emulator("mt-sics", 0.5) { IsStable = false };

        Assert.That(scale.Ask("S\r\n") + scale.Listen(1), Is.Empty);
        (scale.Value, scale.IsStable) = (HundredKilograms, true);
        Assert.That(scale.Listen(10) + scale.PressKey(), Is.EqualTo(Stable + Stable));
    }

    [TestCase(100, true, "S +\r\nS +\r\nZ +\r\n")]
    [TestCase(-101, false, "S -\r\nS -\r\nZ -\r\n")]
    public void Beyond_the_range_there_is_no_weight(double kilonewtons, bool isOverloaded, string reply) =>
        Assert.That(new Emulator("mt-sics", kilonewtons) { IsOverloaded = isOverloaded }.Ask("S\r\nSI\r\nZ\r\n"), Is.EqualTo(reply));

    [TestCase("S\r\n", Stable)]
    [TestCase("SI\r\n", Stable)]
    [TestCase("@\r\n", Serial)]
    public void SIR_repeats_until(string request, string reply)
    {
        var scale = new Emulator("mt-sics", HundredKilograms);

        Assert.That(scale.Ask("SIR\r\n") + scale.Listen(0.25), Is.EqualTo(Stable + Stable + Stable));
        Assert.That(scale.Ask(request) + scale.Listen(5), Is.EqualTo(reply));
    }

    [TestCase(Stable, HundredKilograms, true)]
    [TestCase(Moving, HundredKilograms, false)]
    [TestCase("S S    -100.00 kg\r\n", -HundredKilograms, true)]
    [TestCase("S S     100.00 g\r\n", HundredKilograms / 1000, true)]
    [TestCase("S S    1000.00 lb\r\n", 4.4482216, true)]
    public void The_driver_reads(string reply, double kilonewtons, bool isStable)
    {
        var sample = ScriptedDevice.Read("mt-sics", "SI\r\n", reply);

        Assert.That((sample.Value, sample.IsStable), Is.EqualTo((kilonewtons, isStable)).Within(1e-6));
    }

    [TestCase("S I\r\n", "busy")]
    [TestCase("S +\r\n", "overload")]
    [TestCase("S -\r\n", "overload")]
    [TestCase("ES\r\n", "did not understand")]
    [TestCase("ET\r\n", "transmission")]
    [TestCase("EL\r\n", "could not")]
    [TestCase("S S    100.00 kg\r\n", "garbled")]
    [TestCase("T S     100.00 kg\r\n", "garbled")]
    [TestCase("S S     100.00 ct\r\n", "unit")]
    public void The_driver_refuses(string reply, string cause) =>
        Assert.That(() => ScriptedDevice.Read("mt-sics", "SI\r\n", reply), Throws.TypeOf<BadReplyException>().With.Message.Contains(cause));
}
