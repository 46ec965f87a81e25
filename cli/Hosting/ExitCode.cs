namespace SchemaGen.Cli.Hosting;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The model has errors, or warnings under <c>--strict</c>.</summary>
    public const int Findings = 1;

    /// <summary>The job could not be done.</summary>
    public const int Failed = 2;
}
