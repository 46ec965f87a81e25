using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Emit;

/// <summary>Words the comments that tie generated code to its EXPRESS.</summary>
internal static class Documentation
{
    private const int CommentWidth = 120;

    public static string Of(string declaration, Position position) => $"<c>{CSharp.Xml(declaration)}</c> ({CSharp.Xml(position.FileName)}, line {position.Line})";

    public static string Of(NamedTypeSymbol type) => Of(
        type switch
        {
            EntitySymbol entity => $"ENTITY {entity}{(entity.IsAbstract ? " ABSTRACT" : "")}{(entity.Supertypes.Count > 0 ? $" SUBTYPE OF ({string.Join(", ", entity.Supertypes)})" : "")}",
            SelectSymbol select => $"TYPE {select} = SELECT ({string.Join(", ", select.Members)})",
            DefinedTypeSymbol defined => $"TYPE {defined} = {defined.Underlying}",
            _ => $"TYPE {type} = ENUMERATION",
        },
        type.Position);

    /// <summary>Writes EXPRESS as a comment, folded at blanks.</summary>
    public static void Quote(CodeWriter writer, string text)
    {
        for (var start = 0; start < text.Length;)
        {
            var end = start + CommentWidth >= text.Length ? text.Length : text.LastIndexOf(' ', start + CommentWidth, CommentWidth);
            end = end <= start ? start + CommentWidth : end;
            writer.Line($"// {(start > 0 ? "    " : "")}{CSharp.Comment(text.Substring(start, end - start)).TrimStart()}");
            start = end;
        }
    }
}
