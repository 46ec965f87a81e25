using System.ComponentModel;
using System.Runtime.CompilerServices;
using SchemaGen.CompilerServices;
using SchemaGen.Metadata;

namespace SchemaGen;

public abstract partial class Entity
{
    /// <summary>What was read and not understood; null for almost every instance.</summary>
    internal Irregularities? Irregularities => _standing?.Irregularities;

    /// <summary>Whether each explicit attribute is simply a field of this object, as it is for almost every instance.</summary>
    internal bool IsPlain => _standing is { Irregularities: null, Type.IsPlain: true };

    /// <summary>
    /// Reads an explicit, derived or inverse attribute by name, in any letter case, and never throws:
    /// an attribute that the entity lacks is unset, and every attribute of an unknown entity is unreadable.
    /// </summary>
    public Value GetValue(string attribute) =>
        EntityType.FindAttribute(attribute) is { } found ? GetValue(found) : EntityType.IsUnknown ? Value.Unreadable : default;

    /// <summary>Reads an attribute as <see cref="GetValue(string)"/> does.</summary>
    public Value GetValue(AttributeInfo attribute)
    {
        if (!EntityType.Is(attribute.DeclaredBy))
            return EntityType.IsUnknown ? Value.Unreadable : default;
        attribute = EntityType.Layout.Effective(attribute);
        if (attribute.Kind == AttributeKind.Explicit)
            return Stored(attribute.Original);
        var run = new Evaluation(EntityType.Schema, OwningModel);
        var value = run.Read(this, attribute);

        // An inverse that might be incomplete still gives the referrers that are known.
        return attribute.Kind == AttributeKind.Derived && !run.IsReliable ? Value.Unreadable : value;
    }

    /// <summary>What the file had for an explicit attribute that is unreadable; null for any other, and where the whole record is.</summary>
    public UnreadValue? GetUnreadValue(string attribute) =>
        EntityType.FindAttribute(attribute) is { } found && Irregularities?.Find(found.Original) is { IsReadable: false, Text.Length: > 0 } kept
            ? new(kept.Text, kept.References)
            : null;

    /// <summary>Sets an explicit attribute by name to anything that <see cref="Value.From"/> takes. An item may be given by its name.</summary>
    /// <exception cref="ArgumentException">There is no such explicit attribute, or the value is not of its type.</exception>
    public void SetValue(string attribute, object? value) =>
        Edit(EntityType.FindAttribute(attribute) ?? throw new ArgumentException($"{EntityType} has no attribute {attribute}.", nameof(attribute)), value);

    /// <summary>The value of an explicit attribute, given as first declared.</summary>
    internal Value Stored(AttributeInfo original)
    {
        if (Irregularities is not { } irregular)
            return _standing is null && EntityType.Layout.Classes.Length > 1 ? Stored(original) : Storage.Load(original.Type, GetField(original.Slot));
        return irregular.IsUnreadable(original) ? Value.Unreadable : Storage.Load(original.Type, StoredField(original));
    }

    internal Field OwnField(AttributeInfo original) => GetField(original.Slot);

    internal Field StoredField(AttributeInfo original) =>
        Irregularities is { Parts.Length: > 1 } ? PartFor(original.DeclaredBy)!.GetField(original.Slot) : GetField(original.Slot);

    /// <summary>Fills a field and nothing else, as a reader does: indexes are not told.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Store(AttributeInfo original, Field field)
    {
        if (Irregularities is not { Parts.Length: > 1 } several)
        {
            SetField(original.Slot, field);
            return;
        }

        foreach (var part in several.Parts)
        {
            if (part.ClassIs(original.DeclaredBy))
                part.SetField(original.Slot, field);
        }
    }

    /// <summary>Where a reader keeps what it did not understand.</summary>
    internal Irregularities EnsureIrregularities() => Irregularities ?? (_standing = new Standing(EntityType, OwningModel, new Irregularities([this]))).Irregularities!;

    /// <summary>Adds the instances that the explicit attributes refer to, once for each reference, without those in kept text.</summary>
    internal void CollectReferences(List<Entity> instances)
    {
        foreach (var attribute in EntityType.Layout.Positional)
            Storage.CollectInstances(Stored(attribute.Original), instances);
    }

    /// <summary>Reads a field by its number along the class chain.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual Field GetField(int slot) => default;

    /// <summary>Writes a field by its number along the class chain.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void SetField(int slot, Field value)
    {
    }

    /// <summary>Reads an attribute for a generated property, with the type that this declaration gives it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected Value ReadAttribute(int entity, int index)
    {
        var attribute = Declaration(entity, index);
        var value = GetValue(attribute);
        return value.Type == attribute.Type ? value
            : Storage.TryStore(attribute.Type, value, out var field, lenient: true) ? Storage.Load(attribute.Type, field)
            : default;
    }

    /// <summary>Sets an attribute for a generated property.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void WriteAttribute(int entity, int index, object? value) => Edit(Declaration(entity, index), value);

    /// <summary>The exception for a mandatory attribute that has no value.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected MissingValueException MissingAttribute(int entity, int index)
    {
        var attribute = Declaration(entity, index);
        return new MissingValueException(this, attribute, GetValue(attribute).Kind == ValueKind.Unreadable);
    }

    private AttributeInfo Declaration(int entity, int index) => EntityType.Schema.EntityAt(entity).DeclaredAttributes[index];

    private void Edit(AttributeInfo attribute, object? value)
    {
        if (EntityType.IsUnknown)
            throw new InvalidOperationException($"{this} is outside the schema {EntityType.Schema}, so it cannot be changed.");
        var declared = attribute.Type;
        attribute = EntityType.Layout.Effective(attribute);
        if (attribute.Kind != AttributeKind.Explicit)
            throw new ArgumentException($"{attribute.Name} of {this} is {attribute.Kind.ToString().ToLowerInvariant()}, so it cannot be set.", nameof(attribute));
        var original = attribute.Original;
        var given = Value.From(value);
        if (!Storage.TryStore(original.Type, given, out var field)
            && !(Storage.TryStore(declared, given, out field) && Storage.TryStore(original.Type, Storage.Load(declared, field), out field)))
        {
            throw new ArgumentException($"{attribute.Name} of {this} takes {attribute.Type}, not {ValueText.Typed(given)}.", nameof(value));
        }

        if (OwningModel is { } model)
            model.Change(Whole, original, field);
        else
            Replace(original, field);
    }

    /// <summary>Stores an edited value in place of whatever was kept.</summary>
    internal void Replace(AttributeInfo original, Field field)
    {
        Store(original, field);
        Irregularities?.Forget(original);
    }
}
