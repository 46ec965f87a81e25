using SchemaGen.Structural;

namespace SchemaGen.Tests.Analysis;

/// <summary>Assertions on numbers that went through a conversion.</summary>
internal static class Near
{
    public static void Equal(double expected, double? actual, double tolerance = 1e-9) =>
        Assert.True(Math.Abs(expected - (actual ?? double.NaN)) <= tolerance, $"Expected {expected}, got {actual?.ToString(null, null) ?? "null"}.");

    public static void Equal((double X, double Y, double Z) expected, Vector3D? actual, double tolerance = 1e-9) =>
        Assert.True(actual?.DistanceTo(new(expected.X, expected.Y, expected.Z)) <= tolerance, $"Expected {expected}, got {actual?.ToString() ?? "null"}.");
}
