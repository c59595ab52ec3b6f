using PlateLoadSim.Engine;
using Reqnroll;

namespace PlateLoadSim.Specs.Din18134;

/// <summary>Records, as a scenario lists or spoils them.</summary>
[Binding]
internal sealed class RecordSteps(TestOnDesk test)
{
    private BookTest Book => test.Book!;

    [Given(@"^a (ks |)test by the book on a (\d+) mm plate$")]
    public void ByTheBook(string ks, int plate)
    {
        test.Book = new BookTest(plate, Kind(ks));
        test.Record = Details.Complete(new TestRecord("scenario", Plate.FromMillimetres(plate), []) { Kind = Kind(ks) });
    }

    [Given(@"^these readings of a (ks |)test on a (\d+) mm plate:$")]
    public void Listed(string ks, int plate, DataTable rows) =>
        test.Record = new TestRecord("scenario", Plate.FromMillimetres(plate), [.. rows.Rows.Select(ReadingOf)]) { Kind = Kind(ks) };

    [Given(@"^a (ks |)test on a (\d+) mm plate with the stresses (.*) and the settlements (.*)$")]
    public void InLine(string ks, int plate, string stresses, string settlements)
    {
        var readings = Figures.Numbers(stresses).Zip(Figures.Numbers(settlements), Reading);
        test.Record = new TestRecord("scenario", Plate.FromMillimetres(plate), [.. readings]) { Kind = Kind(ks) };
    }

    [Given(@"^the readings of example (9\.1|9\.2)$")]
    public void Example(string number)
    {
        var (file, plate, ks) =
            number == "9.1" ? ("din-9.1-strain-modulus.csv", Plate.Mm300, "") : ("din-9.2-subgrade-reaction.csv", Plate.Mm762, "ks");
        var rows = File.ReadLines(Repository.Fixture(file)).Skip(1).Select(Figures.Numbers);
        test.Record = new TestRecord("scenario", plate, [.. rows.Select(row => Reading(row[0], row[1]))]) { Kind = Kind(ks) };
    }

    [Given(@"^it is evaluated for ks$")]
    public void ForKs() => test.Record = test.Record with { Kind = TestKind.SubgradeReaction };

    [Given(@"^the plate is known to have bedded in$")]
    public void BeddedIn() => test.Record = test.Record with { IsKnownToBedIn = true };

    [Given(@"^the record gives the (.+?) as (.+)$")]
    public void Detail(string name, string value) => test.Record = Details.With(test.Record, name, value.Trim('"'));

    [Given(@"^the record does not give the (.+)$")]
    public void NoDetail(string name) => test.Record = Details.With(test.Record, name, null);

    [Given(@"^the record numbers the cycles (.+)$")]
    public void Cycles(string numbers) =>
        Relist(readings => readings.Zip(Figures.Numbers(numbers), (reading, cycle) => reading with { Cycle = (int)cycle }));

    [Given(@"^a row (\S+) MN/m², (\S+) mm is put in before stage (\d+)$")]
    public void Inserted(double stress, double settlement, int stage) =>
        Relist(readings => [.. readings.Take(stage), Reading(stress, settlement), .. readings.Skip(stage)]);

    [Given(@"^stage (\d+) was also read (\S+) s earlier, at (\S+) mm less$")]
    public void ReadEarlier(int stage, double seconds, double less) => Relist(readings =>
    {
        var last = readings[stage];
        var (time, settlement) = (last.Time - TimeSpan.FromSeconds(seconds), last.Settlement - Length.FromMillimetres(less));
        return [.. readings.Take(stage), last with { Time = time, Settlement = settlement }, .. readings.Skip(stage)];
    });

    [Given(@"^stage 0 is left out$")]
    public void NoZeroRow() => Relist(readings => readings.Skip(1));

    [Given(@"^the record ends with stage (\d+)$")]
    public void CutShort(int stage) => Relist(readings => readings.Take(stage + 1));

