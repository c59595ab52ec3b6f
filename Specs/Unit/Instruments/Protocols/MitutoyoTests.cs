using PlateLoadSim.Bench;

namespace PlateLoadSim.Specs.Unit.Instruments;

internal sealed class MitutoyoTests
{
    [TestCase(0.123, false, "01A+0000.123\r")]
    [TestCase(-12.5, false, "01A-0012.500\r")]
    [TestCase(-0.0001, false, "01A+0000.000\r")]
    [TestCase(0.12345 * 25.4, true, "01A+00.12345\r")]
    public void A_reading_on_both_sides(double millimetres, bool showsInches, string reply)
    {
        var gauge = new Emulator("mitutoyo", millimetres) { Bus = { UsesForeignUnit = showsInches } };

        Assert.That(new[] { gauge.Ask("1\r"), gauge.PressKey() }, Is.All.EqualTo(reply));
        Assert.That(ScriptedDevice.Read("mitutoyo", "1\r", reply).Value, Is.EqualTo(millimetres).Within(0.0005));
    }

    [Test]
    public void Each_channel_answers_once() =>
        Assert.That(new Emulator("mitutoyo", 1, 2, 4).Ask("1\r2\r3\r4\r5\r0\r"), Is.EqualTo("911\r02A+0001.000\r931\r04A+0001.000\r"));

    [Test]
    public void A_gauge_without_data_or_beyond_its_travel_is_an_error()
    {
        Assert.That(new Emulator("mitutoyo") { IsSensorBroken = true }.Ask("1\r"), Is.EqualTo("911\r"));
        Assert.That(new Emulator("mitutoyo") { IsOverloaded = true }.Ask("1\r"), Is.EqualTo("912\r"));
    }

    [TestCase("911\r", "no data")]
    [TestCase("912\r", "bad data")]
    [TestCase("02A+0000.123\r", "garbled")]
    [TestCase("01A0000.123\r", "garbled")]
    [TestCase("01A+000.123\r", "garbled")]
    [TestCase("01A+0000.123", "broke off")]
    public void The_driver_refuses(string reply, string cause) =>
        Assert.That(() => ScriptedDevice.Read("mitutoyo", "1\r", reply), Throws.TypeOf<BadReplyException>().With.Message.Contains(cause));
}
