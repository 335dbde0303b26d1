using System.Text.Json;

namespace Lab9.Tests;

internal static class JsonFields
{
    public static double? Number(this JsonElement row, string name) => row.GetProperty(name) is { ValueKind: not JsonValueKind.Null } value ? value.GetDouble() : null;

    public static string Text(this JsonElement row, string name) => row.GetProperty(name).GetString();

    public static IEnumerable<string> Names(this JsonElement row) => row.EnumerateObject().Select(property => property.Name);
}
