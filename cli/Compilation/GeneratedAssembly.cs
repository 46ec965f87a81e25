using System.Reflection;
using System.Runtime.Loader;

namespace SchemaGen.Cli.Compilation;

/// <summary>The way into an assembly that was compiled while the tool runs.</summary>
internal static class GeneratedAssembly
{
    /// <summary>The static property of a schema's class, and that of a view's or a rule file's.</summary>
    public static readonly string[] EntryProperties = ["Schema", "Instance"];

    /// <summary>Loads it and gives its schemas, views and rule files.</summary>
    public static List<object> Load(Artifact artifact, AssemblyLoadContext context)
    {
        var assembly = context.LoadFromStream(new MemoryStream(artifact.Content));
        var entries = new List<object>();
        foreach (var className in artifact.EntryClasses)
        {
            var type = assembly.GetType(className, throwOnError: true)!;
            foreach (var name in EntryProperties)
            {
                if (type.GetProperty(name, BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly)?.GetValue(null) is { } entry)
                    entries.Add(entry);
            }
        }

        return entries;
    }
}
