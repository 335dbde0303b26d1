using Lab9.Grading.Records;
using Lab9.Grading.Running;

namespace Lab9.Tests.Grading;

public class TimeAllowanceTests
{
    private static readonly TimeSpan Limit = TimeSpan.FromMilliseconds(200);

    [Fact]
    public void AProgramThatAlwaysHangsIsGivenUnderThreeLimitsInAll()
    {
        var allowance = new TimeAllowance(Limit);
        List<TimeSpan> given = [];
        ProgramRun Hang(TimeSpan time)
        {
            given.Add(time);
            Thread.Sleep(time);
            return new ProgramRun([], [], new Finding(Mistake.Timeout, ""));
        }

        ProgramRun[] runs = [.. Enumerable.Range(0, 100).Select(_ => allowance.Spend(Hang, isCase: true))];

        Assert.Equal(Limit, given[0]);
        Assert.All(given.Skip(1), time => Assert.Equal(Limit / 10, time));
        Assert.InRange(given.Sum(time => time / Limit), 1, 3);
        Assert.True(runs[^1] is null && allowance.RanOut);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void OnlyCasesThatFinishAreFree(bool isCase, bool runsOut)
    {
        var allowance = new TimeAllowance(TimeSpan.FromMilliseconds(10));
        ProgramRun Slow(TimeSpan time)
        {
            Thread.Sleep(9);
            return new ProgramRun([], []);
        }

        Assert.Equal(runsOut, Enumerable.Range(0, 6).Select(_ => allowance.Spend(Slow, isCase)).ToArray().Contains(null));
    }
}
