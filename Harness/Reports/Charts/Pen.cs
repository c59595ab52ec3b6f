using ScottPlot;
using SkiaSharp;

namespace PlateLoadSim.Reports;

/// <summary>Adds shapes of one colour to a plot.</summary>
internal sealed class Pen(Plot plot, Ink ink)
{
    public const double Wash = 0.14;
    public const double Body = 0.75;

    private const float HeadLength = 12;

    private static readonly float[] Shifts = [0, 0.03f, -0.03f, 0.06f, -0.06f, 0.09f, -0.09f];

    private readonly Color _colour = Color.FromSKColor(Palette.Of(ink));

    public void Line(SKPoint[] points, Stroke stroke, float width = 1.7f)
    {
        if (points.Length < 2)
        {
            return;
        }

        var line = plot.Add.ScatterLine(Coordinates(points), _colour);
        line.LineWidth = stroke == Stroke.Thin ? 1 : width;
        line.LinePattern = stroke switch
        {
            Stroke.Dashed => new LinePattern([6, 4], 0, nameof(Stroke.Dashed)),
            Stroke.Dotted => new LinePattern([1.5f, 3], 0, nameof(Stroke.Dotted)),
            _ => LinePattern.Solid,
        };
    }

    public void Dots(SKPoint[] points, Symbol symbol)
    {
        var (shape, size) = symbol switch
        {
            Symbol.Square => (MarkerShape.FilledSquare, 6.5f),
            Symbol.Triangle => (MarkerShape.FilledTriangleUp, 8),
            Symbol.Diamond => (MarkerShape.FilledDiamond, 9),
            Symbol.OpenCircle => (MarkerShape.OpenCircle, 7),
            Symbol.Cross => (MarkerShape.Eks, 7),
            Symbol.Speck => (MarkerShape.FilledCircle, 3),
            _ => (MarkerShape.FilledCircle, 7),
        };
        plot.Add.Markers(Coordinates(points), shape, size, _colour).MarkerLineWidth = 1.3f;
    }

    public void Area(SKPoint[] corners, double opacity)
    {
        if (corners.Length > 2)
        {
            var polygon = plot.Add.Polygon(Coordinates(corners));
            (polygon.FillColor, polygon.LineWidth) = (_colour.WithOpacity(opacity), 0);
        }
    }

    public void Box(SKRect box, double opacity) =>
        Area([new(box.Left, box.Top), new(box.Right, box.Top), new(box.Right, box.Bottom), new(box.Left, box.Bottom)], opacity);

    /// <summary>Arrowheads along a line, each moved a little if that keeps it clear of the points to avoid.</summary>
    public void Directions(SKPoint[] points, IEnumerable<SKPoint> avoid)
    {
        var pieces = points.Zip(points.Skip(1), (from, to) => (From: from, Step: to - from)).ToArray();
        var length = pieces.Sum(piece => piece.Step.Length);
        float[] shares = length < 4 * HeadLength ? [] : length < 16 * HeadLength ? [0.55f] : [0.35f, 0.82f];
        foreach (var share in shares)
        {
            var (middle, direction) = Shifts.Select(shift => Along((share + shift) * length)).MaxBy(place => Room(place.Point));
            Head(middle + Stretched(direction, HeadLength / 2), direction);
        }

        float Room(SKPoint place) => avoid.Select(point => SKPoint.Distance(point, place)).Append(1.5f * HeadLength).Min();

        (SKPoint Point, SKPoint Direction) Along(float distance)
        {
            var index = 0;
            for (; distance > pieces[index].Step.Length; index++)
            {
                distance -= pieces[index].Step.Length;
            }

            return (pieces[index].From + Stretched(pieces[index].Step, distance), pieces[index].Step);
        }
    }

    private void Head(SKPoint tip, SKPoint direction)
    {
        if (direction.Length > 0)
        {
            var (back, side) = (tip - Stretched(direction, HeadLength), Stretched(new(-direction.Y, direction.X), HeadLength * 0.4f));
            Area([tip, back + side, tip - Stretched(direction, HeadLength * 0.75f), back - side], opacity: 1);
        }
    }

    private static SKPoint Stretched(SKPoint direction, float length) =>
        new(direction.X * length / direction.Length, direction.Y * length / direction.Length);

    private static Coordinates[] Coordinates(SKPoint[] points) => Array.ConvertAll(points, point => new Coordinates(point.X, point.Y));
}
