using PlateLoadSim.Files;
using PlateLoadSim.Reports;
using SkiaSharp;

namespace PlateLoadSim.Specs.Unit.Reports;

public class LogoTests
{
    private static IEnumerable<TestCaseData> BadFiles =>
    [
        new(Array.Empty<byte>(), "not a PNG or JPEG") { TestName = "An empty file" },
        new("<svg/>"u8.ToArray(), "not a PNG or JPEG") { TestName = "An SVG" },
        new(Picture(40, 40, SKEncodedImageFormat.Webp), "not a PNG or JPEG") { TestName = "A WebP" },
        new(Picture(400, 400, SKEncodedImageFormat.Png)[..^200], "cut short") { TestName = "Half a PNG" },
        new(Picture(4001, 4000, SKEncodedImageFormat.Jpeg), "limit of 16 million") { TestName = "Too many pixels" },
        new(new byte[5 * 1024 * 1024 + 1], "limit of 5 MB") { TestName = "Too many bytes" },
    ];

    [TestCase(SKEncodedImageFormat.Png)]
    [TestCase(SKEncodedImageFormat.Jpeg)]
    public void A_logo_is_scaled_down_and_put_into_both_formats(SKEncodedImageFormat format)
    {
        var options = new ReportOptions(Logo: Load(Picture(960, 480, format)));
        var document = new Document("Title", []);
        using var pdf = Drawn.Pdf(document, options);
        var image = pdf.GetPage(1).GetImages().Single();

        using (Assert.EnterMultipleScope())
        {
            Assert.That((image.WidthInSamples, image.HeightInSamples), Is.EqualTo((480, 240)));
            Assert.That(HtmlPage.Of(document, options), Does.Contain("src=\"data:image/png;base64,iVBOR"));
        }
    }

    [Test]
    public void A_photograph_taken_on_its_side_is_turned_upright()
    {
        // An Exif segment whose only entry is orientation 6: the picture's left edge is its top.
        var exif = Convert.FromHexString("FFE10022457869660000" + "4D4D002A00000008" + "0001" + "011200030000000100060000" + "00000000");
        var jpeg = Picture(80, 40, SKEncodedImageFormat.Jpeg);
        using var logo = SKBitmap.Decode(Load([.. jpeg[..2], .. exif, .. jpeg[2..]]).Png);

        using (Assert.EnterMultipleScope())
        {
            Assert.That((logo.Width, logo.Height), Is.EqualTo((40, 80)));
            Assert.That(logo.GetPixel(20, 10).Red, Is.GreaterThan(200), "the white left half is on top");
        }
    }

    [TestCaseSource(nameof(BadFiles))]
    public void A_bad_file_is_refused_with_its_name_and_the_cause(byte[] content, string cause) =>
        Assert.That(() => Load(content), Throws.TypeOf<InputException>().With.Message.Contain("logo.png").And.Message.Contain(cause));

    private static Logo Load(byte[] content)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder["logo.png"], content);
        return Logo.Load(folder["logo.png"]);
    }

    /// <summary>White on the left, black on the right.</summary>
    private static byte[] Picture(int width, int height, SKEncodedImageFormat format)
    {
        using var bitmap = new SKBitmap(width, height, SKColorType.Gray8, SKAlphaType.Opaque);
        bitmap.Erase(SKColors.Black);
        bitmap.Erase(SKColors.White, new SKRectI(0, 0, width / 2, height));
        using var data = bitmap.Encode(format, quality: 90);
        return data.ToArray();
    }
}
