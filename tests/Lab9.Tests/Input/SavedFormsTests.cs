using System.Text;
using Lab9.Input;
using Lab9.Tests.Lab;

namespace Lab9.Tests.Input;

/// <summary>Lab input as people really save it gives the clean file's result.</summary>
public class SavedFormsTests
{
    private static readonly Run Clean = Run.Lab("0.8 100\n0.5 20\n-1 -1\n");

    [Theory]
    [InlineData("0.8 100\r\n0.5 20\r\n-1 -1\r\n")]
    [InlineData("0.8 100\r0.5 20\r-1 -1")]
    [InlineData("0.8 100\n0.5 20\x1A")]
    [InlineData("0.8 100\r\n0.5 20\r\n\x1A")]
    [InlineData("\n# débit, 1 2\n0.8 100 # first\n\n\n0.5 20#\n")]
    [InlineData("0.8\t100\n0.5\u00A020\n\u22121 \u22121\n1 1")]
    [InlineData("+0.8 1E2\n.5 20.\n")]
    [InlineData("\"0.8\",\"100\"\n,\n\"\",\"\"\n\"0,5\",20,,\n")]
    [InlineData("0.8,100\n0.5, 20\n-1,-1\n")]
    [InlineData("0.8,100 0.5,20\n")]
    [InlineData("0.8;100\n;\n0,5;20\n")]
    [InlineData("0,8 100\n0,500\t20,0\n")]
    [InlineData("0.8 100\n\uFEFF0.5 20\n")]
    public void Spellings(string text) => Assert.Equal(Clean, Run.Lab(text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    [InlineData("latin1", false)]
    public void EncodingsEvenAByteAtATime(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("0.8\u00A0100 # 20 °C\r\n0.5 20\r\n")];

        Assert.Equal(Clean, Run.Lab(bytes));
        Assert.Equal(Clean, Run.Lab(new ChunkedStream(bytes.Chunk(1))));
    }

    [Fact]
    public void ABareCommaPairGetsOneNote()
    {
        Run run = Run.Lab("2,100\n3,50\n");

        Assert.Equal(Run.Lab("2 100\n3 50").Output, run.Output);
        Assert.Contains("line 1: read '2,100' as the numbers 2 and 100", Assert.Single(run.ErrorLines));
    }

    [Fact]
    public void EveryLineEndCountsOnce() => Assert.StartsWith("lab9: line 5: ", Run.Lab("\r\n\r\r\n\nx").Errors);

    [Fact]
    public void ALineOfExactlyTheLimitIsRead() =>
        Assert.Equal(Clean, Run.Lab("0.8 100".PadRight(LineReader.MaxLineBytes) + "\n0.5 20"));

    [Fact]
    public void ALongerLineIsRefusedWithoutBeingHeld()
    {
        byte[] megabyte = Encoding.ASCII.GetBytes(new string('1', 1 << 20));
        var input = new ChunkedStream([.. Enumerable.Repeat(megabyte, 64), "\n0.8 100\n0.5 20"u8.ToArray()]);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Run run = Run.Lab(input);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 << 20);
        Assert.Equal(new Run(0, LoopTests.Invalid + Clean.Output, "lab9: line 1: the line is too long (over 1 MiB)\n"), run);
    }
}
