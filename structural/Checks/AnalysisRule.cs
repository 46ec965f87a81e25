namespace SchemaGen.Structural;

/// <summary>The name, weight and wording of each analysis check.</summary>
internal sealed record AnalysisRule(string Name, Severity Severity, string Requirement)
{
    public static readonly AnalysisRule ZeroLengthMember = new(nameof(ZeroLengthMember), Severity.Error, "A curve member needs a length, and a surface member an area.");
    public static readonly AnalysisRule NonPlanarSurface = new(nameof(NonPlanarSurface), Severity.Error, "All vertices of a flat face lie in its plane.");
    public static readonly AnalysisRule LoadGroupCycle = new(nameof(LoadGroupCycle), Severity.Error, "No load group contains itself.");
    public static readonly AnalysisRule NodeOffMember = new(nameof(NodeOffMember), Severity.Warning, "A connection lies on its member unless the joint is eccentric.");
    public static readonly AnalysisRule CoincidentNodes = new(nameof(CoincidentNodes), Severity.Warning, "Nodes at one place are merged, or joined by a member.");
    public static readonly AnalysisRule UnsupportedPart = new(nameof(UnsupportedPart), Severity.Warning, "Each connected part of a model has a support.");
    public static readonly AnalysisRule ItemOutsideModel = new(nameof(ItemOutsideModel), Severity.Warning, "Each member and connection is grouped into an analysis model.");
    public static readonly AnalysisRule ActionWithoutItem = new(nameof(ActionWithoutItem), Severity.Warning, "Each action is connected to the item that it loads.");
    public static readonly AnalysisRule ActionInNoLoadCase = new(nameof(ActionInNoLoadCase), Severity.Warning, "Each action is in a load case, directly or through load groups.");
    public static readonly AnalysisRule PlaneMissing = new(nameof(PlaneMissing), Severity.Warning, "A 2D model gives its plane in OrientationOf2DPlane.");
    public static readonly AnalysisRule OutOfPlane = new(nameof(OutOfPlane), Severity.Warning, "The items of a 2D model lie in the XY plane of its OrientationOf2DPlane.");
    public static readonly AnalysisRule UnitMissing = new(nameof(UnitMissing), Severity.Warning, "The project declares each unit in use, or the units that it derives from.");
    public static readonly AnalysisRule Equilibrium = new(nameof(Equilibrium), Severity.Warning, "Support reactions balance their loads to within 1 %.");
}
