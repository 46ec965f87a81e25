namespace SchemaGen;

/// <summary>The sort of check that gave a finding.</summary>
public enum FindingKind
{
    /// <summary>The form of the file, or a repeated instance name.</summary>
    Syntax,

    /// <summary>The header section.</summary>
    Header,

    /// <summary>An unknown or abstract entity, an illegal combination, or the wrong number of attributes.</summary>
    Instance,

    /// <summary>A value that is missing or does not fit its attribute.</summary>
    Attribute,

    /// <summary>The cardinality of an inverse attribute.</summary>
    Inverse,

    /// <summary>A WHERE rule of an entity or a type.</summary>
    Where,

    /// <summary>A UNIQUE rule.</summary>
    Unique,

    /// <summary>A global rule.</summary>
    Rule,

    /// <summary>A concept of a model view.</summary>
    Concept,

    /// <summary>A check of fitness for analysis.</summary>
    Analysis,

    /// <summary>A rule that could not be finished, which is neither a pass nor a violation.</summary>
    Evaluation,

    /// <summary>The warning that something went unchecked.</summary>
    Unchecked,
}
