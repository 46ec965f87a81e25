using System.Reflection;

namespace SchemaGen.Cli.Compilation;

/// <summary>Finds the way into an assembly that was compiled while the tool runs.</summary>
internal static class GeneratedMembers
{
    /// <summary>The values of the public static members of that name and type, in the order of their classes.</summary>
    public static List<T> Find<T>(Assembly assembly, string name)
    {
        const BindingFlags Flags = BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly;
        return [.. assembly.GetExportedTypes().Select(type => type.GetProperty(name, Flags)?.GetValue(null)).OfType<T>()];
    }
}
