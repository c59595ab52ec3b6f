using PlateLoadSim.Engine;
using static System.FormattableString;

namespace PlateLoadSim.Formats;

/// <summary>Shows, for a refusal, what each way to read a sheet would give, and the option that chooses it.</summary>
internal sealed class Alternatives(TestSetup setup, double[] stresses, Column load)
{
    private const int MostShown = 4;

    /// <summary>As in "Ev1 38.6 and Ev2 88.7 MN/m²".</summary>
    public string Result(double[] settlements, double lever = 1)
    {
        var readings = stresses.Select(
            (stress, row) => new Reading(Stress.FromMegapascals(stress), Length.FromMillimetres(settlements[row] * lever)));
        var record = new TestRecord("", setup.PlateOrUsual, [.. readings]) { Kind = setup.Kind ?? TestKind.StrainModulus };
        var result = Evaluation.TryOf(record);
        if (result?.Subgrade?.Modulus is { } ks)
        {
            return Invariant($"ks {ks:0.0} MN/m³");
        }

        var moduli = result?.Fits.Select(fit => Invariant($"Ev{fit.Number} {fit.StrainModulus.Megapascals:0.0}")).ToList() ?? [];
        return moduli.Count > 0 ? $"{string.Join(" and ", moduli)} MN/m²" : "no result";
    }

    /// <summary>As in: --columns "stress=A,settlement=B" gives Ev1 38.6 MN/m².</summary>
    public string Offer(List<Column> columns, double[] travel, string? role = null)
    {
        role ??= ColumnChoice.RoleOf(columns[0]);
        return $"{ColumnChoice.For(load, role, columns)} gives {Result(travel, LeverFor(columns[0]))}";
    }

    public string OfferEither(List<Column> columns, List<double[]> travels) =>
        string.Join("; ", columns.Take(MostShown).Select((column, i) => Offer([column], travels[i])));

    /// <param name="tests">The columns of each.</param>
    /// <param name="travels">What those of each come to.</param>
    public string AsTests(List<List<Column>> tests, List<double[]> travels)
    {
        var first = tests[0][0];
        var results = travels.Take(MostShown).Select(travel => Result(travel, LeverFor(first)));
        return $"{ColumnChoice.For(load, ColumnChoice.RoleOf(first), [.. tests])} gives {string.Join(", then ", results)}";
    }

    /// <summary>The option that makes a table of each column.</summary>
    public string OptionForEach(List<Column> columns) =>
        ColumnChoice.For(load, ColumnChoice.RoleOf(columns[0]), [.. columns.Select(column => (List<Column>)[column])]);

    private double LeverFor(Column column) => column.Field == ReadingFields.Gauge ? setup.Arm?.LeverRatio ?? 1 : 1;
}
