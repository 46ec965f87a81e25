namespace SchemaGen.Structural;

/// <summary>What a <see cref="LoadValue"/> measures.</summary>
public enum LoadKind
{
    /// <summary>Something that could not be read, or that is no static load.</summary>
    Unknown,

    /// <summary>A force in N and a moment in N·m.</summary>
    Force,

    /// <summary>A force in N/m and a moment in N·m/m.</summary>
    LinearForce,

    /// <summary>A force in N/m².</summary>
    PlanarForce,

    /// <summary>A displacement in m and a rotation in rad.</summary>
    Displacement,

    /// <summary>Changes of temperature in K: uniform, across y and across z.</summary>
    Temperature,

    /// <summary>The item's own weight, with no value.</summary>
    SelfWeight,
}

/// <summary>One value of an action or a reaction. A component that the file leaves unset is zero.</summary>
/// <param name="Kind">What it measures.</param>
/// <param name="Linear">The force, the displacement, or the changes of temperature.</param>
/// <param name="Angular">The moment or the rotation.</param>
/// <param name="Location">Where it holds, in m: X along a curve, or X and Y in a face's plane.</param>
public readonly record struct LoadValue(LoadKind Kind, Vector3D Linear = default, Vector3D Angular = default, Vector3D? Location = null);

/// <summary>A force at one place, in the model's coordinates, for drawing.</summary>
/// <param name="Kind">Whether it is a force, or one per length or area.</param>
/// <param name="Position">Where it acts.</param>
/// <param name="Force">The force there.</param>
public readonly record struct ForceSample(LoadKind Kind, Vector3D Position, Vector3D Force);
