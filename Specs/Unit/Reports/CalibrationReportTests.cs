using PlateLoadSim.Engine;
using PlateLoadSim.Reports;

namespace PlateLoadSim.Specs.Unit.Reports;

public class CalibrationReportTests
{
    [TestCase("Client Sample client Client's address Sample street 1")]
    [TestCase("Manufacturer Sample maker Type PL-300 Identification number SN-4711 Year of manufacture 2019")]
    [TestCase("Date of calibration 2024-03-05 Temperature 21.5 °C")]
    [TestCase("Calibration body Sample body Person responsible Sample person")]
    [TestCase("Reference certificates K-0815 Condition beforehand Undamaged")]
    [TestCase("300.2 mm (+0.20 from 300) Plate thickness 24.9 mm (-0.10 from 25)")]
    [TestCase("hP/hM = 2.000 Reach of the arm 1503 mm (+3.00 from 1500)")]
    [TestCase("Largest error, loading +0.50 %")]
    [TestCase(" 8 35.340 35.517 +0.500 ±1.0 Pass")]
    [TestCase("Calibration passed Valid until 2025-03-05")]
    public void The_report_has_what_clause_A_5_asks_for(string expected) => Assert.That(Text(Samples.Force(0.5)), Does.Contain(expected));

    [Test]
    public void A_failed_calibration_marks_the_reading_and_has_no_validity() => Assert.That(
        Text(Samples.Force(1.05)), Does.Contain("Calibration failed").And.Contain("+1.050 ±1.0 Fail").And.Not.Contain("Valid until"));

    [Test]
    public void Force_errors_lie_in_the_bands_of_one_and_two_percent() =>
        Assert.That(Bands(Samples.Force(0.5)), Is.EqualTo(new[] { -2, 2, -1, 1 }));

    [Test]
    public void Settlement_errors_lie_in_the_band_of_four_hundredths() =>
        Assert.That(Bands(Samples.Settlement(0.03)), Is.EqualTo(new[] { -0.04, 0.04 }).Within(1e-12));

    [Test]
    public void The_settlement_error_is_in_millimetres() => Assert.That(
        Text(Samples.Settlement(0.045)), Does.Contain("Largest error +0.045 mm").And.Contain("Series 3 10.000 10.045 +0.045 ±0.040 Fail"));

    [Test]
    public void A_simulated_calibration_that_broke_off_at_once_says_both() => Assert.That(
        Text(new ForceCalibration(Plate.Mm300, []) { Interruption = "the cell is silent", Simulation = new Simulation(5, "") }),
        Does.Contain("the cell is silent").And.Contain("simulated with seed 5").And.Not.Contain("Calibration passed"));

    private static Document Report(CalibrationRecord record) => CalibrationReport.Of(Calibration.Of(record));

    private static string Text(CalibrationRecord record) => Drawn.Text(Report(record));

    private static IEnumerable<double?> Bands(CalibrationRecord record) =>
        Drawn.ChartOf(Report(record)).Marks.OfType<Band>().SelectMany(band => new[] { band.FromY, band.ToY });
}
