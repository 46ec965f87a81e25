using System.Globalization;
using System.Text.RegularExpressions;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Grammar;

namespace SchemaGen.Generator.Views.Syntax;

/// <summary>Reads one rule expression.</summary>
internal sealed class ExpressionReader
{
    private static readonly Regex Escape = new(@"\\(u[0-9A-Fa-f]{4}|.)", RegexOptions.Singleline);

    private readonly string _text;
    private (DiagnosticDescriptor Descriptor, string Message)? _failure;
    private bool _mixesConnectives;

    private ExpressionReader(string text) => _text = text;

    public static (ExpressionSyntax Expression, DiagnosticDescriptor? Descriptor, string? Message) Read(string text)
    {
        var reader = new ExpressionReader(text);
        var expression = reader.Parameters();
        return reader._failure is var (descriptor, message) ? (new MalformedSyntax(), descriptor, $"{message} The rule is left unchecked.")
            : reader._mixesConnectives ? (expression!, Descriptors.MixedConnectives, "Connectives are mixed without parentheses, and are applied from left to right. Other tools bind AND tighter.")
            : (expression!, null, null);
    }

    private static bool IsTooDeep(IList<IToken> tokens)
    {
        var opened = new Stack<int>();
        var depth = 0;
        foreach (var token in tokens)
        {
            if (token.Text == "(")
                opened.Push(++depth);
            else if (token.Text == ")" && opened.Count > 0)
                opened.Pop();
            depth = token.Type == MvdRuleLexer.Not ? depth + 1 : opened.Count > 0 ? opened.Peek() : 0;
            if (depth > ViewLimits.ExpressionDepth)
                return true;
        }

        return false;
    }

    private static Connective ConnectiveOf(MvdRuleParser.ConnectiveContext context) => context.Start.Type switch
    {
        MvdRuleLexer.Or => Connective.Or,
        MvdRuleLexer.Xor => Connective.Xor,
        MvdRuleLexer.Nand => Connective.Nand,
        MvdRuleLexer.Nor => Connective.Nor,
        MvdRuleLexer.Nxor => Connective.Nxor,
        _ => Connective.And,
    };

    private static Relation RelationOf(string symbol) => symbol switch
    {
        "!=" or "<>" => Relation.NotEqual,
        "<" => Relation.Less,
        "<=" => Relation.LessOrEqual,
        ">" => Relation.Greater,
        ">=" => Relation.GreaterOrEqual,
        _ => Relation.Equal,
    };

