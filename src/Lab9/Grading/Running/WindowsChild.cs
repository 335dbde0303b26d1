using System.Collections;
using System.ComponentModel;
using System.IO.Pipes;
using System.Text.RegularExpressions;
using static Lab9.Grading.Running.WindowsJobs;

namespace Lab9.Grading.Running;

/// <summary>
/// A child on Windows, in a job object that ends with it everything it started. It is made here and not by
/// <see cref="System.Diagnostics.Process"/>, which can neither hold it until it is in the job nor leave it without a console.
/// </summary>
internal sealed class WindowsChild : Child
{
    private const uint MostProcesses = 32;

    // While one child's ends of its pipes are open here, no other child may start and inherit them.
    private static readonly Lock StartLock = new();

    private readonly AnonymousPipeServerStream input, output, errors;
    private readonly nint job;
    private readonly nint process;

    public WindowsChild(Launch launch, string folder)
    {
        // The child inherits this. Else a crash or a missing DLL would wait for a click.
        _ = SetErrorMode(NoErrorDialogs);

        ProcessInformation started;
        lock (StartLock)
        {
            input = new AnonymousPipeServerStream(PipeDirection.Out, HandleInheritability.Inheritable);
            output = new AnonymousPipeServerStream(PipeDirection.In, HandleInheritability.Inheritable);
            errors = new AnonymousPipeServerStream(PipeDirection.In, HandleInheritability.Inheritable);
            try
            {
                started = StartSuspended(launch, folder);
            }
            finally
            {
                Array.ForEach([input, output, errors], pipe => pipe.DisposeLocalCopyOfClientHandle());
            }
        }

        // If the job fails, the child still runs, and is ended by its own handle.
        process = started.Process;
        job = CreateJobObjectW(0, 0);
        var limits = new JobLimits { Flags = KillOnClose | DieOnUnhandledException };
        if (launch.Confinement is Confinement confinement && Environment.Is64BitProcess)
        {
            limits.Flags |= LimitMemory | LimitProcesses;
            limits.MemoryBytes = (ulong)confinement.MemoryBytes;
            limits.Processes = MostProcesses;
        }

        _ = SetInformationJobObject(job, ExtendedLimits, limits, JobLimits.Size);
        _ = AssignProcessToJobObject(job, process);
        _ = ResumeThread(started.Thread);
        _ = CloseHandle(started.Thread);
    }

    public override Stream Input => input;

    public override Stream Output => output;

    public override Stream Errors => errors;

    /// <summary>The words as one line, which a C runtime splits into them again.</summary>
    public static string CommandLine(IEnumerable<string> words) =>
        string.Join(' ', words.Select(word => $"\"{BackslashesBeforeAQuote.Replace(word, "$1$1").Replace("\"", "\\\"")}\""));

    public override int? ExitCodeWithin(TimeSpan wait) =>
        WaitForSingleObject(process, (uint)wait.TotalMilliseconds) == 0 && GetExitCodeProcess(process, out int code) != 0
            ? code
            : null;

    public override void End()
    {
        _ = TerminateJobObject(job, 1);
        _ = TerminateProcess(process, 1);

        // Its folder cannot be removed until it has gone.
        _ = WaitForSingleObject(process, 2000);
    }

    public override void Dispose()
    {
        _ = CloseHandle(process);
        _ = CloseHandle(job);
    }

    private static string EnvironmentBlock(Launch launch, string folder)
    {
        var variables = new SortedDictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (DictionaryEntry inherited in Environment.GetEnvironmentVariables())
        {
            variables[(string)inherited.Key] = inherited.Value as string ?? "";
        }

        (variables["TEMP"], variables["TMP"]) = (folder, folder);
        foreach ((string variable, string value) in launch.Environment)
        {
            variables[variable] = value;
        }

        return string.Concat(variables.Select(one => $"{one.Key}={one.Value}\0")) + "\0";
    }

    private static Regex BackslashesBeforeAQuote => field ??= new(@"(\\+)(?=""|\z)");

    private ProcessInformation StartSuspended(Launch launch, string folder)
    {
        var startup = new StartupInfo
        {
            Size = System.Runtime.CompilerServices.Unsafe.SizeOf<StartupInfo>(),
            Flags = UseStandardHandles,
            Input = input.ClientSafePipeHandle.DangerousGetHandle(),
            Output = output.ClientSafePipeHandle.DangerousGetHandle(),
            Errors = errors.ClientSafePipeHandle.DangerousGetHandle(),
        };

        // With no console, getch returns at once. Others get a hidden one, or each system("PAUSE") would open a window.
        uint flags = Suspended | UnicodeEnvironment | (launch.WaitsForKeys ? NoConsole : HiddenConsole);
        char[] line = [.. CommandLine(launch.Command), '\0'];
        int succeeded = CreateProcessW(
            null,
            line,
            0,
            0,
            inheritHandles: 1,
            flags,
            EnvironmentBlock(launch, folder),
            folder,
            startup,
            out ProcessInformation started);
        return succeeded != 0 ? started : throw new Win32Exception();
    }
}
