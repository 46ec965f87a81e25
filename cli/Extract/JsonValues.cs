using System.Text.Json;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Extract;

/// <summary>Writes the structural model's small values, each on one line.</summary>
internal static class JsonValues
{
    public static void WriteIdentity(this Utf8JsonWriter json, StructuralObject owner)
    {
        json.WriteNumber("id", owner.Id);
        json.WriteString("name", owner.Name);
        if (owner.GlobalId is { } globalId)
            json.WriteString("globalId", globalId);
    }

    public static void WriteReal(this Utf8JsonWriter json, string name, double? number) => Raw(json, name, Spelling.Of(number));

    public static void WriteVector(this Utf8JsonWriter json, string name, Vector3D? vector) => Raw(json, name, vector is { } known ? Text(known) : null);

    public static void WritePoints(this Utf8JsonWriter json, string name, IEnumerable<Vector3D>? points) => Raw(json, name, points is null ? null : Text(points));

    public static void WriteAxes(this Utf8JsonWriter json, Frame? axes) => json.WritePoints("axes", axes is null ? null : [axes.X, axes.Y, axes.Z]);

    public static void WriteFrame(this Utf8JsonWriter json, string name, Frame? frame) =>
        Raw(json, name, frame is null ? null : $"{{ \"origin\": {Text(frame.Origin)}, \"axes\": {Text([frame.X, frame.Y, frame.Z])} }}");

    /// <summary>Closed bounds, without the last point, which repeats the first.</summary>
    public static void WriteLoops(this Utf8JsonWriter json, string name, IEnumerable<Curve>? loops) =>
        Raw(json, name, loops is null ? null : List(loops.Select(loop => Text(loop.Points.SkipLast(1)))));

    public static void WriteRestraints(this Utf8JsonWriter json, string name, Restraints? restraints) =>
        Raw(json, name, restraints is null ? null : List(restraints.Directions().Select(restraint => Spelling.Of(restraint) switch
        {
            string word => $"\"{word}\"",
            var stiffness => Spelling.Of((double?)stiffness),
        })));

    private static string Text(Vector3D vector) => List([Spelling.Of(vector.X), Spelling.Of(vector.Y), Spelling.Of(vector.Z)]);

    private static string Text(IEnumerable<Vector3D> points) => List(points.Select(Text));

    private static string List(IEnumerable<string?> values) => $"[{string.Join(", ", values.Select(value => value ?? "null"))}]";

    private static void Raw(Utf8JsonWriter json, string name, string? text)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(text ?? "null", skipInputValidation: true);
    }
}
