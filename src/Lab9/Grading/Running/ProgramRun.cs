namespace Lab9.Grading.Running;

/// <summary>What a program printed, and what went wrong if it did not end well.</summary>
internal sealed record ProgramRun(byte[] Output, byte[] Errors, Finding? Failure)
{
    public string OutputText => System.Text.Encoding.UTF8.GetString(Output);

    public string ErrorText => System.Text.Encoding.UTF8.GetString(Errors);

    public static ProgramRun Failed(Mistake mistake, string detail) => new([], [], new Finding(mistake, detail));
}
