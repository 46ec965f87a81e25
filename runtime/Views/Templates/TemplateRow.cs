using System.ComponentModel;
using SchemaGen.Views;

namespace SchemaGen;

/// <summary>One way through a template from one instance. A generated subclass has a typed property for each variable.</summary>
public class TemplateRow
{
    private readonly string[] _variables;
    private readonly Cell[] _cells;

    internal TemplateRow(Entity instance, string[] variables, Cell[] cells) => (Instance, _variables, _cells) = (instance, variables, cells);

    /// <summary>Called by generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TemplateRow(TemplateRow row)
        : this(row.Instance, row._variables, row._cells)
    {
    }

    /// <summary>The instance at which the row starts.</summary>
    public Entity Instance { get; }

    /// <summary>The value of the variable at that place in <see cref="TemplateReader{TRow}.Variables"/>; unset at a dead end.</summary>
    public Value ValueOf(int variable) => _cells[variable].Value;

    /// <summary>The value of the variable with that RuleID; unset at a dead end.</summary>
    /// <exception cref="KeyNotFoundException">The template has no such variable.</exception>
    public Value ValueOf(string variable) =>
        Array.IndexOf(_variables, variable) is >= 0 and var column ? ValueOf(column) : throw new KeyNotFoundException($"The template has no variable '{variable}'.");

    /// <summary>The instance, and the variables that have a value.</summary>
    public override string ToString() =>
        $"{Instance}: {string.Join(", ", _variables.Zip(_cells).Where(pair => pair.Second.Value.HasValue).Select(pair => $"{pair.First}={pair.Second.Value}"))}";
}
