using System.ComponentModel;

namespace SchemaGen.CompilerServices;

/// <summary>Picks the constructor that leaves required attributes for a reader to fill.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Blank
{
    /// <summary>The only value.</summary>
    Instance,
}
