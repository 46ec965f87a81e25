using System.Runtime.CompilerServices;

namespace SchemaGen.Tests.StructuralView;

internal enum Verdict
{
    Met,
    Unmet,
    NotApplicable,
}

/// <summary>What a concept or proposition should say of an instance, with the code that built the instance.</summary>
internal sealed record Expectation(long Instance, Verdict Verdict, string Source);

internal sealed partial class Sketch
{
    public List<Expectation> Expectations { get; } = [];

    public void Met(Token instance, [CallerArgumentExpression(nameof(instance))] string source = "") =>
        Expectations.Add(new(instance.Id, Verdict.Met, source));

    public void Unmet(Token instance, [CallerArgumentExpression(nameof(instance))] string source = "") =>
        Expectations.Add(new(instance.Id, Verdict.Unmet, source));

    public void Exempt(Token instance, [CallerArgumentExpression(nameof(instance))] string source = "") =>
        Expectations.Add(new(instance.Id, Verdict.NotApplicable, source));

    public void MetIf(bool holds, Token instance, [CallerArgumentExpression(nameof(instance))] string source = "") =>
        Expectations.Add(new(instance.Id, holds ? Verdict.Met : Verdict.Unmet, source));
}
