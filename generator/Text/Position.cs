namespace SchemaGen.Generator.Text;

/// <summary>A place in a source file. Lines and columns count from 1.</summary>
internal readonly record struct Position(string Path, int Line, int Column, int Length = 0)
{
    public string FileName => Path.Substring(Path.LastIndexOfAny(['/', '\\']) + 1);
}
