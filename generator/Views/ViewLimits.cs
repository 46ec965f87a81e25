namespace SchemaGen.Generator.Views;

/// <summary>The limits that <c>docs/mvdxml.md</c> states.</summary>
internal static class ViewLimits
{
    public const int XmlDepth = 256;
    public const int ExpressionDepth = 32;
    public const int ComparisonsInRule = 500;
    public const int PatternLength = 4000;
    public const int TemplateDepth = 128;
    public const int TemplateNodes = 10_000;
    public const int NodesInFile = 300_000;
    public const int Recursion = 4;
    public const int SearchSize = 20_000;
    public const int Inheritance = 64;
}
