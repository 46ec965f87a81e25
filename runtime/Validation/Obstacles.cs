namespace SchemaGen.Validation;

/// <summary>Why a rule gives no verdict. Each continues "unchecked because ...".</summary>
internal static class Obstacles
{
    public const string UnreadableValue = "a value could not be read";
    public const string UnknownInstance = "an instance is of an entity that the schema lacks";

    public static string For(Entity instance) => instance.EntityType.IsUnknown ? UnknownInstance : UnreadableValue;
}
