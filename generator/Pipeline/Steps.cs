namespace SchemaGen.Generator.Pipeline;

/// <summary>The names by which the pipeline's steps are tracked.</summary>
internal static class Steps
{
    public const string ReadSource = nameof(ReadSource);
    public const string ParseSchema = nameof(ParseSchema);
    public const string Plan = nameof(Plan);
    public const string BindSchema = nameof(BindSchema);
    public const string EmitSchema = nameof(EmitSchema);
    public const string CompileRuleFile = nameof(CompileRuleFile);
    public const string ParseView = nameof(ParseView);
    public const string CompileView = nameof(CompileView);
}
