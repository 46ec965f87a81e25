namespace SchemaGen;

/// <summary>What happens when an instance that is removed is still referred to.</summary>
public enum RemovalMode
{
    /// <summary>Nothing is removed, and an exception names the referrers.</summary>
    Refuse,

    /// <summary>Aggregates lose the member and other attributes are unset, even where that leaves the referrer invalid.</summary>
    ClearReferences,

    /// <summary>As <see cref="ClearReferences"/>, but a referrer whose mandatory attribute would be left unset or too short is removed too.</summary>
    Cascade,
}
