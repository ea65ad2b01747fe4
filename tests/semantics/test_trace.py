"""`lavagna-cli trace`: how a trace ends, and what is refused."""
from harness import cli, fails, holds, main, prints, same, write

ENDLESS = "repeat skip forever"


def test_a_trace_that_ends_has_no_note():
    prints(cli("trace", write("a.repeat", "skip"), "--steps", "1"),
           "⟨skip, {}, {}, ok, 0⟩\n-> ⟨{}, {}, ok, 0⟩ [Skip]\n")


def test_an_endless_trace_ends_early():
    for options, steps in (([], 10000), (["--steps=3"], 3), (["--steps=0"], 0)):
        result = cli("trace", write("a.repeat", ENDLESS), *options)
        fails(result, 0, f"after {steps} steps")
        same(result.out.count("\n-> "), steps)


def test_a_trace_that_fails_keeps_its_lines_and_has_the_error_of_a_run():
    result = cli("trace", write("a.repeat", "int x;\nskip;\nx := x"))
    fails(result, 1, "Error: line 3: ")
    same(result.out.count("\n"), 2)
    same(result.err, cli("a.repeat").err)


def test_the_limits_of_a_run_hold():
    fails(cli("trace", write("a.repeat", "array a[200000]; skip"), "--max-memory=1"), 1, "1 MiB")
    fails(cli("trace", write("a.repeat", ENDLESS), "--steps=99999999999", "--timeout=0.01"), 1,
          "time limit")


def test_the_program_may_come_from_standard_input():
    holds(cli("trace", feed="int x; x := 1").out, "[Assign]")


def test_what_cannot_be_traced_is_refused():
    fails(cli("trace", write("a.repeat", "skip skip")), 1, "expected `;`")
    fails(cli("trace", write("a.repeat", "skip;"), "--strict"), 1, "`;`")
    fails(cli("trace", "a.repeat", "--steps=-1"), 2, "--steps")
    fails(cli("trace", write("a.lpo", "print 1")), 2, "LPO 2022-23 has no small-step semantics")


main(globals())
