using SchemaGen.Metadata;
using SchemaGen.Validation;
using SchemaGen.Views;

namespace SchemaGen.CompilerServices;

// The steps along a template's paths. Each gives an unset value at a dead end and takes one, so a dead end is still a row.
public sealed partial class ViewRun
{
    private long _steps;
    private string? _obstacleOfRule;

    /// <summary>How often something could not be read. Take it before a condition, for <see cref="Keep"/>.</summary>
    public int Doubts { get; private set; }

    internal long StepLimit { get; set; } = Evaluation.MostSteps;

    internal string? ExceededLimit => _steps > StepLimit ? $"it took more than {StepLimit} steps" : null;

    /// <summary>Reads an attribute; of an instance of another entity, the one of the same name.</summary>
    public Value Read(Value owner, AttributeInfo attribute) =>
        owner.AsEntity() is not { } instance ? default
        : instance.EntityType.Is(attribute.DeclaredBy.Id) ? Noting(OrAllReferrers(_evaluation.Read(instance, attribute), instance, attribute))
        : Read(owner, attribute.Name);

    /// <summary>Reads an attribute that only some instances have.</summary>
    public Value Read(Value owner, string attribute) => owner.AsEntity() is { EntityType.IsUnknown: false } instance
        ? instance.EntityType.FindAttribute(attribute) is { } found ? Noting(OrAllReferrers(_evaluation.Read(instance, found), instance, found)) : default
        : Noting(_evaluation.Read(owner, attribute));

    /// <summary>Reads an attribute that a partial schema lacks: one of an unknown entity, or an inverse that such an entity fills.</summary>
    public Value ReadOutside(Value owner) =>
        owner.AsEntity() is { } instance && (instance.EntityType.IsUnknown || (_model is not null && IsReferredToFromOutside(instance)))
            ? Block(owner, Obstacles.UnknownInstance)
            : default;

    /// <summary>The value where it is of a type.</summary>
    public Value As(Value value, int type) => Is(value, type) ? value : default;

    /// <summary>The value where it is not of a type.</summary>
    public Value Unless(Value value, int type) => Keep(value, Doubts, !Is(value, type));

    /// <summary>The value where it is of a type that a partial schema lacks, which only an unknown instance can be.</summary>
    public Value AsOutside(Value value) => value.Type is EntityType { IsUnknown: true } ? Block(value, Obstacles.UnknownInstance) : default;

    /// <summary>The value where a condition holds, and nothing that it read since <paramref name="doubts"/> was in doubt.</summary>
    public Value Keep(Value value, int doubts, bool condition) => condition && doubts == Doubts ? value : default;

    /// <summary>Leaves the rule unchecked if a path gets as far as <paramref name="reached"/>.</summary>
    public Value Block(Value reached, string reason)
    {
        if (reached.HasValue)
            Doubt(reason);
        return default;
    }

    /// <summary>The members of an aggregate at any depth, or else the value itself. An empty aggregate gives one unset value.</summary>
    public Alternatives Each(Value value) => (_steps += 1 + value.Count) > StepLimit ? default : new Alternatives(value);

    /// <summary>The rows of a template, cut down to some of its variables.</summary>
    internal IEnumerable<Cell[]> Rows(Template template, Entity instance, IReadOnlyList<string> variables)
    {
        _steps = 0;
        return new RowBuilder(this, template, variables).Rows(instance);
    }

    internal bool Is(Value value, int type) => Noting(_evaluation.Is(value, type).IsTrue);

    internal void Doubt(string reason)
    {
        _obstacleOfRule ??= reason;
        Doubts++;
    }

    // An inverse for one instance that several fill is an error of its own. Calling it empty would add false ones.
    private Value OrAllReferrers(Value value, Entity instance, AttributeInfo attribute) =>
        !value.HasValue && attribute.Kind == AttributeKind.Inverse && _evaluation.Referrers(instance, attribute) is { Count: > 1 } several ? several : value;

    private bool IsReferredToFromOutside(Entity instance) => _model!.References.Kept.To(instance).Any(referrer => referrer.EntityType.IsUnknown);

    private T Noting<T>(T result)
    {
        if (!_evaluation.IsReliable)
            Doubt(_evaluation.Obstacle ?? _evaluation.ExceededLimit!);
        _evaluation.Reset();
        return result;
    }
}
