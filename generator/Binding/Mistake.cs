using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Binding;

/// <summary>Ends the binding of one rule or statement. Whatever depends on that is left unchecked, and the rest goes on.</summary>
internal sealed class Mistake(Position position, string message) : Exception(message)
{
    public Position Position => position;
}
