using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Views.Planning;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Binding;

/// <summary>
/// Binds comparisons. One that holds for an unset value becomes the negation of one that does not, so that a search
/// can pass over a dead end, and a variable with several nodes is simply tried on each.
/// </summary>
internal sealed class TermBinder(BindingContext context, BoundTemplate template, PathNode current, string prefix)
{
    private const string Here = "the value";

    private FormulaSyntax _formula = null!;

    public List<Term> Terms { get; } = [];

    public HashSet<string> Variables { get; } = [];

    public string? Obstacle { get; private set; }

    public List<PathNode> SitesOf(string variable) => variable == Here ? [current] : template.SitesOf(variable);

    public Condition Fail(string obstacle)
    {
        Obstacle ??= obstacle;
        return Condition.False;
    }

    public Condition Bind(ComparisonSyntax comparison, FormulaSyntax formula)
    {
        _formula = formula;
        if (Resolve(comparison.Variable) is not { } variable)
            return Condition.False;
        var (metric, relation, operand) = (comparison.Metric, comparison.Relation, comparison.Operand);
        if (NamesVariable(operand, metric))
            return Resolve(operand.Text) is { } other ? Pair(variable, comparison, other) : Condition.False;
        if (operand.Form == OperandForm.Pattern)
        {
            return metric is Metric.Value or Metric.Type && relation is Relation.Equal or Relation.NotEqual
                ? Use(new Term(TermKind.Pattern, variable, relation, operand.Text) { Metric = metric })
                : Malformed("A regular expression goes with [Value] or [Type], and with = or !=.");
        }

        return metric switch
        {
            Metric.Size => Size(variable, relation, operand.Text),
            Metric.Exists or Metric.Unique => Flag(variable, metric, relation, operand.Text),
            Metric.Type => Type(variable, relation, operand.Text),
            _ => Value(variable, relation, operand),
        };
    }

    private static bool? TruthOf(string text) => text.Trim('.', ' ').ToUpperInvariant() switch
    {
        "TRUE" or "T" or "1" => true,
        "FALSE" or "F" or "0" => false,
        _ => null,
    };

    private bool NamesVariable(OperandSyntax operand, Metric metric) =>
        operand.Metric is not null || (operand.Form == OperandForm.Bare && !(metric == Metric.Type && context.Schema.FindType(operand.Text) is not null)
            && (operand.Text == BoundTemplate.Self || template.Variables.Contains(prefix + operand.Text) || template.LostVariables.Contains(prefix + operand.Text)));

    private string? Resolve(string? written)
    {
        var variable = written is null ? BoundTemplate.Self : template.FindVariable(prefix + written) ?? template.FindVariable(written);
        if (variable is not null)
        {
            variable = variable == BoundTemplate.Self && current != template.Root ? Here : variable;
            Variables.Add(variable);
            return variable;
        }

        var isLost = template.LostVariables.Contains(prefix + written);
        var message = isLost ? $"The variable '{Excerpts.Of(written!)}' lies on a branch that {context.Schema.Name} lacks, so the rule is left unchecked."
            : $"The template '{Excerpts.Of(template.Name)}' has no RuleID '{Excerpts.Of(written!)}', so the rule is left unchecked.{Suggestions.DidYouMean(prefix + written, template.Variables)}";
        Reject(Descriptors.UnknownVariable, message, isLost ? $"{written} lies on a branch that the schema lacks" : $"its template has no variable {written}");
        return null;
    }

    private Condition Value(string variable, Relation relation, OperandSyntax operand)
    {
        var sites = SitesOf(variable);
        if (sites.Count > 0 && sites.TrueForAll(site => site.Types.Count > 0 && site.Types.All(AttributeFinder.IsAlwaysEntity)))
            return Type(variable, relation, operand.Text);
        var isNumber = ReadingContext.Number(operand.Text) is not null;
        if (isNumber && context.Library.DeclaresUnits(_formula.Position))
            return Reject(Descriptors.MalformedRule, "The view gives its numbers units, which are not converted, so the rule is left unchecked.", "the view's units are not converted");
        return Use(new Term(TermKind.Value, variable, relation, operand.Text)
        {
            IsQuoted = operand.Form == OperandForm.Quoted,
            Type = relation is Relation.Equal or Relation.NotEqual ? context.Schema.FindType(operand.Text) : null,
            Precision = isNumber ? _formula.Precision : default,
        });
    }

    private Condition Type(string variable, Relation relation, string name)
    {
        var type = context.Schema.FindType(name.Trim());
        if (type is null && !template.IsForSeveralSchemas)
        {
            context.ReportUnknownType(_formula.Position, name, "the rule is left unchecked");
            if (!context.Schema.IsPartial)
                return Fail($"the schema has no type '{name}'");
        }

        return Use(new Term(TermKind.Type, variable, relation, type?.Name ?? name) { Type = type });
    }

    private Condition Size(string variable, Relation relation, string text)
    {
        if (ReadingContext.Number(text) is not { } size)
            return Malformed($"[Size] is compared with a number, not with '{Excerpts.Of(text)}'.");
        var holdsForNothing = relation switch
        {
            Relation.Equal => size == 0,
            Relation.NotEqual => size != 0,
            Relation.Less => size > 0,
            Relation.LessOrEqual => size >= 0,
            Relation.Greater => size < 0,
            _ => size <= 0,
        };
        var use = Use(new Term(TermKind.Size, variable, holdsForNothing ? (Relation)((int)relation ^ 1) : relation) { Number = size });
        return holdsForNothing ? use.Not() : use;
    }

    private Condition Flag(string variable, Metric metric, Relation relation, string text)
    {
        if (TruthOf(text) is not { } truth || relation is not (Relation.Equal or Relation.NotEqual))
            return Malformed($"[{metric}] is compared with TRUE or FALSE, by = or !=.");
        var isWanted = truth == (relation == Relation.Equal);
        if (metric == Metric.Exists)
            return Use(new Term(TermKind.Exists, variable, Relation.Equal)) is var exists && isWanted ? exists : exists.Not();
        return current == template.Root
            ? Use(new Term(TermKind.Unique, variable, isWanted ? Relation.Equal : Relation.NotEqual))
            : Malformed("[Unique] belongs in a concept's rule, not in a constraint.");
    }

    private Condition Pair(string variable, ComparisonSyntax comparison, string other)
    {
        var (metric, otherMetric) = (comparison.Metric, comparison.Operand.Metric ?? (comparison.Metric == Metric.Type ? Metric.Type : Metric.Value));
        if (metric == Metric.Unique || otherMetric == Metric.Unique || (metric == Metric.Type) != (otherMetric == Metric.Type))
            return Malformed($"[{metric}] cannot be compared with [{otherMetric}].");
        Terms.Add(new Term(TermKind.Pair, variable, comparison.Relation, other) { Metric = metric, OtherMetric = otherMetric, Precision = _formula.Precision });
        return new TermUse(Terms.Count - 1, new Operand(variable, metric == Metric.Size), new Operand(other, otherMetric == Metric.Size));
    }

    private TermUse Use(Term term)
    {
        Terms.Add(term);
        return new TermUse(Terms.Count - 1, new Operand(term.Variable, term.Kind == TermKind.Size), null);
    }

    private Condition Malformed(string message) => Reject(Descriptors.MalformedRule, $"{message} The rule is left unchecked.", "a rule cannot be understood");

    private Condition Reject(DiagnosticDescriptor descriptor, string message, string obstacle)
    {
        context.Report(_formula.Position, descriptor, message);
        return Fail(obstacle);
    }
}
