using System.Text.Json;
using System.Text.RegularExpressions;
using CsCheck;
using static Lab9.Tests.Grading.CppStudent;

namespace Lab9.Tests.Grading;

/// <summary>Marks programs that were spoilt mechanically, and not from a list of known mistakes.</summary>
public class MutantTests : Scratch
{
    // The functions in the order of the source, each with the number of its Part.
    private static readonly (string Code, int Part)[] Functions = [(FrictionFactor, 1), (Reynolds, 0), (PressureLoss, 1), (Table, 2), (Main, 3)];

    // What a slip looks for, and what it may put in its place.
    private static readonly (string Pattern, string[] Replacements)[] Kinds =
    [
        (" [*/] ", [" * ", " / ", " + "]),
        (" [-+] ", [" - ", " + ", " * "]),
        (" (<|<=|>|==) ", [" < ", " <= ", " > ", " == ", " != "]),
        (@" (&&|\|\|) ", [" && ", " || "]),
        (@"(?<=\(|, )(\w+), (\w+)(?=[,)])", ["$2, $1"]),
        (@"(?<![\w.]|e-)[0-9][0-9.]*(e-3)?", ["0", "1", "($0 * 10)", "($0 + 1)", "($0 * 1.01)"]),
        (@"(?m)(?<=^ *|\) |else |; |\{ )(cout|cin|return|break|continue|old|f|printTable)\b[^;]*;", [";"]),
        (@"(?s)(?<=\A[^{]*\{).*(?=\})", [""]),
    ];

    private static readonly Slip[] Slips = [..
        from function in Functions.Index()
        from kind in Kinds
        from Match place in Regex.Matches(function.Item.Code, kind.Pattern)
        from replacement in kind.Replacements.Select(place.Result)
        where replacement != place.Value
        select new Slip(function.Index, place.Index, place.Value, replacement)];

    /// <summary>Each pair of slips makes three programs. LAB9_MUTANT_PAIRS asks for more than the usual few.</summary>
    private static int Pairs => int.TryParse(Environment.GetEnvironmentVariable("LAB9_MUTANT_PAIRS"), out int pairs) ? pairs : 12;

    [FactWith(Needs.Compiler | Needs.Time)]
    public void MarksAreInOrder()
    {
        List<(Slip First, Slip Second)> pairs = [];
        Gen.Select(Gen.OneOfConst(Slips), Gen.OneOfConst(Slips)).Where(pair => pair.Item1.Part != pair.Item2.Part).ForAll(pairs.Add, Pairs);
        Slip[][] programs = [.. pairs.SelectMany(pair => new Slip[][] { [pair.First], [pair.Second], [pair.First, pair.Second] }).DistinctBy(NameOf)];
        string[] files = [.. programs.Select(slips => Save($"class/{NameOf(slips)}.cpp", SourceWith(slips)))];

        Dictionary<string, JsonElement> marks = Run.Command("mark --format json --timeout 2", PathOf("class")).Json.EnumerateArray().ToDictionary(row => row.Text("student"));
        string[] fullMarks = [.. files.Where(file => marks[Path.GetFileNameWithoutExtension(file)].Number("score") == 100)];
        JsonElement verdicts = Run.Command("check --format json --timeout 2", [Save("right.cpp", SourceWith([])), .. fullMarks]).Json;

        List<string> breaches = [.. verdicts.EnumerateArray().Where(one => one.Number("failed") > 0).Select(one => $"{one.Text("program")} fails check, with 100")];
        foreach ((Slip first, Slip second) in pairs)
        {
            string[][] failed = [.. new Slip[][] { [first], [second], [first, second] }.Select(slips => FailedChecks(marks[NameOf(slips)]))];
            bool compiles = !marks[NameOf([first, second])].ToString().Contains("compile-error");
            string[] due = [.. failed[0].Concat(failed[1]).Order()];
            bool hadItsTime = new Slip[][] { [first], [second], [first, second] }.All(slips => !marks[NameOf(slips)].ToString().Contains("used up its time"));

            // Two slips in the -1 that passes from calcPressureLoss to printTable can cancel, and then the table is right.
            bool mayCancel = first.IsInTheSignal && second.IsInTheSignal;
            if (compiles && hadItsTime && !mayCancel && !due.SequenceEqual(failed[2].Order()))
            {
                breaches.Add($"{first} with {second}: earns [{string.Join("; ", due.Except(failed[2]))}], loses [{string.Join("; ", failed[2].Except(due))}]");
            }
        }

        Assert.InRange(fullMarks.Length, 0, programs.Length / 2);
        Assert.True(breaches.Count == 0, $"Of {programs.Length} programs:\n{string.Join('\n', breaches)}");
    }

    private static string NameOf(Slip[] slips) => string.Join('+', slips.Select(slip => $"slip{Array.IndexOf(Slips, slip)}"));

    private static string SourceWith(Slip[] slips) => Framework + string.Concat(Functions.Select((function, i) =>
        slips.FirstOrDefault(slip => slip.Function == i) is Slip slip ? function.Code.Remove(slip.Index, slip.Old.Length).Insert(slip.Index, slip.New) : function.Code));

    private static string[] FailedChecks(JsonElement mark) => [.. mark.GetProperty("parts").EnumerateArray()
        .SelectMany(part => part.GetProperty("checks").EnumerateArray())
        .Where(check => check.Number("earned") == 0)
        .Select(check => check.Text("name"))];

    private sealed record Slip(int Function, int Index, string Old, string New)
    {
        public int Part => Functions[Function].Part;

        public bool IsInTheSignal => Regex.Matches(Functions[Function].Code, "return -1|drop == -1").Any(signal => Index >= signal.Index && Index < signal.Index + signal.Length);

        public override string ToString() =>
            $"slip{Array.IndexOf(Slips, this)} '{Old.Split('\n')[0]}' -> '{New}' before '{Functions[Function].Code[(Index + Old.Length)..].Split('\n')[0]}'";
    }
}
