using System.Runtime.InteropServices;

namespace Lab9.Grading.Running;

/// <summary>The Windows calls behind <see cref="WindowsChild"/>. A BOOL is an int here, and 0 is failure.</summary>
internal static partial class WindowsJobs
{
    public const uint Suspended = 0x4;
    public const uint NoConsole = 0x8;
    public const uint UnicodeEnvironment = 0x400;
    public const uint HiddenConsole = 0x0800_0000;
    public const uint UseStandardHandles = 0x100;
    public const uint NoErrorDialogs = 0x8003;
    public const uint LimitProcesses = 0x8;
    public const uint LimitMemory = 0x200;
    public const uint DieOnUnhandledException = 0x400;
    public const uint KillOnClose = 0x2000;
    public const int ExtendedLimits = 9;

    private const string Kernel = "kernel32.dll";

    [LibraryImport(Kernel, SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    public static partial int CreateProcessW(
        string? application,
        Span<char> commandLine,
        nint processAttributes,
        nint threadAttributes,
        int inheritHandles,
        uint flags,
        string environment,
        string folder,
        in StartupInfo startup,
        out ProcessInformation started);

    [LibraryImport(Kernel)]
    public static partial nint CreateJobObjectW(nint attributes, nint name);

    [LibraryImport(Kernel)]
    public static partial int SetInformationJobObject(nint job, int kind, in JobLimits limits, int size);

    [LibraryImport(Kernel)]
    public static partial int AssignProcessToJobObject(nint job, nint process);

    [LibraryImport(Kernel)]
    public static partial int TerminateJobObject(nint job, uint exitCode);

    [LibraryImport(Kernel)]
    public static partial int TerminateProcess(nint process, uint exitCode);

    [LibraryImport(Kernel)]
    public static partial uint ResumeThread(nint thread);

    [LibraryImport(Kernel)]
    public static partial uint WaitForSingleObject(nint handle, uint milliseconds);

    [LibraryImport(Kernel)]
    public static partial int GetExitCodeProcess(nint process, out int exitCode);

    [LibraryImport(Kernel)]
    public static partial int CloseHandle(nint handle);

    [LibraryImport(Kernel)]
    public static partial uint SetErrorMode(uint mode);

    /// <summary>STARTUPINFOW.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct StartupInfo
    {
        public int Size;
        public nint Reserved, Desktop, Title;
        public uint X, Y, Width, Height, Columns, Rows, Colours, Flags;
        public ushort ShowWindow, ReservedCount;
        public nint ReservedBytes, Input, Output, Errors;
    }

    /// <summary>PROCESS_INFORMATION.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct ProcessInformation
    {
        public nint Process, Thread;
        public int ProcessId, ThreadId;
    }

    /// <summary>JOBOBJECT_EXTENDED_LIMIT_INFORMATION, as a 64-bit process lays it out. Only the flags have the same place in a 32-bit one.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 144)]
    public struct JobLimits
    {
        [FieldOffset(16)]
        public uint Flags;

        [FieldOffset(40)]
        public uint Processes;

        [FieldOffset(120)]
        public ulong MemoryBytes;

        public static int Size => Environment.Is64BitProcess ? 144 : 112;
    }
}
