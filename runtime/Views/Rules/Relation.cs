using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>A comparison operator of mvdXML.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Relation
{
    /// <summary><c>=</c></summary>
    Equal,

    /// <summary><c>!=</c></summary>
    NotEqual,

    /// <summary><c>&lt;</c></summary>
    Less,

    /// <summary><c>&gt;=</c></summary>
    GreaterOrEqual,

    /// <summary><c>&gt;</c></summary>
    Greater,

    /// <summary><c>&lt;=</c></summary>
    LessOrEqual,
}

internal static class Relations
{
    /// <summary>Whether the relation holds for the sign of a comparison. Values that have no order are only unequal.</summary>
    public static bool Admits(this Relation relation, int? order) => relation switch
    {
        Relation.Equal => order == 0,
        Relation.NotEqual => order != 0,
        Relation.Less => order < 0,
        Relation.GreaterOrEqual => order >= 0,
        Relation.Greater => order > 0,
        _ => order <= 0,
    };

    /// <summary>The words before the operand in "expected ...".</summary>
    public static string Words(this Relation relation, bool isNegated) => (isNegated ? (Relation)((int)relation ^ 1) : relation) switch
    {
        Relation.Equal => "",
        Relation.NotEqual => "anything but ",
        Relation.Less => "less than ",
        Relation.GreaterOrEqual => "at least ",
        Relation.Greater => "more than ",
        _ => "at most ",
    };
}
