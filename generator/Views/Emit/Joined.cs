namespace SchemaGen.Generator.Views.Emit;

/// <summary>Joins operands with one associative operator.</summary>
internal static class Joined
{
    // The C# compiler recurses along a chain of operators, so a long one is written as groups.
    private const int LongestChain = 32;

    public static string Of(IReadOnlyList<string> operands, string joint, bool isOperand)
    {
        while (operands.Count > LongestChain)
            operands = [.. operands.Select((operand, index) => (operand, index)).GroupBy(item => item.index / LongestChain, item => item.operand).Select(group => $"({string.Join(joint, group)})")];
        return isOperand && operands.Count > 1 ? $"({string.Join(joint, operands)})" : string.Join(joint, operands);
    }
}