    // An escape that means nothing keeps its backslash, so that both \d and \\d are a digit in a pattern.
    private static string Unquote(string quoted, bool isPattern) => Escape.Replace(quoted.Substring(1, quoted.Length - 2), match => match.Groups[1].Value switch
    {
        "\\" or "'" or "\"" => match.Groups[1].Value,
        _ when isPattern => match.Value,
        "n" => "\n",
        "r" => "\r",
        "t" => "\t",
        { Length: 5 } code => ((char)int.Parse(code.Substring(1), NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString(),
        _ => match.Value,
    });

    private ExpressionSyntax? Parameters()
    {
        var lexer = new MvdRuleLexer(new AntlrInputStream(_text));
        lexer.RemoveErrorListeners();
        var tokens = new CommonTokenStream(lexer);
        tokens.Fill();
        if (tokens.GetTokens().Count(token => token.Type == MvdRuleLexer.Relation) > ViewLimits.ComparisonsInRule)
            return Fail($"The rule has more than {ViewLimits.ComparisonsInRule} comparisons.", Descriptors.ViewLimitExceeded);
        if (IsTooDeep(tokens.GetTokens()))
            return FailAsTooDeep();
        var parser = new MvdRuleParser(tokens) { ErrorHandler = new BailErrorStrategy() };
        parser.RemoveErrorListeners();
        parser.Interpreter.PredictionMode = PredictionMode.SLL;
        try
        {
            return Expression(parser.parameters().expression(), depth: 0);
        }
        catch (ParseCanceledException stop)
        {
            var token = (stop.InnerException as RecognitionException)?.OffendingToken ?? parser.CurrentToken;
            var fault = token.Type == TokenConstants.EOF ? "ends too soon: a comparison is a variable, an operator and an operand"
                : token.Type == MvdRuleLexer.Stray ? $"has a quote at character {token.StartIndex + 1} that is never closed"
                : $"has an unexpected \"{Excerpts.Of(token.Text)}\" at character {token.StartIndex + 1}";
            return Fail($"The rule \"{Excerpts.Of(_text)}\" {fault}.");
        }
    }

    private ExpressionSyntax Expression(MvdRuleParser.ExpressionContext context, int depth)
    {
        var factors = context.factor();
        var connectives = Array.ConvertAll(context.connective(), ConnectiveOf);
        _mixesConnectives |= connectives.Distinct().Count() > 1;

        // Folding leftwards nests once for each change of connective, and for each negated one.
        depth += connectives.Where((connective, index) => index > 0 && (connective != connectives[index - 1] || connective.IsNegated())).Count();
        if (depth > ViewLimits.ExpressionDepth)
            return FailAsTooDeep();
        List<ExpressionSyntax> operands = [Factor(factors[0], depth)];
        for (var index = 0; index < connectives.Length; index++)
        {
            operands.Add(Factor(factors[index + 1], depth));
            if (index + 1 == connectives.Length || connectives[index + 1] != connectives[index] || connectives[index].IsNegated())
                operands = [new JunctionSyntax(connectives[index], new(operands))];
        }

        return operands[0];
    }

    private ExpressionSyntax Factor(MvdRuleParser.FactorContext context, int depth) =>
        context.factor() is { } negated ? new JunctionSyntax(Connective.Nor, new([Factor(negated, depth)]))
        : context.expression() is { } inner ? Expression(inner, depth)
        : Comparison(context.comparison());

    private ComparisonSyntax Comparison(MvdRuleParser.ComparisonContext context) => new(
        Words(context.subject().words()),
        MetricOf(context.subject().metric()) ?? Metric.Value,
        RelationOf(context.Relation().GetText()),
        Operand(context.operand()));

    private OperandSyntax Operand(MvdRuleParser.OperandContext context) =>
        context.Quoted() is { } text ? new(OperandForm.Quoted, Unquote(text.GetText(), isPattern: false))
        : context.Pattern() is { } pattern ? new(OperandForm.Pattern, Pattern(Unquote(pattern.GetText().Substring("reg".Length).TrimStart(), isPattern: true)))
        : new(OperandForm.Bare, Words(context.words())!, MetricOf(context.metric()));

    private string Pattern(string posix)
    {
        if (posix.Length > ViewLimits.PatternLength)
            Fail($"A regular expression has more than {ViewLimits.PatternLength} characters.", Descriptors.ViewLimitExceeded);
        else if (Patterns.FindFault(posix = Patterns.FromPosix(posix)) is { } fault)
            Fail($"A regular expression is not valid: {Excerpts.Of(fault)}");
        return posix;
    }

    private Metric? MetricOf(MvdRuleParser.MetricContext? context)
    {
        if (context?.Word().GetText() is not { } word)
            return null;
        var names = Enum.GetNames(typeof(Metric));
        var index = Array.FindIndex(names, name => name.Equals(word, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
            Fail($"There is no metric '{Excerpts.Of(word)}'.{Suggestions.DidYouMean(word, names)}");
        return (Metric)Math.Max(index, 0);
    }

    private string? Words(MvdRuleParser.WordsContext? context) =>
        context is null ? null : _text.Substring(context.Start.StartIndex, context.Stop.StopIndex - context.Start.StartIndex + 1);

    private MalformedSyntax FailAsTooDeep() => Fail($"The rule nests more than {ViewLimits.ExpressionDepth} deep.", Descriptors.ViewLimitExceeded);

    private MalformedSyntax Fail(string message, DiagnosticDescriptor? descriptor = null)
    {
        _failure ??= (descriptor ?? Descriptors.MalformedRule, message);
        return new MalformedSyntax();
    }
}
