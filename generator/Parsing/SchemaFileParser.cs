using Antlr4.Runtime;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Grammar;
using SchemaGen.Generator.Syntax;
using SchemaGen.Generator.Text;

namespace SchemaGen.Generator.Parsing;

/// <summary>Turns a file into syntax. A file with mistakes is parsed again piece by piece, so that each is reported and the rest survives.</summary>
internal sealed class SchemaFileParser
{
    private const int MostProblems = 50;
    private const int MostRepairsOfOnePiece = 8;

    private readonly SourceFile _source;
    private readonly CancellationToken _cancellation;
    private readonly RemarkLexer _lexer;
    private readonly List<IToken> _tokens = [];
    private readonly SyntaxBuilder _builder;
    private readonly List<Problem> _problems = [];

    private SchemaFileParser(SourceFile source, CancellationToken cancellation)
    {
        _source = source;
        _cancellation = cancellation;
        var text = source.Text.Replace("\r\n", "\n").Replace('\r', '\n');
        _lexer = new RemarkLexer(text);
        do
        {
            cancellation.ThrowIfCancellationRequested();
            _tokens.Add(_lexer.NextToken());
        }
        while (_tokens[_tokens.Count - 1].Type != TokenConstants.EOF);
        _builder = new SyntaxBuilder(new TokenText(source.Path, text, _tokens));
    }

    public static ParsedSchemaFile Parse(SourceFile source, CancellationToken cancellation) => new SchemaFileParser(source, cancellation).Parse();

    private ParsedSchemaFile Parse()
    {
        var (tree, failure) = GuardedParser.Run(_tokens, parser => parser.schemaFile(), _cancellation);
        List<SchemaSyntax> schemas = tree is null
            ? ParseInPieces()
            : [.. tree.schemaDecl().Select(schema => _builder.Schema(schema.schemaHead(), schema.schemaItem(), [], OpenTypes(schema.Start, schema.Stop)))];
        if (_lexer.UnclosedRemark is { } remark)
            _problems.Add(Problem.At(TokenText.PositionOf(remark, _source.Path), Descriptors.SyntaxError, "This remark is never closed with '*)'."));
        if (failure is not null && _problems.Count == 0)
            _problems.Add(failure.ToProblem(_source.Path, "the end of the file"));
        return new ParsedSchemaFile(_source, schemas, _problems);
    }

    private List<NameSyntax>? OpenTypes(IToken first, IToken last)
    {
        var marks = _lexer.PartialMarks.FindAll(mark => mark.Start.StartIndex > first.StartIndex && mark.Start.StartIndex < last.StartIndex);
        return marks.Count == 0 ? null : [.. marks.SelectMany(mark => mark.Names
            .Split([' ', '\t', '\n', ','], StringSplitOptions.RemoveEmptyEntries).Select(name => new NameSyntax(name, TokenText.PositionOf(mark.Start, _source.Path))))];
    }

    private List<SchemaSyntax> ParseInPieces()
    {
        var schemas = new List<SchemaSyntax>();
        var pieces = new Queue<List<IToken>>(Pieces.Split(_tokens));
        while (pieces.Count > 0 && _problems.Count < MostProblems)
        {
            var headTokens = pieces.Dequeue();
            var (head, failure) = GuardedParser.Run(headTokens, parser => parser.loneSchemaHead(), _cancellation);
            if (failure is not null)
                Report(failure, headTokens);
            var items = new List<ExpressParser.SchemaItemContext>();
            var broken = new List<DeclarationSyntax>();
            while (pieces.Count > 0 && pieces.Peek()[0].Type is not (ExpressLexer.END_SCHEMA or ExpressLexer.SCHEMA))
                ParseItem(pieces.Dequeue(), items, broken);
            var end = pieces.Count > 0 && pieces.Peek()[0].Type == ExpressLexer.END_SCHEMA ? pieces.Dequeue()[0] : _tokens[_tokens.Count - 1];
            if (head is not null)
                schemas.Add(_builder.Schema(head.schemaHead(), items, broken, OpenTypes(headTokens[0], end)));
        }

        return schemas;
    }

    private void ParseItem(List<IToken> piece, List<ExpressParser.SchemaItemContext> items, List<DeclarationSyntax> broken)
    {
        var name = piece is [_, { Type: ExpressLexer.Name } second, ..] ? _builder.Name(second) : null;
        for (var repairs = 0; repairs < MostRepairsOfOnePiece && _problems.Count < MostProblems; repairs++)
        {
            var (tree, failure) = GuardedParser.Run(piece, parser => parser.loneSchemaItem(), _cancellation);
            if (tree is not null)
            {
                items.Add(tree.schemaItem());
                return;
            }

            // A mistake that only the last repair made is not the author's.
            if (repairs == 0 || Pieces.IsInsideClause(piece, failure!.Token))
                Report(failure!, piece);
            if (!Pieces.Repair(piece, failure!.Token))
                break;
        }

        if (name is not null)
            broken.Add(new BrokenSyntax(name));
    }

    private void Report(ParseFailure failure, List<IToken> piece)
    {
        var isLastPiece = piece[piece.Count - 1] == _tokens[_tokens.Count - 2];
        if (failure.Token.Type != TokenConstants.EOF || !isLastPiece || _lexer.UnclosedRemark is null)
            _problems.Add(failure.ToProblem(_source.Path, isLastPiece ? "the end of the file" : "the end of the declaration"));
    }
}
