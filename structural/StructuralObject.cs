namespace SchemaGen.Structural;

/// <summary>A part of the structural model that stands for one instance.</summary>
public abstract class StructuralObject
{
    private protected StructuralObject(Entity source) => Source = source;

    /// <summary>The instance, for whatever else it says.</summary>
    public Entity Source { get; }

    /// <summary>The instance's number.</summary>
    public long Id => Source.InstanceId;

    /// <summary>The instance's name.</summary>
    public virtual string? Name => Source.Text("Name");

    /// <summary>The instance's GlobalId, where it has one.</summary>
    public string? GlobalId => Source.Text("GlobalId");

    /// <summary>The number and the name, as in <c>#75 'Beam'</c>.</summary>
    public override string ToString() => string.IsNullOrWhiteSpace(Name) ? $"#{Id}" : $"#{Id} '{Name}'";
}
