namespace PlateLoadSim.Formats.Ags;

/// <summary>Everything that the DATA rows of one group are held to, worked out once so that a good row allocates nothing.</summary>
internal sealed class RowCheck
{
    private readonly AgsGroup _group;
    private readonly CheckContext _context;
    private readonly ColumnCheck[] _columns;
    private readonly int[] _required = [];
    private readonly int[] _keys = [];
    private readonly int[] _parentKeys = [];
    private readonly string _parent = "";
    private readonly Fingerprints? _seen;
    private ulong _lastParent;

    public RowCheck(AgsGroup group, CheckContext context)
    {
        (_group, _context) = (group, context);
        var columns = new List<ColumnCheck>();
        for (var i = 0; i < group.Columns.Count; i++)
        {
            columns.Add(new ColumnCheck(group, i, context));
        }

        _columns = [.. columns.FindAll(column => !column.AcceptsAnything)];
        if (group.HeadingLine > 0 && context.Dictionary.Find(group.Name) is { } definition)
        {
            _required = Find(definition.Headings.FindAll(heading => heading.IsRequired), "10b", "required heading");
            _keys = Find(definition.Keys, "10a", "key heading");
            _seen = _keys.Length > 0 && _keys.Length == definition.Keys.Count ? context.References.KeysOf(group.Name) : null;
            (_parent, _parentKeys) = (definition.Parent, FindParentKeys(definition));
        }

        context.References.Meet(group.Name);
    }

    public void Check(RowScanner row)
    {
        if (row.Count != row.Expected)
        {
            return;
        }

        foreach (var column in _columns)
        {
            if (row[column.Index] is { IsEmpty: false } value)
            {
                column.Check(value, row.Line);
            }
        }

        foreach (var index in _required)
        {
            if (!row[index].ContainsAnyExcept((byte)' '))
            {
                _context.Log.Error("10b", row.Line, _group.Name, _group.Columns[index].Heading + " is required, but empty.");
            }
        }

        if (_seen?.Add(Fingerprint(row, _keys), row.Line) is > 0 and var earlier)
        {
            ReportTwin(row, earlier);
        }

        // Rows that follow one another mostly share their parent, and an orphan among them is reported once.
        if (_parentKeys.Length > 0 && Fingerprint(row, _parentKeys) is var parent && parent != _lastParent)
        {
            _lastParent = parent;
            if (!_context.References.Has(_parent, parent) && !StandsAlone(row))
            {
                _context.References.ExpectParent(_group.Name, _parent, parent, Describe(row, _parentKeys), row.Line);
            }
        }
    }

    private static ulong Fingerprint(RowScanner row, int[] columns)
    {
        var print = Fingerprints.Empty;
        foreach (var index in columns)
        {
            print = Fingerprints.Of(row[index], print);
        }

        return print;
    }

    private static string Describe(RowScanner row, int[] columns)
    {
        var values = new string[columns.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = row.Text(columns[i]);
        }

        return AgsProblem.Quote(string.Join('|', values));
    }

    /// <summary>A sample may be known by its SAMP_ID alone, and come from no location.</summary>
    private bool StandsAlone(RowScanner row) => _parent == "LOCA" && row[_parentKeys[0]].IsEmpty;

    private void ReportTwin(RowScanner row, int earlier) =>
        _context.Log.Error("10a", row.Line, _group.Name, $"The keys {Describe(row, _keys)} are those of line {earlier} too.");

    private int[] Find(List<HeadingDefinition> headings, string rule, string role)
    {
        foreach (var missing in headings.FindAll(heading => _group.IndexOf(heading.Name) < 0))
        {
            _context.Log.Error(rule, _group.HeadingLine, _group.Name, $"The {role} {missing.Name} is missing.");
        }

        return Positions(headings.FindAll(heading => _group.IndexOf(heading.Name) >= 0));
    }

    private int[] Positions(List<HeadingDefinition> headings)
    {
        var positions = new int[headings.Count];
        for (var i = 0; i < positions.Length; i++)
        {
            positions[i] = _group.IndexOf(headings[i].Name);
        }

        return positions;
    }

    /// <summary>A file has one project, so no row names it.</summary>
    private int[] FindParentKeys(GroupDefinition definition)
    {
        var parent = _context.Dictionary.Find(definition.Parent);
        var isBeyondOurTable = parent is null && definition.Parent.Length > 0 && !_context.Dictionary.IsComplete;
        if (definition.Parent is GroupDefinition.NoParent or "PROJ" || isBeyondOurTable)
        {
            return [];
        }

        var problem = definition.Parent.Length == 0 ? "DICT names no parent for the group. Give one in DICT_PGRP, or - for none."
            : parent is not { Keys.Count: > 0 } ? $"The parent group {definition.Parent} has no keys in the dictionary."
            : parent.Keys.Find(key => definition.Find(key.Name) is not { IsKey: true }) is { } lacking
                ? $"{lacking.Name} is a key of the parent group {parent.Name}, but DICT does not make it a key of this one."
            : parent.Keys.Exists(key => _group.IndexOf(key.Name) < 0)
                ? $"Without its key headings, the rows cannot be matched with {parent.Name}."
            : null;
        if (problem is null)
        {
            return Positions(parent!.Keys);
        }

        _context.Log.Error("10c", _group.HeadingLine, _group.Name, problem);
        return [];
    }
}
