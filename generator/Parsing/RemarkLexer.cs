using Antlr4.Runtime;
using Antlr4.Runtime.Misc;
using SchemaGen.Generator.Grammar;

namespace SchemaGen.Generator.Parsing;

/// <summary>Skips embedded remarks, which nest, and notes those that mark a schema as partial.</summary>
internal sealed class RemarkLexer : ExpressLexer
{
    private const string PartialMark = "schemagen:partial";

    public RemarkLexer(string text)
        : base(new AntlrInputStream(text), TextWriter.Null, TextWriter.Null) => RemoveErrorListeners();

    public List<(IToken Start, string Names)> PartialMarks { get; } = [];

    /// <summary>The start of a remark that the file ends in.</summary>
    public IToken? UnclosedRemark { get; private set; }

    public override IToken NextToken()
    {
        var token = base.NextToken();
        for (; token.Type == RemarkStart; token = base.NextToken())
            SkipRemark(token);
        return token;
    }

    private void SkipRemark(IToken start)
    {
        var input = (ICharStream)InputStream;
        for (var depth = 1; depth > 0; Interpreter.Consume(input))
        {
            if (input.LA(1) == IntStreamConstants.EOF)
            {
                UnclosedRemark = start;
                return;
            }

            var change = (input.LA(1), input.LA(2)) switch { ('(', '*') => 1, ('*', ')') => -1, _ => 0 };
            if (change != 0)
                Interpreter.Consume(input);
            depth += change;
        }

        var text = input.GetText(Interval.Of(start.StopIndex + 1, input.Index - 1)).TrimStart();
        if (text.StartsWith(PartialMark, StringComparison.Ordinal))
            PartialMarks.Add((start, text.Substring(PartialMark.Length, text.Length - PartialMark.Length - 2)));
    }
}
