using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using SchemaGen.Generator.Grammar;

namespace SchemaGen.Generator.Parsing;

/// <summary>A parser that stops at the first mistake, writes nothing to the console, and cannot overflow the stack.</summary>
internal sealed class GuardedParser : ExpressParser
{
    public const int DeepestNesting = 100;

    // A pair of brackets passes through six rules, and a declaration takes a few to reach its first.
    private const int DeepestRule = (DeepestNesting * 6) + 20;

    private readonly CancellationToken _cancellation;
    private int _depth;

    private GuardedParser(IList<IToken> tokens, PredictionMode mode, CancellationToken cancellation)
        : base(new CommonTokenStream(new ListTokenSource(tokens)), TextWriter.Null, TextWriter.Null)
    {
        _cancellation = cancellation;
        RemoveErrorListeners();
        ErrorHandler = mode == PredictionMode.SLL ? new BailErrorStrategy() : new EarlyBailStrategy();
        Interpreter.PredictionMode = mode;
    }

    /// <summary>Tries the quick SLL prediction first, and full LL only where that fails.</summary>
    public static (T? Tree, ParseFailure? Failure) Run<T>(IList<IToken> tokens, Func<ExpressParser, T> rule, CancellationToken cancellation)
        where T : class
    {
        var quick = new GuardedParser(tokens, PredictionMode.SLL, cancellation).Try(rule);
        return quick.Tree is not null ? quick : new GuardedParser(tokens, PredictionMode.LL, cancellation).Try(rule);
    }

    public override void EnterRule(ParserRuleContext localctx, int state, int ruleIndex)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (++_depth > DeepestRule)
            throw new InsufficientExecutionStackException();
        base.EnterRule(localctx, state, ruleIndex);
    }

    public override void ExitRule()
    {
        _depth--;
        base.ExitRule();
    }

    private (T? Tree, ParseFailure? Failure) Try<T>(Func<ExpressParser, T> rule)
        where T : class
    {
        try
        {
            return (rule(this), null);
        }
        catch (InsufficientExecutionStackException)
        {
            return (null, new ParseFailure(CurrentToken, [], IsTooDeep: true));
        }
        catch (ParseCanceledException exception) when (exception.InnerException is RecognitionException mistake)
        {
            // After a failed prediction the expected tokens are those at its start, not at the token that ended it.
            var isAtStart = mistake is not NoViableAltException prediction || prediction.StartToken == mistake.OffendingToken;
            return (null, new ParseFailure(mistake.OffendingToken, isAtStart ? [.. mistake.GetExpectedTokens().ToList()] : []));
        }
    }

    /// <summary>Stops before an optional part is passed over, while all that could have come next is still known.</summary>
    private sealed class EarlyBailStrategy : BailErrorStrategy
    {
        public override void Sync(Parser recognizer)
        {
            if (!recognizer.IsExpectedToken(recognizer.TokenStream.LA(1)))
                Recover(recognizer, new InputMismatchException(recognizer));
        }
    }
}
