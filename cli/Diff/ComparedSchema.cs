using SchemaGen.Cli.Compilation;
using SchemaGen.Generator.Symbols;
using SchemaGen.Generator.Text;

namespace SchemaGen.Cli.Diff;

/// <summary>A bound schema with its text, since symbols keep no text of a function's body.</summary>
internal sealed class ComparedSchema(SchemaSymbol symbol, IReadOnlyList<Source> sources)
{
    private readonly Dictionary<string, Microsoft.CodeAnalysis.Text.SourceText> _texts =
        sources.ToDictionary(source => source.GeneratorPath, source => Microsoft.CodeAnalysis.Text.SourceText.From(SourceDecoder.Decode(source.Content)));

    public SchemaSymbol Symbol => symbol;

    /// <summary>The tokens of a declaration, from its name to its end.</summary>
    public IEnumerable<string> Tokens(AlgorithmSymbol algorithm)
    {
        var text = _texts[algorithm.Position.Path];
        var start = text.Lines[Math.Min(algorithm.Position.Line, text.Lines.Count) - 1].Start + algorithm.Position.Column - 1;
        var tokens = Spelling.Tokens(text.ToString(), Math.Min(start, text.Length));
        var depth = 1;
        return algorithm.Kind == AlgorithmKind.Constant
            ? tokens.TakeWhile(token => token != ";")
            : tokens.TakeWhile(token => (depth += token switch { "FUNCTION" or "PROCEDURE" => 1, "END_FUNCTION" or "END_PROCEDURE" or "END_RULE" => -1, _ => 0 }) > 0);
    }
}
