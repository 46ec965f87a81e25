namespace SchemaGen.Cli.Check;

/// <summary>What the command line asks to be checked, the same for every file.</summary>
internal sealed record CheckSettings(string[] Schemas, string[] Views, string[] RuleFiles, ValidationOptions Options);
