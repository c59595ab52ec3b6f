using PlateLoadSim.Files;

namespace PlateLoadSim.Formats.Ags;

/// <summary>The groups and headings that a file may use.</summary>
internal sealed class AgsDictionary
{
    private readonly Dictionary<string, GroupDefinition> _groups = [];

    /// <summary>Whether it is one of the AGS's own, so that a name which it lacks is wrong and not merely unknown.</summary>
    public bool IsComplete { get; private init; }

    /// <summary>The groups that PlateLoadSim reads and writes, and those that support them.</summary>
    public static AgsDictionary BuiltIn(AgsVersion version)
    {
        var dictionary = new AgsDictionary();
        foreach (var group in StandardHeadings.In(version))
        {
            dictionary._groups[group.Name] = group;
        }

        return dictionary;
    }

    public static AgsDictionary Read(string path)
    {
        var dictionary = new AgsDictionary { IsComplete = true };
        dictionary.Extend(AgsFile.Read(path, "DICT"));
        return dictionary.Find("PROJ") is { Headings.Count: > 0 }
            ? dictionary
            : throw new InputException(
                path, null, "this is not a standard dictionary, as no DICT group in it defines PROJ. Give one of the AGS's.");
    }

    public GroupDefinition? Find(string group) => _groups.GetValueOrDefault(group);

    public bool HasHeading(string heading) => _groups.Values.Any(group => group.Find(heading) is not null);

    /// <summary>Adds what a file's DICT group defines. What is defined already stays as it is.</summary>
    public void Extend(AgsFile file)
    {
        foreach (var row in file.Rows("DICT"))
        {
            if (row["DICT_TYPE"] == "GROUP")
            {
                _groups.TryAdd(row["DICT_GRP"], new GroupDefinition(row["DICT_GRP"], row["DICT_PGRP"]));
            }
        }

        foreach (var row in file.Rows("DICT"))
        {
            if (row["DICT_TYPE"] == "GROUP" || row["DICT_HDNG"].Length == 0)
            {
                continue;
            }

            if (IsComplete && !_groups.ContainsKey(row["DICT_GRP"]))
            {
                _groups[row["DICT_GRP"]] = new GroupDefinition(row["DICT_GRP"], parent: "");
            }

            Find(row["DICT_GRP"])?.Add(new HeadingDefinition(
                row["DICT_HDNG"],
                row["DICT_DTYP"],
                row["DICT_UNIT"],
                IsKey: row["DICT_STAT"].Contains("KEY", StringComparison.OrdinalIgnoreCase),
                IsRequired: row["DICT_STAT"].Contains("REQUIRED", StringComparison.OrdinalIgnoreCase)));
        }
    }
}
