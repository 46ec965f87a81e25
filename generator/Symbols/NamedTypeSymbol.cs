using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Symbols;

internal abstract class NamedTypeSymbol(string name, string declaringSchema, Position position) : TypeSymbol
{
    /// <summary>The name, spelt as in the schema.</summary>
    public string Name { get; } = name;

    /// <summary>The schema whose text declares it, which differs from the one being compiled for an interfaced type.</summary>
    public string DeclaringSchema => declaringSchema;

    public Position Position => position;

    /// <summary>The number by which the runtime knows it.</summary>
    public int Id { get; set; }

    /// <summary>The name of its C# type, escaped where it is a keyword.</summary>
    public string CodeName { get; set; } = name;

    /// <summary>Whether a partial schema leaves out subtypes or members of it.</summary>
    public bool IsOpen { get; set; }

    /// <summary>The selects that have it as a direct member.</summary>
    public IReadOnlyList<SelectSymbol> Selects { get; set; } = [];

    public IReadOnlyList<WhereRuleSymbol> WhereRules { get; set; } = [];

    /// <summary>The supertypes of an entity, or the named type beneath a defined type.</summary>
    public virtual IEnumerable<NamedTypeSymbol> Parents => [];

    /// <summary>Whether <paramref name="other"/> is in the TYPEOF of this type's values.</summary>
    public bool Is(NamedTypeSymbol other) => Generalizations().Contains(other);

    /// <summary>This type and all that TYPEOF adds to it.</summary>
    public IEnumerable<NamedTypeSymbol> Generalizations()
    {
        var seen = new HashSet<NamedTypeSymbol> { this };
        var pending = new Queue<NamedTypeSymbol>(seen);
        while (pending.Count > 0)
        {
            var type = pending.Dequeue();
            yield return type;
            foreach (var wider in type.Parents.Concat(type.Selects).Where(seen.Add))
                pending.Enqueue(wider);
        }
    }

    public override string ToString() => Name;
}

internal sealed class DefinedTypeSymbol(string name, string declaringSchema, Position position) : NamedTypeSymbol(name, declaringSchema, position)
{
    public TypeSymbol Underlying { get; set; } = SimpleTypeSymbol.Generic;

    public override TypeSymbol Base => Underlying.Base;

    public override IEnumerable<NamedTypeSymbol> Parents => Underlying is NamedTypeSymbol named ? [named] : [];
}

internal sealed class EnumerationSymbol(string name, string declaringSchema, Position position) : NamedTypeSymbol(name, declaringSchema, position)
{
    /// <summary>The items in upper case, which are also the names in the C# enum. Those of bases and extensions are included.</summary>
    public IReadOnlyList<string> Items { get; set; } = [];

    /// <summary>Whether it is extensible or an extension, so that its items also belong to other enumerations.</summary>
    public bool SharesItems { get; set; }

    /// <summary>The struct that carries an item in a select, since an enum can implement no interface.</summary>
    public string BoxName { get; set; } = name;
}

/// <summary>A select. A type defined on top of a select is a select of that one member.</summary>
internal sealed class SelectSymbol(string name, string declaringSchema, Position position) : NamedTypeSymbol(name, declaringSchema, position)
{
    public IReadOnlyList<NamedTypeSymbol> Members { get; set; } = [];

    /// <summary>The members, with each nested select replaced by its own.</summary>
    public IEnumerable<NamedTypeSymbol> Alternatives
    {
        get
        {
            var seen = new HashSet<NamedTypeSymbol> { this };
            var pending = new Stack<NamedTypeSymbol>(seen);
            while (pending.Count > 0)
            {
                var type = pending.Pop();
                if (type is not SelectSymbol)
                    yield return type;
                foreach (var member in (type as SelectSymbol)?.Members.Where(seen.Add).Reverse() ?? [])
                    pending.Push(member);
            }
        }
    }
}
