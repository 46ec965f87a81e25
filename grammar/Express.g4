// EXPRESS, ISO 10303-11:2004. Names are not told apart here: a call may be a function or an entity
// constructor, and the binder decides. Built-in functions, procedures and constants are plain names.
grammar Express;

options { caseInsensitive = true; }

schemaFile : schemaDecl+ EOF ;

schemaDecl : schemaHead schemaItem* END_SCHEMA ';' ;
schemaHead : SCHEMA Name (SimpleString | EncodedString)? ';' ;
schemaItem : interfaceSpec | constantDecl | declaration | ruleDecl ;

// Entry points for reading a file with mistakes piece by piece.
loneSchemaHead : schemaHead EOF ;
loneSchemaItem : schemaItem EOF ;

interfaceSpec : (USE | REFERENCE) FROM Name ('(' interfacedItem (',' interfacedItem)* ')')? ';' ;
interfacedItem : Name (AS Name)? ;

constantDecl : CONSTANT constantBody* END_CONSTANT ';' ;
constantBody : Name ':' dataType ':=' expression ';' ;

declaration : entityDecl | typeDecl | functionDecl | procedureDecl | subtypeConstraintDecl ;

// Entities

entityDecl
    : ENTITY Name supertypeClause? subtypeClause? ';'
      explicitAttribute* deriveClause? inverseClause? uniqueClause? whereClause?
      END_ENTITY ';'
    ;
supertypeClause : ABSTRACT (SUPERTYPE subtypeChoice?)? | SUPERTYPE subtypeChoice ;
subtypeChoice : OF '(' supertypeExpression ')' ;
subtypeClause : SUBTYPE OF nameList ;
nameList : '(' Name (',' Name)* ')' ;

supertypeExpression : supertypeFactor (ANDOR supertypeFactor)* ;
supertypeFactor : supertypeTerm (AND supertypeTerm)* ;
supertypeTerm
    : Name
    | ONEOF '(' supertypeExpression (',' supertypeExpression)* ')'
    | '(' supertypeExpression ')'
    ;

attributeName : plain=Name | SELF '\\' group=Name '.' inherited=Name (RENAMED renamed=Name)? ;
explicitAttribute : attributeName (',' attributeName)* ':' OPTIONAL? dataType ';' ;
deriveClause : DERIVE derivedAttribute+ ;
derivedAttribute : attributeName ':' dataType ':=' expression ';' ;
inverseClause : INVERSE inverseAttribute+ ;
inverseAttribute : attributeName ':' dataType FOR Name ('.' Name)? ';' ;
uniqueClause : UNIQUE uniqueRule+ ;
uniqueRule : (Name ':')? attributeName (',' attributeName)* ';' ;
whereClause : WHERE domainRule+ ;
domainRule : (Name ':')? expression ';' ;

subtypeConstraintDecl
    : SUBTYPE_CONSTRAINT Name FOR Name ';'
      (ABSTRACT SUPERTYPE ';')? (TOTAL_OVER nameList ';')? (supertypeExpression ';')?
      END_SUBTYPE_CONSTRAINT ';'
    ;

// Types

typeDecl : TYPE Name '=' (enumerationType | selectType | dataType) ';' whereClause? END_TYPE ';' ;
enumerationType : EXTENSIBLE? ENUMERATION (OF nameList | extension)? ;
selectType : (EXTENSIBLE GENERIC_ENTITY?)? SELECT (nameList | extension)? ;
extension : BASED_ON Name (WITH nameList)? ;

dataType
    : Name                                                              # namedType
    | kind=(BOOLEAN | LOGICAL | INTEGER | NUMBER)                       # plainType
    | kind=(REAL | STRING | BINARY) ('(' simpleExpression ')' FIXED?)?  # sizedType
    | kind=(ARRAY | LIST | SET | BAG) boundSpec? OF OPTIONAL? UNIQUE? dataType # aggregationType
    | AGGREGATE (':' Name)? OF dataType                                 # generalAggregateType
    | kind=(GENERIC | GENERIC_ENTITY) (':' Name)?                       # genericType
    ;
boundSpec : '[' simpleExpression ':' simpleExpression ']' ;

// Algorithms

functionDecl : FUNCTION Name formalParameters? ':' dataType ';' algorithmHead statement* END_FUNCTION ';' ;
procedureDecl : PROCEDURE Name formalParameters? ';' algorithmHead statement* END_PROCEDURE ';' ;
ruleDecl : RULE Name FOR nameList ';' algorithmHead statement* whereClause END_RULE ';' ;

formalParameters : '(' formalParameter (';' formalParameter)* ')' ;
formalParameter : VAR? Name (',' Name)* ':' dataType ;
algorithmHead : declaration* constantDecl? localDecl? ;
localDecl : LOCAL localVariable* END_LOCAL ';' ;
localVariable : Name (',' Name)* ':' dataType (':=' expression)? ';' ;

statement
    : ALIAS Name FOR Name qualifier* ';' block END_ALIAS ';'            # aliasStatement
    | Name qualifier* ':=' expression ';'                               # assignmentStatement
    | Name actualParameters? ';'                                        # callStatement
    | CASE expression OF caseAction* (OTHERWISE ':' statement)? END_CASE ';' # caseStatement
    | BEGIN block END ';'                                               # compoundStatement
    | IF expression THEN block (ELSE block)? END_IF ';'                 # ifStatement
    | REPEAT incrementControl? (WHILE whileCondition=expression)? (UNTIL untilCondition=expression)? ';'
      block END_REPEAT ';'                                              # repeatStatement
    | RETURN ('(' expression ')')? ';'                                  # returnStatement
    | ESCAPE ';'                                                        # escapeStatement
    | SKIP_ ';'                                                         # skipStatement
    | ';'                                                               # nullStatement
    ;
