namespace SchemaGen;

/// <summary>A rule that gave no verdict on some instances.</summary>
/// <param name="Rule">The rule, named as a finding would name it.</param>
/// <param name="Instances">How many instances went unchecked.</param>
/// <param name="Reason">Why.</param>
public sealed record UncheckedRule(string Rule, int Instances, string Reason);
