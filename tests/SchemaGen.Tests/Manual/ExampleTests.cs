using System.Reflection;
using System.Text.RegularExpressions;
using SchemaGen.Tests.Cli;

namespace SchemaGen.Tests.Manual;

/// <summary>
/// Runs the manual. A C# block is a whole program, compiled with the page's blocks that name a file and with those that the
/// sample project holds; an output block after it is what it prints. In a console block, "..." stands for lines left out.
/// </summary>
public partial class ExampleTests
{
    private static readonly string[] AllPages = ["README.md", .. Directory.GetFiles(Repository.File("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Order()];

    public static TheoryData<string> Pages => [.. AllPages];

    public static TheoryData<string, int> Programs => Blocks(block => block.Language == "csharp");

    public static TheoryData<string, int> Sessions => Blocks(block => block.Language is "console" or "text" && ToolCommand().IsMatch(block.Text));

    [Theory]
    [MemberData(nameof(Programs))]
    public void A_program_compiles_runs_and_prints_what_the_page_says(string page, int index)
    {
        using var folder = new TemporaryDirectory();
        var blocks = BlocksOf(page);
        var code = ModelPath().Replace(blocks[index].Text, path =>
            $"@\"{(path.Value.StartsWith("\"samples/", StringComparison.Ordinal) ? Repository.File(path.Groups[1].Value) : folder.File(path.Groups[1].Value))}\"");
        var assembly = Compiled.Program(
        [
            new("Program.cs", code),
            new("Prelude.cs", """
                global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
                internal static class Console { public static List<string> Lines = []; public static void WriteLine(object? line) => Lines.Add($"{line}"); }
                """),
            TestFile.Read(Repository.File("schemas/ifc4-structural.exp")) with { Namespace = "SchemaGen.Structural", Generate = false },
            .. blocks.Where(block => block.File is not null).Select(block => new TestFile(block.File, block.Text)),
            .. page == "docs/mvdxml.md" ? Directory.GetFiles(Repository.File("samples/Beams")).Where(path => !path.Contains(".cs", StringComparison.Ordinal)).Select(TestFile.Read) : [],
        ]);

        assembly.EntryPoint!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
        var expected = blocks.ElementAtOrDefault(index + 1) is { Language: "output" } output ? output.Text.TrimEnd() : "";
        var printed = string.Join('\n', (List<string>)assembly.GetType("Console")!.GetField("Lines")!.GetValue(null));
        Assert.True(expected == printed, $"It prints:\n{printed}");
    }

    [Theory]
    [MemberData(nameof(Sessions))]
    public void A_command_prints_what_the_page_shows(string page, int index)
    {
        var lines = BlocksOf(page)[index].Text.TrimEnd().Split('\n');
        using var bench = new Workbench();
        var arguments = ToolCommand().Replace(lines[0], "").Split(' ').Select(word => word.StartsWith("samples/", StringComparison.Ordinal) ? Repository.File(word) : word);
        var printed = bench.Run([.. arguments]).Output.Replace(Repository.Root + Path.DirectorySeparatorChar, "");
        Assert.Matches($@"\A{string.Concat(lines.Skip(1).Select(line => line.Trim() == "..." ? @"(.*\n)*?" : Regex.Escape(line) + @"\n"))}\z", printed);
    }

    [Fact]
    public void The_readme_quotes_the_code_that_is_generated()
    {
        var blocks = BlocksOf("README.md");
        var code = Compiled.From(new TestFile("beams.exp", blocks.Single(block => block.File == "beams.exp").Text)).Generated.Code;
        Assert.All(blocks.Single(block => block.Language == "cs").Text.TrimEnd().Split('\n').Where(line => line.Trim() != "..."), line => Assert.Contains(line, code));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere_and_the_readme_lists_the_page(string page)
    {
        var folder = Path.GetDirectoryName(Repository.File(page));
        Assert.All(Link().Matches(File.ReadAllText(Repository.File(page))), link => Assert.True(Path.Exists(Path.Combine(folder, link.Groups[1].Value)), link.Value));
        Assert.True(page == "README.md" || File.ReadAllText(Repository.File("README.md")).Contains($"({page})", StringComparison.Ordinal));
    }

    private static List<Block> BlocksOf(string page) =>
        [.. Fence().Matches(File.ReadAllText(Repository.File(page))).Select(fence => new Block(fence.Groups[1].Value, fence.Groups[2].Success ? fence.Groups[2].Value : null, fence.Groups[3].Value))];

    private static TheoryData<string, int> Blocks(Func<Block, bool> isWanted)
    {
        var rows = new TheoryData<string, int>();
        foreach (var page in AllPages)
        {
            foreach (var (index, _) in BlocksOf(page).Index().Where(entry => isWanted(entry.Item)))
                rows.Add(page, index);
        }

        return rows;
    }

    [GeneratedRegex(@"^```(\w*)(?: file=(\S+))?\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\A\$ (schemagen|dotnet run --project cli --) ")]
    private static partial Regex ToolCommand();

    [GeneratedRegex(@"""([\w/-]+\.ifc\w*)""")]
    private static partial Regex ModelPath();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)[^)]*\)")]
    private static partial Regex Link();

    private sealed record Block(string Language, string? File, string Text);
}
