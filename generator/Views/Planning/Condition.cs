using SchemaGen.Generator.Text;
using SchemaGen.Generator.Views.Syntax;

namespace SchemaGen.Generator.Views.Planning;

/// <summary>A statement about a row, with its negations pushed to the leaves. Build it with the static methods, which simplify.</summary>
internal abstract record Condition
{
    public static readonly Condition True = new AllOf(default(EquatableArray<Condition>));
    public static readonly Condition False = new AnyOf(default(EquatableArray<Condition>));

    public virtual IReadOnlyList<Condition> Parts => [];

    public bool IsTrue => this is AllOf { Parts.Count: 0 };

    public bool IsFalse => this is AnyOf { Parts.Count: 0 };

    public static Condition All(params IEnumerable<Condition> parts)
    {
        var flat = parts.SelectMany(part => part is AllOf ? part.Parts : [part]).ToList();
        return flat.Exists(part => part.IsFalse) ? False : flat.Count == 1 ? flat[0] : new AllOf(new EquatableArray<Condition>(flat));
    }

    public static Condition Any(params IEnumerable<Condition> parts)
    {
        var flat = parts.SelectMany(part => part is AnyOf ? part.Parts : [part]).ToList();
        return flat.Exists(part => part.IsTrue) ? True : flat.Count == 1 ? flat[0] : new AnyOf(new EquatableArray<Condition>(flat));
    }

    public static Condition Odd(params IEnumerable<Condition> parts)
    {
        var all = parts.ToList();
        var open = all.FindAll(part => !part.IsTrue && !part.IsFalse);
        var odd = open.Count == 0 ? False : open.Count == 1 ? open[0] : new OddOf(new EquatableArray<Condition>(open));
        return all.Count(part => part.IsTrue) % 2 == 0 ? odd : odd.Not();
    }

    public static Condition Join(Connective connective, IEnumerable<Condition> parts)
    {
        var joined = connective.Plain() == Connective.And ? All(parts) : connective.Plain() == Connective.Or ? Any(parts) : Odd(parts);
        return connective.IsNegated() ? joined.Not() : joined;
    }

    public Condition Not() => this switch
    {
        AllOf => Any(Parts.Select(part => part.Not())),
        AnyOf => All(Parts.Select(part => part.Not())),
        OddOf => Odd([Parts[0].Not(), .. Parts.Skip(1)]),
        _ => (Leaf)this with { IsNegated = !((Leaf)this).IsNegated },
    };

    /// <summary>Replaces each leaf, which <paramref name="replace"/> gets without its negation.</summary>
    public Condition Map(Func<Leaf, Condition> replace) => this switch
    {
        AllOf => All(Parts.Select(part => part.Map(replace))),
        AnyOf => Any(Parts.Select(part => part.Map(replace))),
        OddOf => Odd(Parts.Select(part => part.Map(replace))),
        Leaf { IsNegated: true } leaf => replace(leaf with { IsNegated = false }).Not(),
        _ => replace((Leaf)this),
    };

    public IEnumerable<Leaf> Leaves() => this is Leaf leaf ? [leaf] : Parts.SelectMany(part => part.Leaves());

    /// <summary>This and every condition in it, also inside loops.</summary>
    public IEnumerable<Condition> AndInner() => (this is Iteration loop ? loop.Body.AndInner() : Parts.SelectMany(part => part.AndInner())).Prepend(this);
}

internal sealed record AllOf(EquatableArray<Condition> Operands) : Condition
{
    public override IReadOnlyList<Condition> Parts => Operands;
}

internal sealed record AnyOf(EquatableArray<Condition> Operands) : Condition
{
    public override IReadOnlyList<Condition> Parts => Operands;
}

/// <summary>Holds where an odd number of its operands do.</summary>
internal sealed record OddOf(EquatableArray<Condition> Operands) : Condition
{
    public override IReadOnlyList<Condition> Parts => Operands;
}

internal abstract record Leaf : Condition
{
    public bool IsNegated { get; init; }
}

/// <summary>A term, by its number, before it is known which nodes give its variables their values.</summary>
internal sealed record TermUse(int Term, Operand Left, Operand? Right) : Leaf;

/// <summary>A term applied to the values of nodes.</summary>
internal sealed record Comparison(int Term, Reading Left, Reading? Right) : Leaf;

/// <summary>Whether a node has a value.</summary>
internal sealed record Presence(PathNode Node) : Leaf;

/// <summary>Whether a node's value is of its type and yet fails its cardinalities or, if those count, its constraints.</summary>
internal sealed record Breach(EntityNode Node, bool CountsConstraints) : Leaf;

internal abstract record Iteration(Condition Body) : Leaf;

/// <summary>Whether the body holds for some value of an attribute.</summary>
internal sealed record SomeValue(AttributeNode Attribute, Condition Body) : Iteration(Body);

/// <summary>Whether the body holds for the right number of combinations of values. <c>Subject</c> is the attribute that a message names.</summary>
internal sealed record CountOf(EquatableArray<AttributeNode> Attributes, Condition Body, Cardinality Bounds, AttributeNode? Subject) : Iteration(Body);

/// <summary>A variable, and whether a term takes its whole attribute in place of one member.</summary>
internal sealed record Operand(string Variable, bool IsWhole);

/// <summary>The node that gives an operand its value; null where none does.</summary>
internal sealed record Reading(PathNode? Node, bool IsWhole);
