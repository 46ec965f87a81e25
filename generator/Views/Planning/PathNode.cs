using SchemaGen.Generator.Symbols;

namespace SchemaGen.Generator.Views.Planning;

/// <summary>A step of a template whose references are inlined. It has one value in each row, which is unset at a dead end.</summary>
internal abstract class PathNode
{
    protected PathNode(PathNode? parent)
    {
        Parent = parent;
        Depth = parent is null ? 0 : parent.Depth + 1;
        parent?.Children.Add(this);
    }

    public PathNode? Parent { get; }

    public int Depth { get; }

    public List<PathNode> Children { get; } = [];

    /// <summary>The RuleID with its prefixes.</summary>
    public string? Variable { get; set; }

    /// <summary>The types that its value may have; none where they are not known.</summary>
    public IReadOnlyList<TypeSymbol> Types { get; set; } = [];

    /// <summary>The attribute whose value or member this is; null for the instance itself.</summary>
    public AttributeNode? Attribute => this as AttributeNode ?? Parent?.Attribute;

    public static PathNode CommonAncestor(IEnumerable<PathNode> nodes) => nodes.Aggregate((first, second) =>
    {
        while (first != second)
            (first, second) = first.Depth >= second.Depth ? (first.Parent!, second) : (first, second.Parent!);
        return first;
    });

    public IEnumerable<PathNode> AndAncestors()
    {
        for (var node = this; node is not null; node = node.Parent)
            yield return node;
    }

    public IEnumerable<PathNode> AndDescendants()
    {
        var pending = new Stack<PathNode>([this]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            yield return node;
            for (var index = node.Children.Count - 1; index >= 0; index--)
                pending.Push(node.Children[index]);
        }
    }

    /// <summary>The node at that depth on the way here, or this one where it is not as deep.</summary>
    public PathNode At(int depth)
    {
        var node = this;
        while (node.Depth > depth)
            node = node.Parent!;
        return node;
    }

    public bool IsWithin(PathNode ancestor) => At(ancestor.Depth) == ancestor;
}

internal sealed class AttributeNode(PathNode parent, string name) : PathNode(parent)
{
    public string Name => name;

    /// <summary>Null where several subtypes declare an attribute of this name.</summary>
    public AttributeSymbol? Declaration { get; init; }

    /// <summary>Whether it may have several values, so that a search has to loop.</summary>
    public bool IsMany { get; init; }
}

/// <summary>Lets its parent's value through where it is of a type and passes the guards.</summary>
internal sealed class EntityNode(PathNode? parent) : PathNode(parent)
{
    /// <summary>Null where every value that can come here is admitted.</summary>
    public NamedTypeSymbol? Test { get; init; }

    /// <summary>The types for which a nearer sub-template takes over.</summary>
    public IReadOnlyList<NamedTypeSymbol> Excluded { get; init; } = [];

    /// <summary>Shared by a template and its sub-templates, of which a value gets only one.</summary>
    public object? Family { get; init; }

    public List<Search> Constraints { get; } = [];

    public List<Search> Cardinalities { get; } = [];

    public bool IsGuarded => Constraints.Count + Cardinalities.Count > 0;
}

/// <summary>A branch that could not be compiled. It has no value, and may leave a rule unchecked that needs its variables.</summary>
internal sealed class GapNode(PathNode parent, GapKind kind, string obstacle = "") : PathNode(parent)
{
    public GapKind Kind => kind;

    /// <summary>Continues "unchecked because ...".</summary>
    public string Obstacle => obstacle;

    /// <summary>Whether the branch might bind a variable.</summary>
    public Func<string, bool> Hides { get; set; } = _ => false;
}

internal enum GapKind
{
    /// <summary>Any value that reaches it leaves the rule unchecked.</summary>
    Blocking,

    /// <summary>An entity that a partial schema lacks, so only an unknown instance can be one.</summary>
    OutsideEntity,

    /// <summary>An attribute that is another schema's, unless an unknown instance has it or fills it.</summary>
    OutsideAttribute,
}
