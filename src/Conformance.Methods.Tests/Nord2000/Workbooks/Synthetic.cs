using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>Workbooks in the published layout, with made-up levels and coordinates that agree with themselves.</summary>
internal static class Synthetic
{
    public static readonly string[] CurvedSheets = ["1", "2", "3", "4-1", "4-2", "5-1", "5-2", "6", "7", "8"];
    private static readonly string[] Winds = ["u = 0 m/s", "u = 3 m/s", "u = -3 m/s"];

    public static Draft Of(string kind) =>
        kind switch { "straight" => Straight(), "curved" => Curved(), "city" => City(), _ => Yearly() };

    /// <summary>Falls by 1 dB a band from this level at 25 Hz.</summary>
    public static double[] Spectrum(double first) => [.. Enumerable.Range(0, 27).Select(band => first - band)];

    public static double Total(double first) => Decibels.AWeightedSum(Spectrum(first), Bands.Nord2000);

    /// <summary>Case N has Leq,24h = 50 + N / 10 at 25 Hz. 8640 vehicles a day put LE exactly 10 dB above it.</summary>
    public static Draft Straight()
    {
        var draft = new Draft(WorkbookKind.Straight);
        foreach (int number in Enumerable.Range(1, 124)
            .Where(number => number <= 18 || (number > 20 && number % 10 is >= 1 and <= 4)))
        {
            double level = 50 + (number / 10.0);
            DraftSheet sheet = draft.Add($"{number}")
                .Set("A1", $"Nord2000 - Road Traffic - Straight Road - Case No. {number}")
                .Set("A3", "Made-up terrain, d=100 m, hr=1.5 m")
                .Set("A6", "Traffic parameters", null, null, null, null, "Calculated A-weighted sound levels")
                .Set("A7", "Nvc", 8640, "veh. per T", null, null, "LAeq,24h", Total(level), "dB")
                .Set("A8", "v", 80, "km/t", null, null, "LAE", Total(level + 10), "dB")
                .Set("A9", "T", 24, "hours", null, null, "LAmax", level + 1, "dB")
                .Set("F12", "Freq.", "Leq,24h", "LE", "dL").Set("F13", "Hz", "dB", "dB", "dB");
            (string Label, double Value)[] parameters =
            [
                ("hr", 1.5), ("t0", 15), ("z0", 0.05), ("zu", 10), ("u", 3), ("φ", 45), ("su", 0.5),
                ("dt/dz", -0.1), ("sdt/dz", 0.02), ("Cv2", 0.12), ("Ct2", 0.008),
            ];
            foreach ((int index, (string label, double value)) in parameters.Index())
            {
                sheet.Set($"A{12 + index}", label, value, "unit");
            }

            Spectra(sheet, "F", 14, level, level + 10, 5);
            Terrain(sheet, 25, padding: 9);
        }

        return draft;
    }

