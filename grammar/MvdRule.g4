// The expressions in mvdXML's Parameters and Expression attributes, from version 1.0 to 1.2, as real files write
// them. Connectives have no precedence. A bare word is a variable, a number, a truth value or text: the binder decides.
grammar MvdRule;

options { caseInsensitive = true; }

parameters : expression Semicolon* EOF ;

expression : factor (connective factor)* ;

connective : And | Or | Xor | Nand | Nor | Nxor | Semicolon+ ;

factor
    : Not factor
    | '(' expression ')'
    | comparison
    ;

comparison : subject Relation operand ;

// Only a constraint has a use for a bare metric, which stands for the value that it constrains.
subject : words metric? | metric ;

operand : Pattern | Quoted | words metric? ;

metric : '[' Word ']' ;

words : Word+ ;

And : 'AND' | '&' | '&&' ;
Or : 'OR' | '|' | '||' ;
Xor : 'XOR' ;
Nand : 'NAND' ;
Nor : 'NOR' ;
Nxor : 'NXOR' ;
Not : 'NOT' | '!' ;
Semicolon : ';' ;

Relation : '=' | '==' | '!=' | '<>' | '<' | '<=' | '>' | '>=' ;

Pattern : 'REG' Blank* Quoted ;

Quoted
    : '\'' ('\\' . | ~['\\])* '\''
    | '"' ('\\' . | ~["\\])* '"'
    ;

Word : ~[ \t\r\n\u00A0'"()[\]=<>!;&|]+ ;

Blanks : Blank+ -> skip ;

// A quote that is never closed. The parser reports it, so the lexer never fails.
Stray : . ;

fragment Blank : [ \t\r\n\u00A0] ;
