"""`lavagna-cli trace --stage`, and the exports to LaTeX."""
from harness import cli, fails, holds, main, same, write


def trace(stage, name, text, *options):
    return cli("trace", write(name, text), "--stage", stage, *options)


def actions(result):
    return [line.split("\t")[2].strip() for line in result.out.splitlines()]


def test_the_lexer_says_why():
    holds(trace("lexer", "a.py", "if iffy <= 3:\n    x = 1\ny = x < 2\n").out,
          "The word `if` is a keyword", "The longest match is `iffy`, not the keyword `if`",
          "The longest match is `<=`, not `<`", "`<` does not go on as `<=`",
          "4 is more than the 0 on top of the stack, so it is pushed: INDENT",
          "0 is less than the 4 on top of the stack, which is popped: DEDENT")
    holds(trace("lexer", "a.sapy", "PRINT 3 -1 * -2\n").out,
          "MENO -\tThis `-` follows an operand", "INTERO -2\tNo operand comes before this `-`")
    holds(trace("lexer", "a.lpo", "// a\nprint 1").out, "skip\tA comment")


def test_the_parser_gives_each_choice():
    result = trace("parser", "a.lisp", "(PRINT x)")
    same(actions(result), ["start", "enter program", "enter block", "enter statement",
                           "take LP (", "take PRINT PRINT", "enter num", "take VARIABLE x",
                           "leave num", "take RP )", "leave statement", "leave block",
                           "leave program"])
    holds(result.out, "The next tokens are `(` and `PRINT`")
    holds(trace("parser", "a.py", "x = 1 * 2 + 3\n").out,
          "The next token is `*`, so `term` goes on: `*` takes `1` as its left operand",
          "The next token is `+`, so `term` cannot go on")


def test_the_parser_ends_at_an_error_with_what_could_come_next():
    result = trace("parser", "a.repeat", "int x; x := (1 + 2; skip skip")
    fails(result, 1, "line 1")
    same(actions(result)[-1], "error")
    following = result.out.split("What could come next: ")[1].rstrip(".\n").split()
    same(sorted(following), sorted(f"`{t}`" for t in ("*", "+", "-", "=", "<=", "and", "or", ")")))
    holds(trace("parser", "a.lisp", "(PRINT (LT 1 2))").out,
          "What could come after `(`: `ADD` `SUB` `MUL` `DIV`.")


def test_types_end_at_the_premise_that_fails():
    result = trace("types", "a.lpo", "var x = 1; print x == true; print y")
    fails(result, 1, "Static error")
    holds(result.out, "[Variable] Γ ⊢ x : INT  ⇐  Γ(x) = INT", "⇒ Γ, x : INT")
    same(actions(result)[-1],
         "[Equal] Γ ⊢ x == true : ?  ⇐  Γ ⊢ x : INT  ∧  Γ ⊢ true : BOOL ≠ INT ✗")


def test_a_name_is_looked_up_in_the_context_of_its_judgement():
    out = trace("types", "a.lpo", "print {for x in {1} | x}", "--format=latex").out
    holds(out, r"\AxiomC{(${\Gamma}$, \texttt{x} : INT)(\texttt{x}) = INT}")


def test_a_stage_ignores_the_errors_of_later_ones():
    same(trace("lexer", "a.lpo", "print print").status, 0)
    same(trace("parser", "a.lpo", "print y").status, 0)
    fails(trace("lexer", "a.lpo", "print ?"), 1, "Syntax error")


def test_what_cannot_be_traced_is_refused():
    fails(trace("types", "a.py", "x = 1\n"), 2, "no type check")
    fails(trace("types", "a.lpo", "print print"), 1, "Syntax error")
    fails(trace("run", "a.py", "x = 1\n"), 2, "--stage")
    fails(trace("lexer", "a.py", "x = 1\n", "--format=latex"), 2, "LaTeX")
    fails(trace("parser", "a.py", "x = 1\n", "--steps=3"), 0, "after 3 steps")


def test_derivations_are_exported_for_bussproofs():
    holds(trace("types", "a.lpo", "var a_b = 1 + 2", "--format=latex").out,
          r"\usepackage{amssymb,bussproofs}", r"\textsc{Add}", r"\BinaryInfC{${\Gamma}$",
          r"\texttt{a{\char95}b}")
    holds(cli("trace", write("a.repeat", "int x; x := 6 * 7"), "--format=latex").out,
          r"\textsc{Assign}", r"\texttt{6 * 7}", "= 42}")


def test_a_users_text_stays_text_in_latex():
    write("a.sapy", 'PRINT "\\input{a} 5% $_^#&~]😀"\n')
    for options in ([], ["--concrete"]):
        out = cli("tree", "a.sapy", "--format=latex", *options).out
        holds(out, r"\begin{forest}", r"{\char92}input{\char123}a{\char125} 5{\char37}",
              r"\fbox{\tiny 1F600}")
        same([sign for sign in ("\\input", "%", "$", "_", "^", "#", "&", "~") if sign in out], [])


main(globals())
