using System.ComponentModel;
using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>Gets data out of a model along the paths of a concept template.</summary>
/// <typeparam name="TRow">The generated row, with a typed property for each RuleID.</typeparam>
public sealed class TemplateReader<TRow>
{
    private readonly Schema _schema;
    private readonly Template _template;
    private readonly int[] _entities;
    private readonly string[] _variables;
    private readonly Func<TemplateRow, TRow> _wrap;

    /// <summary>Called by generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TemplateReader(Schema schema, Template template, int[] entities, string[] variables, Func<TemplateRow, TRow> wrap) =>
        (_schema, _template, _entities, _variables, _wrap) = (schema, template, entities, variables, wrap);

    /// <summary>The template's name.</summary>
    public string Name => _template.Name;

    /// <summary>The RuleIDs, with their prefixes.</summary>
    public IReadOnlyList<string> Variables => _variables;

    /// <summary>The rows of one instance, built as they are asked for. A value that could not be read is unset.</summary>
    /// <exception cref="ArgumentException">The instance follows another schema.</exception>
    public IEnumerable<TRow> Read(Entity instance) => Rows(Require(instance.EntityType.Schema, nameof(instance)), instance.OwningModel, [instance]);

    /// <summary>The rows of every instance that the template applies to, in the model's order.</summary>
    /// <exception cref="ArgumentException">The model follows another schema.</exception>
    public IEnumerable<TRow> Read(Model model) =>
        Rows(Require(model.Schema, nameof(model)), model, model.Gather(type => _entities.Length == 0 ? !type.IsUnknown : Array.Exists(_entities, type.Is)));

    private Schema Require(Schema schema, string parameter) =>
        schema == _schema ? schema : throw new ArgumentException($"{Name} was compiled against another schema ({_schema}) than {schema}.", parameter);

    private IEnumerable<TRow> Rows(Schema schema, Model? model, Entity[] instances)
    {
        var builder = new Views.RowBuilder(new ViewRun(schema, model) { StepLimit = long.MaxValue }, _template, _variables);
        foreach (var instance in instances)
        {
            foreach (var cells in builder.Rows(instance))
                yield return _wrap(new TemplateRow(instance, _variables, cells));
        }
    }
}
