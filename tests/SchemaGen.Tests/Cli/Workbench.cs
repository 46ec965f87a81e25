using System.Text;
using System.Text.Json;
using SchemaGen.Cli;
using SchemaGen.Cli.Hosting;
using SchemaGen.Cli.Schemas;

namespace SchemaGen.Tests.Cli;

/// <summary>Runs the tool in this process, with a folder and a home of its own.</summary>
public sealed class Workbench : IDisposable
{
    public const string Shop = """
        SCHEMA shop;
        ENTITY shelf;
          label : STRING;
          width : REAL;
        WHERE
          wide_enough : width > 0;
        END_ENTITY;
        END_SCHEMA;
        """;

    private readonly TemporaryDirectory _folder = new();

    public static string Frame => Repository.File("samples/portal-frame.ifc");

    public static string FaultyFrame => Repository.File("samples/portal-frame-faults.ifc");

    public string Home => File("home");

    /// <summary>No test may reach the real addresses, so these lead nowhere until a test names its own server.</summary>
    internal OfficialSchemas Official { get; set; } = OfficialSchemas.Published with { Addresses = ["nowhere://official/"] };

    public bool IsTerminal { get; set; }

    public string File(string name) => _folder.File(name);

    public string Write(string name, string text) => _folder.Write(name, text);

    public string Model(string name, string schema, string data) => Write(name, $"""
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION(('test'),'2;1');
        FILE_NAME('test','2026-01-01T00:00:00',('a'),('b'),'c','d','e');
        FILE_SCHEMA(('{schema}'));
        ENDSEC;
        DATA;
        {data}
        ENDSEC;
        END-ISO-10303-21;
        """);

    /// <summary>A copy of a file with one piece of text replaced.</summary>
    public string Edited(string path, string old, string replacement)
    {
        var text = System.IO.File.ReadAllText(path, Encoding.Latin1);
        Assert.Contains(old, text);
        var copy = File($"{Guid.NewGuid():N}{Path.GetExtension(path)}");
        System.IO.File.WriteAllText(copy, text.Replace(old, replacement), Encoding.Latin1);
        return copy;
    }

    public string[] CacheEntries(string purpose) => Directory.GetFiles(Path.Combine(Home, "cache"), $"{purpose}-*");

    public Outcome Run(params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(output, error) { IsInteractive = IsTerminal, HasColour = IsTerminal };
        var exitCode = Tool.Run(arguments, new ToolContext(terminal, Home) { OfficialSchemas = Official });
        return new Outcome(exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public Outcome Json(params string[] arguments) => Run([.. arguments, "--format", "json"]);

    public void Dispose() => _folder.Dispose();
}

internal static class JsonReading
{
    public static JsonElement Root(this Outcome outcome) =>
        outcome.Output.Length > 0 ? JsonDocument.Parse(outcome.Output).RootElement : throw new InvalidOperationException(outcome.Error);

    public static JsonElement OnlyFile(this Outcome outcome) => Assert.Single(outcome.Root().Items("files"));

    public static List<JsonElement> Items(this JsonElement element, string name) => [.. element.GetProperty(name).EnumerateArray()];

    public static string Text(this JsonElement element, string name) => element.GetProperty(name).ToString();

    /// <summary>One member of each object of an array.</summary>
    public static List<string> Each(this JsonElement element, string array, string member) => element.Items(array).ConvertAll(item => item.Text(member));

    /// <summary>The findings of the only file, as "severity rule #instance".</summary>
    public static List<string> Findings(this Outcome outcome) => outcome.OnlyFile().Items("findings")
        .ConvertAll(finding => $"{finding.Text("severity")} {finding.Text("rule")} #{finding.Text("instance")}".TrimEnd('#', ' '));
}
