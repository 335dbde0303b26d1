namespace Lab9.Grading.Compiling;

/// <summary>The C++ files that are built into lab9, from the Cpp folders of its source.</summary>
internal static class CppFiles
{
    // Windows does not mind letter case, so each stand-in comes under every name that students give it.
    private static readonly (string File, string[] Names)[] StandIns =
    [
        ("conio.h", ["conio.h", "Conio.h", "CONIO.H"]),
        ("windows.h", ["windows.h", "Windows.h", "WINDOWS.H"]),
        ("stdafx.h", ["stdafx.h", "StdAfx.h", "Stdafx.h", "pch.h", "tchar.h", "SDKDDKVer.h"]),
    ];

    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(CppFiles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>Writes the stand-ins for Dev-C++'s and Visual Studio's own headers. A real header is always found first.</summary>
    public static void WriteStandIns(string folder)
    {
        foreach ((string file, string[] names) in StandIns)
        {
            foreach (string name in names)
            {
                File.WriteAllText(Path.Combine(folder, name), Read(file));
            }
        }
    }
}
