using System.Text.RegularExpressions;

namespace Lab9.Grading.Marking;

/// <summary>One of the handout's functions.</summary>
internal sealed record LabFunction(string Name, string Result, params string[] Parameters)
{
    public static readonly LabFunction Friction = new("calcFrictionFactor", "double", "R", "D", "epsilon");
    public static readonly LabFunction Reynolds = new("calcReynolds", "double", "rho", "V", "D", "mu");
    public static readonly LabFunction PressureLoss = new("calcPressureLoss", "double", "V", "L", "D", "rho", "mu", "epsilon");
    public static readonly LabFunction Table = new("printTable", "void", "V", "L", "rho", "mu", "epsilon");

    /// <summary>Each may call those before it.</summary>
    public static readonly LabFunction[] All = [Friction, Reynolds, PressureLoss, Table];

    public string Header => $"{Result} {Name}({string.Join(", ", Parameters.Select(parameter => $"double {parameter}"))})";
}

/// <summary>
/// A student's definition of one, which can be called with the handout's arguments. Its body starts at that index.
/// </summary>
internal sealed record Definition(
    LabFunction Function, string Name, string Result, (string Type, string Name)[] Parameters, int BodyStart)
{
    public bool HasTheHandoutsHeader =>
        Name == Function.Name && Result == Function.Result && Parameters.All(one => one.Type == "double");

    public bool UsesFloat => Result == "float" || Parameters.Any(one => one.Type == "float");

    public string Header => $"{Result} {Name}({string.Join(", ", Parameters.Select(one => $"{one.Type} {one.Name}"))})";

    /// <summary>Null if there is none with that name, in any letter case, and with so many numbers as parameters.</summary>
    /// <param name="function">The one to find.</param>
    /// <param name="outline">The code with the inside of every block blanked out.</param>
    public static Definition? Find(LabFunction function, string outline)
    {
        foreach (Match match in Head.Matches(outline))
        {
            string name = match.Groups["name"].Value;
            string result = match.Groups["result"].Value;
            Match[] parameters = [.. match.Groups["parameters"].Value.Split(',').Select(text => Parameter.Match(text))];
            bool takesTheArguments = parameters.Length == function.Parameters.Length
                && parameters.All(parameter => parameter.Success);
            bool givesAResult = result != "void" || function.Result == "void";
            if (name.Equals(function.Name, StringComparison.OrdinalIgnoreCase) && takesTheArguments && givesAResult)
            {
                (string, string)[] declared = [.. parameters.Select(one => (one.Groups["type"].Value, one.Groups["name"].Value))];
                return new Definition(function, name, result, declared, match.Index + match.Length);
            }
        }

        return null;
    }

    private static Regex Head => field ??= new(
        @"\b(?<result>(long\s+)?double|float|int|void)\s+(?<name>\w+)\s*\((?<parameters>[^(){};]*)\)\s*\{");

    private static Regex Parameter => field ??= new(
        @"(?s)^\s*(const\s+)?(?<type>(long\s+)?double|float|int)\b\s*(const\b\s*)?&?\s*(?<name>\w*)\s*(=.*)?$");
}
