using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Lab9.Tests;

/// <summary>Holds the direction of use that docs/architecture.md gives. It reads the compiled program, so it sees every use.</summary>
public class LayoutTests
{
    private static readonly string[] Shared = ["Text", "Shell", "Input", "Output", "Commands"];

    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Lab"] = ["Text", "Shell", "Input"],
        ["Grading"] = [.. Shared, "Lab"],
        ["Friction"] = [.. Shared, "Hydraulics"],
        ["Pipes"] = [.. Shared, "Hydraulics", "Friction"],
        ["Commands"] = ["Text", "Shell", "Input", "Output"],
        ["Input"] = ["Text", "Shell"],
        ["Output"] = ["Text", "Shell"],
        ["Shell"] = ["Text"],
        ["Text"] = [],
    };

    private static readonly Use[] Uses = [..
        from type in new ArchLoader().LoadAssembly(typeof(Program).Assembly).Build().Types
        from dependency in type.Dependencies
        from used in dependency.TargetGenericArguments.Select(argument => argument.Type).Prepend(dependency.Target)
        where IsOurs(type) && IsOurs(used)
        select new Use(FolderOf(type), FolderOf(used), $"{type.FullName} uses {used.FullName}")];

    [Fact]
    public void EachTopFolderUsesOnlyWhatItMay()
    {
        string program = Repository.PathOf("src", "Lab9");
        Assert.Equal(MayUse.Keys.Order(), Directory.GetDirectories(program).Select(Path.GetFileName).Order());
        Assert.Equal(["CommandLine.cs", "Program.cs", "UsageErrors.cs"], Directory.GetFiles(program, "*.cs").Select(Path.GetFileName).Order());

        Use[] between = [.. Uses.Where(use => use.From.Length > 0 && use.From[0] != use.To.FirstOrDefault())];

        Assert.NotEmpty(between);
        Assert.Empty(between.Where(use => !MayUse[use.From[0]].Contains(use.To.FirstOrDefault())).Select(use => use.Words).Distinct());
    }

    // At each depth, a folder stands for itself and for every folder below that depth.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(int.MaxValue)]
    public void NoFolderIsInACircle(int depth)
    {
        List<(string From, string To, string Words)> links = [.. Uses
            .Select(use => (From: string.Join('/', use.From.Take(depth)), To: string.Join('/', use.To.Take(depth)), use.Words))
            .Where(link => link.From != link.To)
            .DistinctBy(link => (link.From, link.To))];
        Assert.NotEmpty(links);

        // A link that no other leads into, or that leads to no other, is in no circle.
        while (links.FindIndex(link => !links.Exists(other => other.To == link.From) || !links.Exists(other => other.From == link.To)) is int loose and >= 0)
        {
            links.RemoveAt(loose);
        }

        Assert.True(links.Count == 0, string.Join('\n', links.Select(link => link.Words)));
    }

    private static bool IsOurs(IType type) => !type.IsGenericParameter && type.Namespace?.FullName.Split('.')[0] == "Lab9";

    private static string[] FolderOf(IType type) => type.Namespace.FullName.Split('.')[1..];

    private sealed record Use(string[] From, string[] To, string Words);
}
