using System.Diagnostics;
using System.Xml.Linq;
using CliWrap;
using Lab9.Grading.Running;
using Lab9.Shell;
using Lab9.Tests.Grading;

namespace Lab9.Tests.Shell;

public class RedirectionTests : Scratch
{
    private const string Pipes = "diameter,length,flow\n0.05,100,0.003\n";

    [TheoryWith(Needs.Linux)]
    [InlineData("\"$0\" batch c.csv >> c.csv")]
    [InlineData("\"$0\" batch - < c.csv >> c.csv")]
    [InlineData("\"$0\" batch - --output c.csv < c.csv")]
    [InlineData("\"$0\" < c.csv >> c.csv")]
    public async Task NothingWritesIntoItsInput(string line)
    {
        Save("c.csv", Pipes);

        (await InShell(line)).AssertRefused("c.csv", "input");
        Assert.Equal(Pipes, File.ReadAllText(PathOf("c.csv")));
    }

    [FactWith(Needs.Unix)]
    public async Task AReportSentToStdoutIsNotOverwritten()
    {
        Script("lab9.sh", Student.With());

        await InShell("\"$0\" check --junit /dev/stdout lab9.sh > report");

        string[] parts = File.ReadAllText(PathOf("report")).Split("PASS");
        Assert.Equal(["lab9_sh"], XElement.Parse(parts[0]).Descendants("testcase").Select(test => (string)test.Attribute("classname")).Distinct());
        Assert.EndsWith("1 of 1 program passed every case.\n", parts[1]);
    }

    // The runtime maps its own code through a file unless it is told not to, and that would pass the limit first.
    // The limit also leaves room for the file that coverage writes at exit.
    [TheoryWith(Needs.Linux)]
    [InlineData("trap '' XFSZ;")]
    [InlineData("")]
    public async Task AWritePastTheSizeLimitLeavesNothing(string trap)
    {
        Save("c.csv", Pipes + string.Concat(Enumerable.Repeat("0.05,100,0.003\n", 20_000)));

        Run run = await InShell($"{trap} ulimit -f 1000; DOTNET_EnableWriteXorExecute=0 \"$0\" batch c.csv --output out.csv");

        run.AssertRefused("limit on a file's size");
        Assert.Equal([PathOf("c.csv")], Directory.GetFiles(Folder));
    }

    [TheoryWith(Needs.Linux)]
    [InlineData("HUP")]
    [InlineData("TERM")]
    public async Task ASignalLeavesNoDraft(string signal)
    {
        string[] arguments = ["--default-signal", Run.Executable, "batch", "-", "--output", PathOf("out.csv")];
        using Process batch = Process.Start(new ProcessStartInfo("env", arguments) { RedirectStandardInput = true, RedirectStandardError = true });
        batch.StandardInput.Write(Pipes + string.Concat(Enumerable.Repeat("0.05,100,0.003\n", 2000)));
        batch.StandardInput.Flush();
        Assert.True(SpinWait.SpinUntil(() => Directory.GetFiles(Folder).Length > 0, TimeSpan.FromMinutes(1)));

        await InShell($"kill -{signal} {batch.Id}");
        await batch.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Empty(Directory.GetFiles(Folder));
    }

    [Theory]
    [InlineData("batch u.csv --output --format", "--output needs a value (FILE)")]
    [InlineData("check x --junit --mode exact", "--junit needs a value")]
    public void AnOptionIsNotTakenForAValue(string line, string cause) => Run.Command(line).AssertRefused(cause);

    [Theory]
    [InlineData("*/lab9.cpp", "a/lab9.cpp b/lab9.cpp", "matches nothing in 1 folder")]
    [InlineData("?", "a b c", "")]
    [InlineData("**/*.cpp", "a/lab9.cpp b/lab9.cpp c/deep/x.cpp", "")]
    public void WildcardsAreExpanded(string pattern, string matches, string warning)
    {
        Array.ForEach(["a/lab9.cpp", "b/lab9.cpp", "c/deep/x.cpp"], name => Save(name, ""));
        string warned = "";

        string[] found = Wildcards.Expand([PathOf(pattern)], text => warned += text);

        Assert.Equal(matches, string.Join(' ', found.Select(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'))));
        Assert.True(warning == "" ? warned == "" : warned.Contains(warning), warned);
        Run.Command("check", PathOf("*.none")).AssertRefused("no such file");
    }

    [FactWith(Needs.Unix)]
    public void AFileWithThatVeryNameComesFirst()
    {
        Save("ab", "");

        Assert.Equal([PathOf("a*")], Wildcards.Expand([Save("a*", "")], _ => { }));
    }

    [TheoryWith(Needs.Unix)]
    [InlineData("\"$PWD/my tools/c++\" -O1")]
    [InlineData("$PWD/my tools/c++ -O1")]
    public async Task CxxMayHoldAPathWithSpaces(string cxx)
    {
        Script("my tools/c++", "echo \"lab9.cpp: error: first $1\" >&2; exit 1");
        Save("lab9.cpp", "int main() {}");

        Assert.Contains("error: first -O1", (await InShell($"CXX='{cxx.Replace("$PWD", Folder)}' \"$0\" check lab9.cpp")).Errors);
    }

    // The rules are those of Microsoft's "Parsing C command-line arguments".
    [Fact]
    public void AWindowsCommandLineKeepsEachWordWhole() =>
        Assert.Equal(""" "a b" "C:\dir\\" "say \"x\\\"" """.Trim(), WindowsChild.CommandLine(["a b", @"C:\dir\", "say \"x\\\""]));

    private Task<Run> InShell(string line) => Run.ProcessAsync(Cli.Wrap("sh").WithArguments(["-c", line, Run.Executable]).WithWorkingDirectory(Folder), []);
}
