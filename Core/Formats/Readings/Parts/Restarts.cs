using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>Finds where the next test begins. Within one test the plate never forgets how far it has settled.</summary>
internal sealed class Restarts
{
    /// <summary>As shares of the test's largest settlement: what counts as none, and as more than creep and rounding.</summary>
    private const double ZeroShare = 0.02, JumpShare = 0.1, ResetShare = 0.3;

    /// <summary>Ground that keeps this share of a loading's settlement had not been loaded before.</summary>
    private const double VirginShare = 0.25;

    /// <summary>A second loading does not end this much deeper than the first.</summary>
    private const double MostDeepening = 1.25;

    private readonly Table _table;
    private readonly RoughCurve _curve;
    private readonly List<int> _loadings;
    private readonly TestKind _kind;
    private int _start;
    private int _firstLoading;
    private double _deepest;
    private double _residual;

    private Restarts(Table table, TestKind kind)
    {
        (_table, _kind, _curve) = (table, kind, new RoughCurve(table));
        _loadings = _curve.Loadings();
    }

    /// <summary>Whether a table, or the rows below a caption, are another test than the rows before.</summary>
    public static bool StartsTest(TestPart test, TestPart next)
    {
        if (test.Name is not null && next.Name is not null && test.Name != next.Name)
        {
            return true;
        }

        if (next.Phase is { IsLater: true })
        {
            return false;
        }

        if (!PartJoiner.Fit(test.Table, next.Table))
        {
            return true;
        }

        var scratch = test with { Table = test.Table with { Warnings = [] }, Steps = [], Ignored = [] };
        var curve = new RoughCurve(PartJoiner.Joined(scratch, next).Table);
        var row = test.Table.Rows.Count;
        var before = curve.Loadings().Count(start => start < row);
        var after = curve.Loadings().Count - before;
        if (!curve.IsAtRest(row) || before == 0 || after == 0)
        {
            return false;
        }

        var isCalledNew = next.Phase is { Number: 1 } || (next.Name is not null && test.Name is null);
        var repeatsFirstLoading = next.Phase is { Number: 1, IsUnloading: false } && curve.IsAtRest(row - 1);
        return repeatsFirstLoading || (before > 1 && (after > 1 || isCalledNew)) || !Continues(curve, row);
    }

    /// <summary>For tests that follow each other in one table, with nothing written between them.</summary>
    public static List<TestPart> Split(TestPart whole, TestKind kind)
    {
        var (starts, tests) = (new Restarts(whole.Table, kind).Find(), new List<TestPart>());
        for (var i = 0; i < starts.Count; i++)
        {
            var end = i + 1 < starts.Count ? starts[i + 1] : whole.Table.Rows.Count;
            tests.Add(whole.Slice(starts[i], end) with { Name = i == 0 ? whole.Name : null });
        }

        return tests;
    }

    private static bool Continues(RoughCurve curve, int row)
    {
        var travel = Series.Of(curve.Settlements.Length, i => curve.Settlements[i] - curve.Settlements[0]);
        var deepest = Series.Largest(travel[..row]);
        var lastLoad = Series.Largest(curve.Loads[row..]) / Series.Largest(curve.Loads[..row]);
        if (Series.Largest(travel[row..]) > MostDeepening * Math.Max(1, lastLoad * lastLoad) * deepest)
        {
            return false;
        }

        return curve.IsAtRest(row - 1)
            ? Math.Abs(travel[row] - travel[row - 1]) <= JumpShare * deepest
            : travel[row] > ZeroShare * deepest && travel[row] <= travel[row - 1] + ZeroShare * deepest;
    }

    private bool IsDial => _curve.SettlementColumn.Field != ReadingFields.Settlement;

    /// <summary>Whether the stages are numbered from the start again.</summary>
    private bool RestartsNumbering(int row) => _table.All(ReadingFields.Stage).Exists(
        column => _table.CellAt(column, row) is { IsNumber: true } cell && cell.Text == _table.CellAt(column, _start).Text);

    private double Travel(int row) => _curve.Settlements[row] - _curve.Settlements[_start];

    private List<int> Find()
    {
        var starts = new List<int> { 0 };
        var next = 0;
        for (var row = 1; row < _table.Rows.Count; row++)
        {
            next += next < _loadings.Count && _loadings[next] <= row ? 1 : 0;
            var (before, after) = (next - _firstLoading, _loadings.Count - next);
            if (before > 0 && after > 0 && _curve.IsAtRest(row) && !IsCalledLater(row) && IsRestart(row, before, next))
            {
                starts.Add(row);
                (_start, _firstLoading, _deepest, _residual) = (row, next, 0, 0);
            }

            _deepest = Math.Max(_deepest, Travel(row));
            _residual = !_curve.IsAtRest(row) && _curve.IsAtRest(row - 1) ? Travel(row - 1) : _residual;
        }

        return starts;
    }

    private bool IsCalledLater(int row) =>
        LoadPhase.CaptionAmong(_table.Rows[row].Captions) is { } caption && LoadPhase.In(caption)!.IsLater;

    /// <param name="row">One at rest.</param>
    /// <param name="before">How many loadings the test has had.</param>
    /// <param name="next">The place of the next among all loadings.</param>
    private bool IsRestart(int row, int before, int next)
    {
        var (travel, previous) = (Travel(row), Travel(row - 1));
        var isZero = Math.Abs(travel) <= ZeroShare * _deepest;
        var isWhole = before > 1 || _kind == TestKind.SubgradeReaction || _loadings.Count - next > 1;
        if (_deepest <= 0)
        {
            return false;
        }

        if (_curve.IsAtRest(row - 1))
        {
            var jump = Math.Abs(travel - previous) / _deepest;
            var isSameLoad = Math.Abs(_curve.Loads[row] - _curve.Loads[row - 1]) <= ProjectChoices.StageWithin * _curve.Peak;
            var isSetAnew = IsDial && isSameLoad
                && (jump > ResetShare || (jump > JumpShare && travel > previous) || (jump > ZeroShare && RestartsNumbering(row)));
            if ((isZero && jump > JumpShare) || (isWhole && isSameLoad && jump > ResetShare) || isSetAnew)
            {
                return true;
            }
        }
        else if (before > 1)
        {
            if (travel < _residual - JumpShare * _deepest || travel > previous + JumpShare * _deepest)
            {
                return true;
            }
        }
        else
        {
            // After a gradual unloading, a settlement of zero is a ground that has sprung back.
            var wasUnloading = row > 1 && _curve.Loads[row - 1] < _curve.Loads[row - 2];
            return !wasUnloading && (isZero || (isWhole && travel < 0));
        }

        return before > 1 && !_curve.IsAtRest(row + 1) && IsFirstLoading(row, next);
    }

    /// <summary>A gauge may have been set to any zero, so the shape of the loading has to tell.</summary>
    private bool IsFirstLoading(int row, int next)
    {
        if (next + 1 >= _loadings.Count)
        {
            return false;
        }

        var rest = _loadings[next + 1];
        while (!_curve.IsAtRest(rest))
        {
            rest--;
        }

        var travel = Series.Of(rest - row + 1, i => Travel(row + i) - Travel(row));
        var repeatsLoad = Series.Largest(_curve.Loads[row..rest])
            <= (1 + ProjectChoices.StageWithin) * Series.Largest(_curve.Loads[_start..row]);
        return (IsDial || repeatsLoad) && travel[^1] > VirginShare * Series.Largest(travel);
    }
}
