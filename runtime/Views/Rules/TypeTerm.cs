using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen.Views;

/// <summary>Compares a value's type with a named one. A subtype is greater than its supertype, and also equal to it.</summary>
internal sealed class TypeTerm(string variable, Relation relation, string name, int type) : Term(variable)
{
    internal override string Expectation => (IsNegated ? "not " : "") + relation switch
    {
        Relation.NotEqual => $"anything but {name}",
        Relation.Greater => $"a subtype of {name}",
        Relation.Less => $"a supertype of {name}",
        Relation.LessOrEqual => $"{name} or a supertype",
        _ => name,
    };

    public override bool Holds(ViewRun run, Value value)
    {
        if (!value.HasValue)
            return false;
        var wantsSupertype = relation is Relation.Less or Relation.LessOrEqual;
        var doubts = run.Doubts;
        if (type < 0 || wantsSupertype)
            run.AsOutside(value);
        if (type < 0 && wantsSupertype)
            run.Doubt($"the schema lacks {name}");
        var holds = type < 0 ? relation == Relation.NotEqual : Relate(relation, value.Type, run.Schema.TypeAt(type), run.Is(value, type));
        return holds && doubts == run.Doubts;
    }

    internal static bool Relate(Relation relation, DataType? found, DataType? named, bool isSubtype) => relation switch
    {
        Relation.Equal or Relation.GreaterOrEqual => isSubtype,
        Relation.NotEqual => !isSubtype,
        Relation.Greater => isSubtype && found != named,
        Relation.Less => found != named && IsSubtype(named, found),
        _ => IsSubtype(named, found),
    };

    internal static bool IsSubtype(DataType? type, DataType? wider) => type == wider || (type is NamedType named && wider is NamedType other && named.Is(other));

    internal override string Describe(Value value, Value whole) => value.Type is EnumerationType item ? $"{item.Name}({value})" : ValueText.Typed(value);
}
