using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Views.Planning;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Emit;

/// <summary>The expressions that create terms.</summary>
internal static class TermCode
{
    public static string Of(Term term, ViewCode code)
    {
        var (variable, operand) = (CSharp.Literal(term.Variable), CSharp.Literal(term.Operand));
        var relation = term.Relation == Relation.Equal ? "" : $", Relation.{term.Relation}";
        var precision = term.Precision.Amount == 0 ? "" : $", precision: {CSharp.Literal(term.Precision.Amount)}{(term.Precision.IsRelative ? "" : ", isRelative: false")}";
        var creation = term.Kind switch
        {
            TermKind.Value => $"Is({variable}, {operand}{relation}{(term.IsQuoted ? "" : ", isQuoted: false")}{(term.Type is null ? "" : $", type: {code.Type(term.Type)}")}{precision})",
            TermKind.Pattern => $"Matches({variable}, {operand}{relation}{(term.Metric == Metric.Type ? ", isType: true" : "")})",
            TermKind.Type => $"Type({variable}, {operand}, {code.Type(term.Type)}{relation})",
            TermKind.Size => $"Size({variable}, {CSharp.Literal(term.Number)}{relation})",
            TermKind.Exists => $"Exists({variable})",
            TermKind.Unique => $"Unique({variable}, {CSharp.Literal(term.Relation == Relation.Equal)})",
            _ => $"Between({variable}, \"{term.Metric}\", Relation.{term.Relation}, {operand}, \"{term.OtherMetric}\"{precision})",
        };
        return $"Term.{creation}{(term.IsNegated ? ".Negated()" : "")}{(term.IsAlternative ? ".OrPrevious()" : "")}";
    }
}
