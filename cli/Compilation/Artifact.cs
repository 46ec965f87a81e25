namespace SchemaGen.Cli.Compilation;

/// <summary>What compiling some sources gave: an assembly or an outline, and the diagnostics to repeat on each use.</summary>
internal sealed record Artifact(byte[] Content, IReadOnlyList<SourceDiagnostic> Diagnostics)
{
    /// <summary>The classes that lead into an assembly. Searching it for them would load every one of its types.</summary>
    public string[] EntryClasses { get; init; } = [];

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    public static Artifact Read(BinaryReader reader)
    {
        var diagnostics = new SourceDiagnostic[reader.ReadInt32()];
        for (var index = 0; index < diagnostics.Length; index++)
            diagnostics[index] = new((Severity)reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadString());
        return new(reader.ReadBytes(reader.ReadInt32()), diagnostics) { EntryClasses = reader.ReadString().Split(' ', StringSplitOptions.RemoveEmptyEntries) };
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Diagnostics.Count);
        foreach (var diagnostic in Diagnostics)
        {
            writer.Write((int)diagnostic.Severity);
            writer.Write(diagnostic.Source);
            writer.Write(diagnostic.Line);
            writer.Write(diagnostic.Column);
            writer.Write(diagnostic.Text);
        }

        writer.Write(Content.Length);
        writer.Write(Content);
        writer.Write(string.Join(' ', EntryClasses));
    }
}
