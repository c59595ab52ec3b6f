using System.Xml.Linq;
using CsCheck;
using PlateLoadSim.Engine;
using PlateLoadSim.Reports;
using SkiaSharp;

namespace PlateLoadSim.Specs.Unit.Reports;

public class ChartTests
{
    private static readonly Chart Simple =
        new("Caption", new Axis("σ₀"), new Axis("s"), [new Dots([(0.1, 1), (0.5, 4)]) { Ink = Ink.Red }]);

    [Test]
    public void German_axes_have_decimal_commas() =>
        Assert.That(Texts(ChartSvg.Of(Simple, Language.German)), Does.Contain("0,25").And.Contain("σ0").And.No.Contain("0.25"));

    [Test]
    public void Users_text_stays_text_in_the_svg()
    {
        const string Text = "</text><script>\"&";
        var svg = ChartSvg.Of(
            new Chart(Text, new Axis(Text), new Axis("\0\uD800"), [new Callout(1, 1, Text) { Name = Text }]), Language.English);

        Assert.That(Texts(svg).Count(text => text == Text), Is.EqualTo(3), "the axis, the callout and the legend");
    }

    [Test]
    public void An_inverted_axis_grows_downward_and_puts_the_other_on_top()
    {
        var layout = new ChartLayout(Simple with { Y = new Axis("s") { IsInverted = true } }, Language.English);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(layout.Down(4), Is.GreaterThan(layout.Down(1)));
            Assert.That(layout.Text.Single(text => text.Text == "σ₀").Y, Is.LessThan(layout.Area.Top));
        }
    }

    [Test]
    public void A_logarithmic_axis_gives_each_decade_the_same_room_and_leaves_out_zero()
    {
        var scale = new Scale(new Axis("p") { IsLogarithmic = true }, [0, 2, 800], mostSteps: 10);

        using (Assert.EnterMultipleScope())
        {
            Assert.That(scale.Ticks.Select(tick => tick.Label?.Phrase.English).OfType<string>(),
                Is.EqualTo(new[] { "1", "10", "100", "1000" }));
            Assert.That(scale.Fraction(10), Is.EqualTo(1 / 3.0).Within(1e-12));
        }
    }

    [Test]
    public void An_axis_spans_any_values_with_a_few_ticks()
    {
        var value = Gen.Select(Gen.Int[-1000, 1000], Gen.Int[-12, 12], (digits, power) => digits * Math.Pow(10, power));
        Gen.Select(value.Array[0, 4], Gen.Bool).ForAll(
            (values, isLogarithmic) =>
            {
                var scale = new Scale(new Axis("x") { IsLogarithmic = isLogarithmic }, values, mostSteps: 10);
                Assert.That(scale.Ticks.Count(tick => tick.Label is not null), Is.InRange(2, 14));
                Assert.That(values.Where(scale.CanShow).Select(scale.Fraction), Is.All.InRange(-1e-6, 1 + 1e-6));
            },
            cases: 1000);
    }

    [Test]
    public void Values_that_are_no_numbers_are_left_out()
    {
        (double, double)[] points = [(double.NaN, 1), (1, double.PositiveInfinity), (double.MaxValue, 0), (2, 2), (2, 2)];
        var curve = new Curve(points) { ShowsDirection = true };
        Mark[] marks = [curve, new Dots(points), new Dots([]), new Bars([])];

        Assert.That(ChartSvg.Of(Simple with { Marks = marks }, Language.English), Does.Not.Contain("NaN").IgnoreCase.And.Not.Contain("∞"));
    }

    [Test]
    public void A_point_is_painted_where_its_axes_say()
    {
        _ = Drawn.Fonts;
        var chart = Simple with { X = new Axis("x") { Min = 0, Max = 1 }, Y = new Axis("y") { Min = 0, Max = 5, IsInverted = true } };
        var layout = new ChartLayout(chart, Language.English);
        using var picture = new SKBitmap((int)layout.Width, (int)layout.Height);
        using var canvas = new SKCanvas(picture);

        ChartPainter.Paint(layout, canvas);

        var area = layout.Area;
        Assert.That(picture.GetPixel((int)area.MidX, (int)(area.Top + 0.8 * area.Height)), Is.EqualTo(Palette.Of(Ink.Red)));
    }

    private static string[] Texts(string svg) =>
        [.. XElement.Parse(svg).Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value)];
}
