using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Views;

/// <summary>Matches a value's text, or the name of its type or of a supertype, against a regular expression.</summary>
internal sealed class PatternTerm(string variable, Relation relation, Pattern pattern, bool isType) : Term(variable)
{
    internal override string Expectation => $"{((relation == Relation.Equal) == IsNegated ? "no" : "a")} match for reg'{ValueText.Shorten(pattern.Text)}'";

    public override bool Holds(ViewRun run, Value value)
    {
        if (!value.HasValue)
            return false;
        var doubts = run.Doubts;
        var matches = isType || value.Kind == ValueKind.Entity ? MatchesType(run, value)
            : pattern.IsMatch(value.AsString() ?? value.ToString(), ignoreCase: value.Kind == ValueKind.Enumeration, run);
        return matches == (relation == Relation.Equal) && doubts == run.Doubts;
    }

    private bool MatchesType(ViewRun run, Value value)
    {
        run.AsOutside(value);
        if (value.Type is not EntityType { IsUnknown: false } entity)
            return pattern.IsMatch(value.Type!.ToString(), ignoreCase: true, run);
        for (var index = 0; index < entity.Lineage.Count; index++)
        {
            if (pattern.IsMatch(entity.Lineage[index].Name, ignoreCase: true, run))
                return true;
        }

        return false;
    }
}
