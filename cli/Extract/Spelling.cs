using System.Globalization;
using System.Text.Json;
using SchemaGen.Structural;

namespace SchemaGen.Cli.Extract;

/// <summary>How the JSON and the CSV extract both write a value.</summary>
internal static class Spelling
{
    /// <summary>Fifteen digits, which leave out the noise of converting units. Null for what is not finite.</summary>
    public static string? Of(double? number) => number is { } known && double.IsFinite(known) ? (known + 0.0).ToString("G15", CultureInfo.InvariantCulture) : null;

    public static string Of(Enum item) => JsonNamingPolicy.CamelCase.ConvertName(item.ToString());

    /// <summary>A spring's stiffness, a word, or null where the file does not say.</summary>
    public static object? Of(Restraint restraint) => restraint.Kind == RestraintKind.Unknown ? null : (object?)restraint.Stiffness ?? Of(restraint.Kind);

    public static Restraint[] Directions(this Restraints restraints) =>
        [restraints.X, restraints.Y, restraints.Z, restraints.RotationX, restraints.RotationY, restraints.RotationZ];
}
