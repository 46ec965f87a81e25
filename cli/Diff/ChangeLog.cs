using System.Text.Json;
using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Diff;

/// <summary>The differences between two schemas, as text or JSON.</summary>
internal sealed record ChangeLog(string OldSchema, string NewSchema, IReadOnlyList<DeclarationChange> Declarations)
{
    public void WriteText(Destination destination)
    {
        using var text = destination.OpenText();
        foreach (var declaration in Declarations)
        {
            text.Write(Sign(declaration.Kind), StyleOf(declaration.Kind)).Write($"{declaration.Sort} ").Line(declaration.Name, Style.Bold);
            foreach (var change in declaration.Changes)
            {
                text.Write($"    {Sign(change.Kind)}", StyleOf(change.Kind)).Write(change.Message)
                    .Line(change.InheritedFrom is null ? "" : $" (from {change.InheritedFrom})", Style.Dim);
            }
        }

        var counts = Enum.GetValues<ChangeKind>().Select(kind => $"{Wording.Number(Declarations.Count(declaration => declaration.Kind == kind))} {Wording.Lower(kind)}");
        text.Line($"{OldSchema} to {NewSchema}: {(Declarations.Count == 0 ? "no change" : string.Join(", ", counts))}");
    }

    public void WriteJson(Destination destination) => JsonOutput.Write(destination.Stream, json =>
    {
        json.WriteString("old", OldSchema);
        json.WriteString("new", NewSchema);
        json.WriteObjects("declarations", Declarations, declaration =>
        {
            json.WriteString("name", declaration.Name);
            json.WriteString("kind", declaration.Sort);
            json.WriteString("change", Wording.Lower(declaration.Kind));
            json.WriteObjects("changes", declaration.Changes, change => Write(json, change));
        });
    });

    private static void Write(Utf8JsonWriter json, Change change)
    {
        json.WriteString("name", change.Name);
        json.WriteString("kind", change.Part);
        json.WriteString("change", Wording.Lower(change.Kind));
        json.WriteString("inheritedFrom", change.InheritedFrom);
        json.WriteString("old", change.Old);
        json.WriteString("new", change.New);
        json.WriteString("message", change.Message);
    }

    private static string Sign(ChangeKind kind) => kind switch { ChangeKind.Added => "+ ", ChangeKind.Removed => "- ", _ => "~ " };

    private static Style StyleOf(ChangeKind kind) => kind switch { ChangeKind.Added => Style.Green, ChangeKind.Removed => Style.Red, _ => Style.Yellow };
}
