namespace SchemaGen;

/// <summary>An instance, or a value of a defined type: whatever a select can hold.</summary>
public interface IExpressValue
{
    /// <summary>The same value, for code that does not know the schema's classes.</summary>
    Value ToValue();
}
