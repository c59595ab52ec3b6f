using PlateLoadSim.Engine;

namespace PlateLoadSim.Formats;

/// <summary>A test's table once its stresses are known: what all the steps share that give its other columns their roles.</summary>
/// <param name="table">The readings.</param>
/// <param name="stresses">Those of its rows, in MPa.</param>
/// <param name="load">The column that they come from.</param>
/// <param name="setup">The plate and the arm.</param>
/// <param name="roles">Is told each column's role.</param>
internal sealed class LoadedTable(Table table, double[] stresses, Column load, TestSetup setup, RoleLog roles)
{
    /// <summary>A column follows the load if it moves with it in this share of the stages, less those in which it moves against.</summary>
    public const double Follows = 0.8;

    public Table Table => table;

    public double[] Stresses => stresses;

    public ContactArm? Arm => setup.Arm;

    public RoleLog Roles => roles;

    /// <summary>How many tests the sheet says that it has, where this table is the only one that was found.</summary>
    public double? StatedTestCount { get; init; }

    public GaugeTravel Travel => field ??= new GaugeTravel(table, stresses, roles);

    public Alternatives Alternatives => field ??= new Alternatives(setup, stresses, load);

    /// <summary>Either way round, as a gauge may count down.</summary>
    public double Agreement(Column column) => Math.Abs(Series.Agreement(stresses, table.Values(column)));

    public bool FollowsLoad(Column column) => Agreement(column) >= Follows;

    public bool IsUnloading(int row) => row > 0 && stresses[row] < stresses[row - 1];

    public double[] MeanTravel(List<Column> columns) => Series.Mean(columns.ConvertAll(Travel.Unchecked));
}
