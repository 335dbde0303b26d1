using Lab9.Grading.Compiling;
using Lab9.Grading.Observing;
using Lab9.Grading.Records;
using Lab9.Grading.Running;
using Lab9.Text;

namespace Lab9.Grading.Judging;

/// <summary>Builds the programs, runs each on every case, and judges it. lab9 itself stands in for a file that is null.</summary>
internal sealed class Grader(Bench bench, CheckMode mode)
{
    /// <summary>What the reference gives for each case. One that fails is refused.</summary>
    public Expectation[] Expect(GradingCase[] cases, ProgramFile? file)
    {
        var reference = new ProgramUnderTest(Prepare(file), GradingCase.ControlAmong(cases));
        string name = reference.Submission.Name;
        Trial[] trials = bench.Workers.Map("reference", cases.Length, i => reference.Run(cases[i]));
        foreach ((GradingCase one, Trial trial) in cases.Zip(trials))
        {
            if ((trial.Run.Failure ?? (reference.Control.Tables.Count == 0 ? trial.Run.BadExit : null)) is Finding failure)
            {
                string detail = failure.Detail.Replace('\n', ' ');
                throw new UsageException($"the reference '{name}' failed on case {one.Name} ({failure.Mistake.Code}). {detail}");
            }
        }

        // Else every program that prints nothing would pass.
        if (reference.Control.Tables.Count == 0
            && (mode == CheckMode.Values || trials.All(trial => trial.Run.Output.Length == 0)))
        {
            throw new UsageException(
                $"the reference '{name}' prints no table for valid pairs, so there is nothing to compare with");
        }

        return [.. cases.Select(one => Expectation.Of(one, reference))];
    }

    public ProgramGrade[] Grade(ProgramFile?[] files, Expectation[] expected)
    {
        GradingCase control = GradingCase.ControlAmong(expected.Select(one => one.Case));
        bench.Compiler.Precompile(files.Select(file => file?.Source).OfType<SourceText>(), bench.Workers);
        ProgramUnderTest?[] underTest = bench.Workers.Map("building", files.Length, i => new ProgramUnderTest(Prepare(files[i]), control));

        // A piece for each case, so that one program's runs go in parallel. The last to finish judges, and lets the outputs go.
        int[] runsLeft = [.. files.Select(_ => expected.Length)];
        ProgramGrade? RunOne(int piece)
        {
            (int index, int caseIndex) = Math.DivRem(piece, expected.Length);
            ProgramUnderTest program = underTest[index]!;
            program.Run(expected[caseIndex].Case);
            if (Interlocked.Decrement(ref runsLeft[index]) > 0)
            {
                return null;
            }

            underTest[index] = null;
            return new ProgramJudge(program, expected, mode).Grade();
        }

        return [.. bench.Workers.Map("running", files.Length * expected.Length, RunOne).OfType<ProgramGrade>()];
    }

    private Submission Prepare(ProgramFile? file) => file?.Prepare(bench.Compiler, bench.Limits) ?? Submission.Lab9Itself;
}
