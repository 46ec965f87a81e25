using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Naming;
using SchemaGen.Generator.Views.Binding;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Emit;

/// <summary>Writes the rules of a concept as a method, which gives the expression that combines them and their operands.</summary>
internal sealed class RuleTreeEmitter(ViewCode code)
{
    private readonly List<RowRule> _rules = [];

    public static string Emit(RuleTree tree, string name, string comment, ViewCode code) => code.Concepts.Add(Identifiers.Pascal(name), comment, writer =>
    {
        var emitter = new RuleTreeEmitter(code);
        var verdict = emitter.Verdict(tree, wanted: true, isOperand: false);
        writer.Line($"public static RuleTree {MemberPool.Name}() => new(");
        using var arguments = writer.Indent();
        writer.Line($"static (run, rules) => {verdict}{(emitter._rules.Count == 0 ? ");" : ",")}");
        for (var index = 0; index < emitter._rules.Count; index++)
            emitter.Rule(emitter._rules[index], index + 1 == emitter._rules.Count ? ");" : ",", writer);
    });

    /// <summary>An expression for a tree's verdict. <paramref name="wanted"/> is the one that helps the concept; null under XOR.</summary>
    private string Verdict(RuleTree tree, bool? wanted, bool isOperand)
    {
        if (tree.IsNegated)
            return "!" + Verdict(tree.Negated(), !wanted, isOperand: true);
        switch (tree)
        {
            case UncheckedRule rule:
                return $"run.Skip({CSharp.Literal(rule.Obstacle)})";
            case RowRule rule:
                _rules.Add(rule);
                return $"run.Test(rules[{_rules.Count - 1}]{(wanted == true ? "" : wanted == false ? ", wanted: false" : ", wanted: null")})";
            case RuleGroup { Children.Count: 0 }:
                return "Truth.True";
        }

        // Where all rules are needed, all are run, so that a finding names each that fails.
        var group = (RuleGroup)tree;
        var needsOne = group.Connective != Connective.Xor && wanted == (group.Connective == Connective.Or);
        var joint = group.Connective switch
        {
            Connective.Xor => " ^ ",
            Connective.And => group.HasPrecondition ? " && " : " & ",
            _ => needsOne ? " || " : " | ",
        };
        var children = group.Children.Select(child => Verdict(child, group.Connective == Connective.Xor ? null : wanted, isOperand: true)).ToList();
        return group.IsTable ? $"run.Table(run.Mark, {Joined.Of(children, joint, isOperand: false)})"
            : needsOne ? $"run.Either(run.Mark, {Joined.Of(children, joint, isOperand: false)}{(wanted == true ? "" : ", wanted: false")})"
            : Joined.Of(children, joint, isOperand);
    }

    private void Rule(RowRule rule, string ending, CodeWriter writer)
    {
        string?[] settings =
        [
            rule.Search.IsMonotone ? null : "IsMonotone = false",
            rule.IsConjunction ? null : "IsConjunction = false",
            rule.Requirements.Count == 0 ? null : $"Levels = {code.Levels(rule.Requirements)}",
            rule.Message is null ? null : $"Message = {CSharp.Literal(rule.Message)}",
        ];
        var initializer = Array.TrueForAll(settings, setting => setting is null) ? "" : $" {{ {string.Join(", ", settings.OfType<string>())} }}";
        string[] arguments =
        [
            SearchEmitter.Emit(rule.Search, code),
            rule.Template is null ? "null" : TemplateEmitter.Emit(rule.Template, code),
            .. rule.Search.Terms.Select(term => TermCode.Of(term, code)),
        ];
        writer.Line($"new RowRule({CSharp.Literal(Excerpts.Of(rule.Search.Text))},");
        using var rest = writer.Indent();
        writer.Line($"{string.Join(", ", arguments)}){initializer}{ending}");
    }
}
