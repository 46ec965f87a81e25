namespace SchemaGen;

/// <summary>Something to check beyond the schema: a view, a rule file, or a check written in C#.</summary>
public interface IModelCheck
{
    /// <summary>Checks the context's model and reports to the context. It is called on another thread, beside the schema's checks.</summary>
    void Run(ValidationContext context);
}
