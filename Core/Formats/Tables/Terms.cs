namespace PlateLoadSim.Formats;

/// <summary>The terms of the <see cref="Vocabulary"/>, each as its patterns in all languages.</summary>
internal static class Terms
{
    // What a column measures.

    /// <summary>Leaves no doubt that it is the stress below the plate.</summary>
    public static readonly string[] Stress = Vocabulary.Of("stress");

    /// <summary>May be that of the plate or that of the oil.</summary>
    public static readonly string[] Pressure = Vocabulary.Of("pressure");
    public static readonly string[] Load = Vocabulary.Of("load");
    public static readonly string[] Oil = Vocabulary.Of("oil");
    public static readonly string[] Jack = Vocabulary.Of("jack");
    public static readonly string[] Settlement = Vocabulary.Of("settlement");
    public static readonly string[] Gauge = Vocabulary.Of("gauge");
    public static readonly string[] Time = Vocabulary.Of("time");
    public static readonly string[] Duration = Vocabulary.Of("duration");

    /// <summary>Under these, 10:05 is hours and minutes.</summary>
    public static readonly string[] Hours = Vocabulary.Of("hours");

    /// <summary>Under these, 10:05 is minutes and seconds.</summary>
    public static readonly string[] Minutes = Vocabulary.Of("minutes");
    public static readonly string[] Stage = Vocabulary.Of("stage");
    public static readonly string[] Number = Vocabulary.Of("number");
    public static readonly string[] Cycle = Vocabulary.Of("cycle");
    public static readonly string[] Test = Vocabulary.Of("test");

    /// <summary>A place on the plate, or the place of a test.</summary>
    public static readonly string[] Point = Vocabulary.Of("point");

    /// <summary>With a number it names a test, as in PLT 1 or V2.</summary>
    public static readonly string[] TestCode = Vocabulary.Of("test-code");
    public static readonly string[] Note = Vocabulary.Of("note");

    // What sets one such column apart from another.
    public static readonly string[] Mean = Vocabulary.Of("mean");
    public static readonly string[] Total = Vocabulary.Of("total");
    public static readonly string[] Sum = Vocabulary.Of("sum");
    public static readonly string[] Increment = Vocabulary.Of("increment");

    /// <summary>Less than the whole settlement.</summary>
    public static readonly string[] Part = Vocabulary.Of("part");
    public static readonly string[] Corrected = Vocabulary.Of("corrected");
    public static readonly string[] Intended = Vocabulary.Of("intended");
    public static readonly string[] Actual = Vocabulary.Of("actual");
    public static readonly string[] Earlier = Vocabulary.Of("earlier");
    public static readonly string[] Later = Vocabulary.Of("later");

    /// <summary>Work on the ground, which a test may come before or after.</summary>
    public static readonly string[] Treatment = Vocabulary.Of("treatment");
    public static readonly string[] Side = Vocabulary.Of("side");

    /// <summary>Worked out from the readings.</summary>
    public static readonly string[] Derived = Vocabulary.Of("derived");

    /// <summary>Has the unit of a reading, and is something else.</summary>
    public static readonly string[] Other = Vocabulary.Of("other");

    /// <summary>Makes a gauge one that does not stand on the plate, or its figure no reading.</summary>
    public static readonly string[] Apart = Vocabulary.Of("apart");

    // Captions, and the labels of rows.
    public static readonly string[] Loading = Vocabulary.Of("loading");
    public static readonly string[] Unloading = Vocabulary.Of("unloading");
    public static readonly string[] Reloading = Vocabulary.Of("reloading");
    public static readonly string[] First = Vocabulary.Of("first");
    public static readonly string[] Second = Vocabulary.Of("second");
    public static readonly string[] Third = Vocabulary.Of("third");
    public static readonly string[] Zero = Vocabulary.Of("zero");

    /// <summary>Says that the gauge was set to zero.</summary>
    public static readonly string[] Zeroed = Vocabulary.Of("zeroed");
    public static readonly string[] Summary = Vocabulary.Of("summary");
    public static readonly string[] Modulus = Vocabulary.Of("modulus");

    /// <summary>What a program writes in place of a number.</summary>
    public static readonly string[] Lost = Vocabulary.Of("lost");

    // The labels of stated figures.
    public static readonly string[] Plate = Vocabulary.Of("plate");
    public static readonly string[] Diameter = Vocabulary.Of("diameter");
    public static readonly string[] Radius = Vocabulary.Of("radius");
    public static readonly string[] Area = Vocabulary.Of("area");
    public static readonly string[] Size = Vocabulary.Of("size");
    public static readonly string[] Square = Vocabulary.Of("square");

    /// <summary>A measure that no round plate has.</summary>
    public static readonly string[] Edge = Vocabulary.Of("edge");
    public static readonly string[] Shape = Vocabulary.Of("shape");

    /// <summary>May stand between a label and its figure.</summary>
    public static readonly string[] Filler = Vocabulary.Of("filler");
    public static readonly string[] Lever = Vocabulary.Of("lever");

    /// <summary>Words that tell of a lever even without a figure.</summary>
    public static readonly string[] Fulcrum = Vocabulary.Of("fulcrum");

    /// <summary>A ratio of the arm that may be meant either way round.</summary>
    public static readonly string[] Transmission = Vocabulary.Of("transmission");
    public static readonly string[] Ratio = Vocabulary.Of("ratio");
    public static readonly string[] Division = Vocabulary.Of("division");
    public static readonly string[] Project = Vocabulary.Of("project");
    public static readonly string[] Client = Vocabulary.Of("client");
    public static readonly string[] Operator = Vocabulary.Of("operator");
    public static readonly string[] Location = Vocabulary.Of("location");
    public static readonly string[] Date = Vocabulary.Of("date");
    public static readonly string[] Weather = Vocabulary.Of("weather");
    public static readonly string[] Soil = Vocabulary.Of("soil");
    public static readonly string[] Temperature = Vocabulary.Of("temperature");
    public static readonly string[] Report = Vocabulary.Of("report");
    public static readonly string[] Serial = Vocabulary.Of("serial");

    /// <summary>The load cell.</summary>
    public static readonly string[] Cell = Vocabulary.Of("cell");
    public static readonly string[] Calibration = Vocabulary.Of("calibration");
    public static readonly string[] Correction = Vocabulary.Of("correction");

    /// <summary>Says that the sheet's figures include a correction, unless <see cref="Pending"/> is said too.</summary>
    public static readonly string[] Applied = Vocabulary.Of("applied");
    public static readonly string[] Pending = Vocabulary.Of("pending");
    public static readonly string[] TestCount = Vocabulary.Of("test-count");
}