    /// <summary>The road runs north to the origin and then north-east, so +3 m/s is downwind on its right.</summary>
    public static Draft Curved()
    {
        var draft = new Draft(WorkbookKind.Curved);
        DraftSheet summary = draft.Add("ToBeTested").Set("A1", "Nord2000 - Road Traffic - Curved Road")
            .Set("A5", ["Wind case", .. Winds]);
        summary.Set("A6", "Position", "LAeq,24h", "LAeq,24h", "LAeq,24h");
        foreach ((int index, string name) in CurvedSheets.Index())
        {
            double[] levels = [60 + index, 70 + index, 50 + index];
            object[] totals = [.. levels.Select(level => (object)Total(level))];
            DraftSheet sheet = draft.Add(name).Set("A1", "Nord2000 - Road Traffic - Curved Road")
                .Set("A3", $"Receiver position {name[0]}")
                .Set("B6", Winds).Set("A7", ["LAeq,24h", .. totals]).Set("A8", "LAmax", 81, 82, 83)
                .Set("A10", "Calculated spectra, Leq,24h").Set("A11", ["Freq.", .. Winds]).Set("A12", "Hz", "dB", "dB", "dB");
            Spectra(sheet, "A", 13, levels);
            draft.Add($"{name}L").Set("A3", $"Receiver position {name[0]}. Light vehicles only").Set("A7", "LAeq,24h", 1, 2, 3);
            summary.Set($"A{7 + index}", [name.Length == 1 ? name[0] - '0' : name, .. totals]);
            summary.Yellow.UnionWith([(7 + index, 2), (7 + index, name[0] is '2' or '5' or '7' ? 4 : 3)]);
        }

        DraftSheet coordinates = draft.Add("Coordinates");
        Block(coordinates, 1, "Road centreline coordinates", [0, -500, 0], [0, 0, 0, "Start of circular"], [400, 400, 0]);
        Block(coordinates, 7, "Thin screen coordinates (top)", [210, 190, 3], [260, 240, 3]);
        Block(coordinates, 12, "Thick screen coordinates (top)", [110, 90, 3], [150, 130, 3], [152, 128, 3], [112, 88, 3],
            [110, 90, 3]);
        Block(coordinates, 20, "Thick screen base coordinates (embankment case)", [102, 90, 0], [150, 138, 0], [160, 128, 0],
            [112, 80, 0]);
        Block(
            coordinates, 27, "Terrain coordinates", [300, 200, 1, "Contour no. 1"], [400, 300, 1], [500, 400, 1], [],
            [350, 200, 2, "Contour no. 2"], [450, 300, 2]);
        Block(
            coordinates, 36, "Receiver coordinates", [400, 250, 3.5, 2, "Pos 1"], [200, 350, 1.5, 0, "Pos 2"],
            [260, 200, 1.5, 0, "Pos 3"],
            [160, 80, 1.5, 0, "Pos 4"], [110, 150, 1.5, 0, "Pos 5"], [90, -20, 1.5, 0, "Pos 6"], [-80, -60, 3.5, 0, "Pos 7"],
            [70, -300, -0.5, -2, "Pos 8"]);
        coordinates.Set("D37", "Z of terrain below receiver");
        return draft;
    }

    public static Draft City()
    {
        var draft = new Draft(WorkbookKind.City);
        for (int position = 1; position <= 4; position++)
        {
            double[] levels = [.. Enumerable.Range(0, 6).Select(column => 40.0 + (10 * position) - column)];
            DraftSheet sheet = draft.Add($"{position}").Set("A1", "Nord2000 - Road Traffic - City Street")
                .Set("A3", $"Receiver position {position}")
                .Set("A6", "hR (m)", 1.5, 4, 8, 1.5, 4, 8).Set("A7", "sE", 1, 1, 1, 0.7, 0.7, 0.7)
                .Set("A8", ["LAeq,24h", .. levels.Select(Total)])
                .Set("A11", "Freq. (Hz)", "(dB)", "(dB)", "(dB)", "(dB)", "(dB)", "(dB)");
            Spectra(sheet, "A", 12, levels);
        }

        // The first two have their X Y row above the label, and the others beside it.
        DraftSheet coordinates = draft.Add("Coordinates");
        (int West, int East, int South, int North)[] buildings =
            [(-80, -10, -900, 20), (10, 80, 5, 900), (10, 80, -900, -5), (100, 170, -900, 900)];
        foreach ((int index, (int west, int east, int south, int north)) in buildings.Index())
        {
            int row = 2 + (6 * index);
            coordinates.Set($"B{row - 1}", "X", "Y").Set($"A{(index < 2 ? row : row - 1)}", $"Building #{index + 1}")
                .Set($"B{row}", west, south).Set($"B{row + 1}", east, south).Set($"B{row + 2}", east, north)
                .Set($"B{row + 3}", west, north);
        }

        coordinates.Set("A25", "Receivers", "X", "Y").Set("B26", 10, 70).Set("B27", 10, 20).Set("B28", 10, -100)
            .Set("B29", 100, -100);
        return draft;
    }

