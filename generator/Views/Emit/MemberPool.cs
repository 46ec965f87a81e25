using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Naming;

namespace SchemaGen.Generator.Views.Emit;

/// <summary>The members of one generated class. Members with the same code are written once, which is what keeps large views small.</summary>
internal sealed class MemberPool(string className)
{
    /// <summary>Stands for a member's name in its code. No text from a view can hold it, since literals escape it and comments lose it.</summary>
    public const string Name = "\u0001";

    private const int LongestName = 60;

    // A member of one of these names would hide what the code beside it refers to.
    private readonly NameScope _names = new(
    [
        .. ApiNames.ObjectMembers, "Roots", "Concepts", "Searches", "Guards", "Templates", "Levels", "Attributes", "Types", "Metadata", "Term", "Step", "Truth",
        "Relation", "Value", "ViewRun", "RuleTree", "RowRule", "Template", "ViewBuilder", "ViewRequirement", "RequirementLevel", "ExchangeDirection",
    ]);

    private readonly Dictionary<string, int> _uses = [];
    private readonly Dictionary<string, string> _namesByCode = [];
    private readonly List<string> _members = [];

    /// <summary>Adds a member unless one has the same code, and gives the name to reach it by.</summary>
    public string Add(string wantedName, string? comment, Action<CodeWriter> write)
    {
        var writer = new CodeWriter();
        write(writer);
        var code = writer.ToString().TrimEnd('\n');
        if (!_namesByCode.TryGetValue(code, out var name))
        {
            _namesByCode[code] = name = Claim(wantedName);
            _members.Add((comment is null ? "" : $"// {CSharp.Comment(comment)}\n") + code.Replace(Name, name));
        }

        return $"{className}.{name}";
    }

    public string Add(string wantedName, string line) => Add(wantedName, null, writer => writer.Line(line));

    public void WriteTo(CodeWriter writer)
    {
        if (_members.Count == 0)
            return;
        writer.Gap();
        using var block = writer.Block($"file static class {className}");
        foreach (var lines in _members.Select(member => member.Split('\n')))
        {
            if (lines.Length > 1)
                writer.Gap();
            foreach (var line in lines)
            {
                if (line.Length == 0)
                    writer.Gap();
                else
                    writer.Line(line);
            }

            if (lines.Length > 1)
                writer.Gap();
        }
    }

    private string Claim(string wanted)
    {
        wanted = wanted.Substring(0, Math.Min(wanted.Length, LongestName));
        var use = _uses[wanted] = _uses.TryGetValue(wanted, out var earlier) ? earlier + 1 : 1;
        return _names.Claim(use == 1 ? wanted : $"{wanted}{use}");
    }
}