    [Given(@"^the settlements are the dial readings (.+) on an arm with hP = (\S+) m and hM = (\S+) m$")]
    public void DialReadings(string dial, double toPlate, double toGauge)
    {
        var arm = ContactArm.Fulcrum(toPlate / toGauge);
        var settlements = Figures.Numbers(dial).Select(Length.FromMillimetres).Select(arm.SettlementFor);
        Relist(readings => readings.Zip(settlements, (reading, settlement) => reading with { Settlement = settlement }));
    }

    [Given(@"^the zero reading is taken at (\S+) MN/m²$")]
    public void Preload(double stress) => Book.Preload = stress;

    [Given(@"^it is first loaded to (.+) MN/m²$")]
    public void Loading(string stresses) => Book.Loading = Figures.Numbers(stresses);

    [Given(@"^the first loading settles to (.+) mm$")]
    public void Settlements(string settlements) => Book.Settlements = Figures.Numbers(settlements);

    [Given(@"^it is unloaded to (.+) MN/m²$")]
    public void Unloading(string stresses) => Book.Unloading = Figures.Numbers(stresses);

    [Given(@"^it is reloaded to (.+) MN/m²$")]
    public void Reloading(string stresses) => Book.Reloading = Figures.Numbers(stresses);

    [Given(@"^after that it is taken to (.+) MN/m²$")]
    public void Afterwards(string stresses) => Book.Afterwards = Figures.Numbers(stresses);

    [Given(@"^stage (\d+) is held for (\S+) s$")]
    public void Held(int stage, double seconds) => Book.HoldSeconds[stage] = seconds;

    [Given(@"^every stage is held for (\S+) s$")]
    public void AllHeld(double seconds) => Book.UsualHoldSeconds = seconds;

    [Given(@"^it takes (\S+) s to reach stage (\d+)$")]
    public void Reached(double seconds, int stage) => Book.ChangeSeconds[stage] = seconds;

    [Given(@"^during stage (\d+) the load is for a time (\S+) MN/m² (higher|lower)$")]
    public void Strayed(int stage, double by, string way) => ChangeHold(stage, hold => way == "higher"
        ? hold with { Highest = hold.Highest + Stress.FromMegapascals(by) }
        : hold with { Lowest = hold.Lowest - Stress.FromMegapascals(by) });

    [Given(@"^stage (\d+) still settles (\S+) mm in its last minute$")]
    public void LastMinute(int stage, double settlement) =>
        ChangeHold(stage, hold => hold with { LastMinute = Length.FromMillimetres(settlement) });

    [Given(@"^stage (\d+) was meant to be (\S+) MN/m², (with|without) a note$")]
    public void Overshot(int stage, double intended, string note) => Book.Change(
        stage,
        reading => reading with { IntendedStress = Stress.FromMegapascals(intended), Note = note == "with" ? "Pumped too far." : " " });

    [Given(@"^the record has only the time of each reading, (\S+) s apart$")]
    public void OnlyTimes(double seconds) =>
        Book.Changes.Add((stage, reading) => reading with { Hold = null, Time = TimeSpan.FromSeconds(seconds * stage) });

    private static TestKind Kind(string ks) => ks.Length > 0 ? TestKind.SubgradeReaction : TestKind.StrainModulus;

    private static Reading Reading(double stress, double settlement) =>
        new(Stress.FromMegapascals(stress), Length.FromMillimetres(settlement));

    private static Reading ReadingOf(DataTableRow row) => Reading(Figures.Number(row["stress"]), Figures.Number(row["settlement"])) with
    {
        Time = row.TryGetValue("seconds", out var seconds) ? TimeSpan.FromSeconds(Figures.Number(seconds)) : null,
    };

    private void ChangeHold(int stage, Func<Hold, Hold> change) =>
        Book.Change(stage, reading => reading with { Hold = change(reading.Hold!.Value) });

    private void Relist(Func<IReadOnlyList<Reading>, IEnumerable<Reading>> change)
    {
        test.Record = test.Record with { Readings = [.. change(test.Record.Readings)] };
        test.Book = null;
    }
}