block : statement* ;
caseAction : expression (',' expression)* ':' statement ;
incrementControl : Name ':=' simpleExpression TO simpleExpression (BY simpleExpression)? ;

// Expressions, from the loosest binding to the tightest

expression : simpleExpression (relation simpleExpression)? ;
relation : '<' | '>' | '<=' | '>=' | '<>' | '=' | ':<>:' | ':=:' | IN | LIKE ;
simpleExpression : term (operators+=('+' | '-' | OR | XOR) term)* ;
term : factor (operators+=('*' | '/' | DIV | MOD | AND | '||') factor)* ;
factor : simpleFactor ('**' simpleFactor)? ;
simpleFactor : unary=('+' | '-' | NOT) simpleFactor | primary qualifier* ;

primary
    : Name actualParameters?                                            # namePrimary
    | value=(IntegerLiteral | RealLiteral | BinaryLiteral | SimpleString | EncodedString
            | TRUE | FALSE | UNKNOWN | SELF | '?')                      # literalPrimary
    | '(' expression ')'                                                # parenthesizedPrimary
    | '[' (element (',' element)*)? ']'                                 # aggregatePrimary
    | '{' simpleExpression low=('<' | '<=') simpleExpression high=('<' | '<=') simpleExpression '}' # intervalPrimary
    | QUERY '(' Name '<*' simpleExpression '|' expression ')'           # queryPrimary
    ;
actualParameters : '(' (expression (',' expression)*)? ')' ;
element : expression (':' simpleExpression)? ;
qualifier
    : '.' Name                                                          # attributeQualifier
    | '\\' Name                                                         # groupQualifier
    | '[' simpleExpression (':' simpleExpression)? ']'                  # indexQualifier
    ;

// Tokens

ABSTRACT : 'abstract' ;
AGGREGATE : 'aggregate' ;
ALIAS : 'alias' ;
AND : 'and' ;
ANDOR : 'andor' ;
ARRAY : 'array' ;
AS : 'as' ;
BAG : 'bag' ;
BASED_ON : 'based_on' ;
BEGIN : 'begin' ;
BINARY : 'binary' ;
BOOLEAN : 'boolean' ;
BY : 'by' ;
CASE : 'case' ;
CONSTANT : 'constant' ;
DERIVE : 'derive' ;
DIV : 'div' ;
ELSE : 'else' ;
END : 'end' ;
END_ALIAS : 'end_alias' ;
END_CASE : 'end_case' ;
END_CONSTANT : 'end_constant' ;
END_ENTITY : 'end_entity' ;
END_FUNCTION : 'end_function' ;
END_IF : 'end_if' ;
END_LOCAL : 'end_local' ;
END_PROCEDURE : 'end_procedure' ;
END_REPEAT : 'end_repeat' ;
END_RULE : 'end_rule' ;
END_SCHEMA : 'end_schema' ;
END_SUBTYPE_CONSTRAINT : 'end_subtype_constraint' ;
END_TYPE : 'end_type' ;
ENTITY : 'entity' ;
ENUMERATION : 'enumeration' ;
ESCAPE : 'escape' ;
EXTENSIBLE : 'extensible' ;
FALSE : 'false' ;
FIXED : 'fixed' ;
FOR : 'for' ;
FROM : 'from' ;
FUNCTION : 'function' ;
GENERIC : 'generic' ;
GENERIC_ENTITY : 'generic_entity' ;
IF : 'if' ;
IN : 'in' ;
INTEGER : 'integer' ;
INVERSE : 'inverse' ;
LIKE : 'like' ;
LIST : 'list' ;
LOCAL : 'local' ;
LOGICAL : 'logical' ;
MOD : 'mod' ;
NOT : 'not' ;
NUMBER : 'number' ;
OF : 'of' ;
ONEOF : 'oneof' ;
OPTIONAL : 'optional' ;
OR : 'or' ;
OTHERWISE : 'otherwise' ;
PROCEDURE : 'procedure' ;
QUERY : 'query' ;
REAL : 'real' ;
REFERENCE : 'reference' ;
RENAMED : 'renamed' ;
REPEAT : 'repeat' ;
RETURN : 'return' ;
RULE : 'rule' ;
SCHEMA : 'schema' ;
SELECT : 'select' ;
SELF : 'self' ;
SET : 'set' ;
STRING : 'string' ;
SUBTYPE : 'subtype' ;
SUBTYPE_CONSTRAINT : 'subtype_constraint' ;
SUPERTYPE : 'supertype' ;
THEN : 'then' ;
TO : 'to' ;
TOTAL_OVER : 'total_over' ;
TRUE : 'true' ;
TYPE : 'type' ;
UNIQUE : 'unique' ;
UNKNOWN : 'unknown' ;
UNTIL : 'until' ;
USE : 'use' ;
VAR : 'var' ;
WHERE : 'where' ;
WHILE : 'while' ;
WITH : 'with' ;
XOR : 'xor' ;
SKIP_ : 'skip' ; // ANTLR reserves the name SKIP

Semicolon : ';' ;
Name : [a-z] [a-z0-9_]* ;
RealLiteral : [0-9]+ '.' [0-9]* ('e' [+-]? [0-9]+)? ;
IntegerLiteral : [0-9]+ ;
BinaryLiteral : '%' [01]+ ;
SimpleString : '\'' (~'\'' | '\'\'')* '\'' ;
EncodedString : '"' [0-9a-f]* '"' ;

// Embedded remarks nest, which a lexer rule cannot follow in linear time: RemarkLexer skips them.
RemarkStart : '(*' ;
TailRemark : '--' ~[\r\n]* -> skip ;
Space : [ \t\r\n\f\u00A0\uFEFF\u001A]+ -> skip ;
Stray : . ;
