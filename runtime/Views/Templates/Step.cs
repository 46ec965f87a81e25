using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>An AttributeRule or an EntityRule of a template, with all beneath it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Step
{
    private Step(string? attribute, string? variable, Step[] next)
    {
        (Attribute, Variable, Next) = (attribute, variable, next);
        Variables = [.. next.SelectMany(step => step.Variables).Prepend(variable).OfType<string>().Distinct()];
    }

    /// <summary>Null for an EntityRule.</summary>
    internal string? Attribute { get; }

    internal string? Variable { get; }

    internal Step[] Next { get; }

    /// <summary>The variables bound here and beneath.</summary>
    internal string[] Variables { get; }

    internal int Type { get; private init; } = -1;

    internal Func<ViewRun, Value, Value>? Filter { get; private init; }

    /// <summary>Visits each value of an attribute.</summary>
    public static Step Read(string attribute, string? variable, params Step[] next) => new(attribute, variable, next);

    /// <summary>Admits the values of a type; with -1, all values.</summary>
    public static Step As(int type, string? variable, params Step[] next) => new(null, variable, next) { Type = type };

    /// <summary>Admits the values that a filter gives back.</summary>
    public static Step Where(Func<ViewRun, Value, Value> filter, string? variable, params Step[] next) => new(null, variable, next) { Filter = filter };

    internal Value Admit(ViewRun run, Value value) => Filter is not null ? Filter(run, value) : Type < 0 ? value : run.As(value, Type);
}