    /// <summary>
    /// Table T (from 0) of the statistics has its directions in row 2 + 28 T, and class M in the M-th row below.
    /// </summary>
    public static Draft Yearly()
    {
        var draft = new Draft(WorkbookKind.Yearly);
        string[] sides = ["East", "West", "South", "North"];
        for (int number = 1; number <= 4; number++)
        {
            DraftSheet sheet = draft.Add($"{number}").Set("A1", $"Nord2000 - Road Traffic - Yearly Average - Case no. {number}")
                .Set("A3", $"Road placed {(number < 3 ? "North-South" : "East-West")} with receiver {sides[number - 1]} of road")
                .Set("A7", "N(day)", 7000, "veh. per T", null, null, "Lden (dB)", Total(60 + number))
                .Set("A8", "N(evening)", 800).Set("A9", "N(night)", 1300).Set("A10", "v", 80).Set("A11", "T", 24)
                .Set("F11", "Freq.", "Lden").Set("F12", "Hz", "dB").Set("A15", "hr", 1.5, "m");
            Spectra(sheet, "F", 13, 60 + number);
            Terrain(sheet, 18, padding: 0);
        }

        Spectra(draft.Add("OverAll").Set("A3", "Lden (dB)", Total(61), Total(62), Total(63), Total(64)), "A", 6, 61, 62, 63, 64);
        draft["OverAll"].Set("A2", "Lden", 1, 2, 3, 4);
        DraftSheet statistics = draft.Add("Met. statistics");
        for (int table = 0; table < 9; table++)
        {
            int top = 2 + (28 * table);
            string heading =
                $"{new[] { "Probability (%)", "Temperature", "Relative humidity" }[table / 3]}, "
                + $"{new[] { "Day", "Evening", "Night" }[table % 3]}";
            statistics.Set($"A{top - 1}", heading).Set($"A{top}", "Direction", 0, 90, 180, 270);
            for (int number = 1; number <= 25; number++)
            {
                int value = (table < 6 ? 0 : 60) + table + number;
                object?[] values = (table < 3, number) switch
                {
                    (true, 8) => [60 + table, 30, 60, 100],
                    (true, 19) => [40 - table, 70, 40, 0],
                    (true, _) => [0, 0, 0, null],
                    (false, 8) => [value, value, value, value],
                    (false, 19) => [value, value + 1, value + 2, null],
                    _ => [],
                };
                statistics.Set($"A{top + number}", [$"M{number}", .. values]);
            }
        }

        return draft;
    }

    private static void Spectra(DraftSheet sheet, string column, int row, params double[] firstLevels)
    {
        foreach ((int band, double frequency) in Bands.Nord2000.Index())
        {
            sheet.Set($"{column}{row + band}", [frequency, .. firstLevels.Select(level => level - band)]);
        }
    }

    private static void Terrain(DraftSheet sheet, int row, int padding)
    {
        sheet.Set($"A{row}", "Terrain profile").Set($"A{row + 1}", "X", "Z", "Flow res.", "Roughn.")
            .Set($"A{row + 2}", "m", "m", "kNsm-4", "m");
        sheet.Set($"A{row + 3}", 3.25, 0, 20000, 0).Set($"A{row + 4}", 5, 1, 200, 0.5).Set($"A{row + 5}", 100, -2, 0, 0);
        for (int pad = 0; pad < padding; pad++)
        {
            sheet.Set($"A{row + 6 + pad}", 0, 0, 0, 0);
        }
    }

    private static void Block(DraftSheet sheet, int row, string heading, params object[][] points)
    {
        sheet.Set($"A{row}", heading).Set($"A{row + 1}", "X", "Y", "Z");
        foreach ((int index, object[] point) in points.Index())
        {
            sheet.Set($"A{row + 2 + index}", point);
        }
    }
}
