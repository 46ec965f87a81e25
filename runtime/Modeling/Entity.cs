using System.Runtime.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen;

/// <summary>
/// An instance. One that inherits along several lines, or combines entities, is several objects that share their name,
/// their values and their equality; <see cref="As{T}"/> leads from one to another.
/// </summary>
public abstract partial class Entity : IExpressValue
{
    private Standing? _standing;

    /// <summary>The number after <c>#</c>; 0 until the instance is added to a model.</summary>
    public long InstanceId { get; private set; }

    /// <summary>The line on which the instance begins in the file that it came from; otherwise 0.</summary>
    public int SourceLine { get; private set; }

    /// <summary>The model that holds the instance.</summary>
    public Model? OwningModel => _standing?.Model;

    /// <summary>What the instance is.</summary>
    public EntityType EntityType
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (_standing ?? Complete(ClassType)._standing!).Type;
    }

    /// <summary>The instance's place in its model's order.</summary>
    internal int Ordinal { get; private set; }

    /// <summary>The object that stands for the instance in its model.</summary>
    internal Entity Whole => Irregularities?.Parts[0] ?? this;

    /// <summary>The entity that this object's class was generated from.</summary>
    protected abstract EntityType ClassType { get; }

    /// <summary>Whether both are the same instance.</summary>
    public static bool operator ==(Entity? left, Entity? right) => ReferenceEquals(left?.Whole, right?.Whole);

    /// <summary>Whether they are different instances.</summary>
    public static bool operator !=(Entity? left, Entity? right) => !(left == right);

    /// <summary>The instance as a class or select, also where C# inheritance does not lead there; null if it is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? As<T>()
        where T : class => this as T ?? FindPart<T>();

    /// <summary>Whether the instance is of the entity or select of that name. False where the schema has no such name.</summary>
    public bool Is(string typeName) => EntityType.Schema.TypesByLiteral[typeName] is { } type && EntityType.Is(type);

    /// <inheritdoc/>
    public Value ToValue() => Value.Of(this);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => obj is Entity other && this == other;

    /// <inheritdoc/>
    public sealed override int GetHashCode() => RuntimeHelpers.GetHashCode(Whole);

    /// <summary>The name and the entity, as in <c>#12 IfcBeam</c>.</summary>
    public override string ToString() => OwningModel is null && InstanceId == 0 ? EntityType.Name : $"#{InstanceId} {EntityType.Name}";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Entity Create(EntityType type)
    {
        if (type.Layout.Factory is not { } factory)
            return (type.IsUnknown ? type.Schema.CreateUnknownInstance() : type.Layout.Classes[0].Description.Factory!()).Complete(type);
        var instance = factory();
        instance._standing = type.Unplaced;
        return instance;
    }

    /// <summary>Gives all parts their place in a model, or takes it away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Place(Standing standing, long id, int line, int ordinal)
    {
        if (Irregularities is not { } irregular)
        {
            (_standing, InstanceId, SourceLine, Ordinal) = (standing, id, line, ordinal);
            return;
        }

        _standing!.Model = standing.Model;
        foreach (var part in irregular.Parts)
            (part.InstanceId, part.SourceLine, part.Ordinal) = (id, line, ordinal);
    }

    /// <summary>
    /// The object to store in an attribute of <paramref name="type"/>; null where the instance is not of that type.
    /// An instance of an unknown entity fits anywhere, through a stand-in whose attributes are all unreadable.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Entity? PartFor(DataType type)
    {
        var own = EntityType;
        if (type is not NamedType named)
            return this;
        if (own.IsUnknown)
            return own.Schema != named.Schema ? null : named is EntityType wanted ? StandInFor(wanted) : Whole;
        if (!own.Is(named))
            return null;
        return Irregularities is not { Parts.Length: > 1 } several ? this : PartAmong(several.Parts, named);
    }

    // Apart from its caller, which runs for every reference in a file and must not allocate the closure.
    private Entity PartAmong(Entity[] parts, NamedType type) => Array.Find(parts, part => part.ClassIs(type)) ?? this;

    private bool ClassIs(NamedType type) => type is EntityType entity
        ? ClassType.Layout.ClassDerivesFrom(entity)
        : ((SelectType)type).Alternatives.Any(alternative => alternative is EntityType && ClassIs(alternative));

    private T? FindPart<T>()
        where T : class
    {
        if (_standing is null)
            Complete(ClassType);
        foreach (var part in Irregularities?.Parts ?? [])
        {
            if (part is T found)
                return found;
        }

        return null;
    }

    private Entity Complete(EntityType type)
    {
        if (!type.IsUnknown && type.Layout.Classes.Length <= 1)
        {
            _standing = type.Unplaced;
            return this;
        }

        Entity[] parts = [this, .. type.Layout.Classes.Skip(1).Select(partClass => partClass.Description.Factory!())];
        var shared = new Standing(type, null, new Irregularities(parts));
        foreach (var part in parts)
            part._standing = shared;
        return this;
    }

    private Entity StandInFor(EntityType wanted)
    {
        var shared = Irregularities!;
        lock (shared)
        {
            if (shared.Parts.Skip(1).FirstOrDefault(part => part.ClassIs(wanted)) is { } existing)
                return existing;
            var standIn = wanted.Description.Factory!();
            standIn.Place(_standing!, InstanceId, SourceLine, Ordinal);
            shared.Parts = [.. shared.Parts, standIn];
            return standIn;
        }
    }
}
