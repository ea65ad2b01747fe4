"""A language is one folder, and its grammar.ebnf is the one copy of its rules."""
import json
import re

from harness import ROOT, cli, fails, main, prints, same, write

LANGUAGES = ROOT / "interpreter/languages"
IDS = re.search(r"^Languages: (.*)", cli("--help").out, re.MULTILINE)[1].split(", ")
FOLDERS = {language: next(LANGUAGES.rglob(language + ".lang")).parent for language in IDS}
SYMBOL = r"""'[^']+'|"[^"]+"|[\w-]+|\S"""


def alternatives(body):
    """Splits the right side of a rule at each `|` that no bracket encloses."""
    found, depth = [[]], 0
    for symbol in re.findall(SYMBOL, body):
        depth += (symbol in "([{") - (symbol in ")]}")
        if symbol == "|" and depth == 0:
            found.append([])
        else:
            found[-1].append(symbol)
    return {" ".join(symbols) for symbols in found}


def productions(text):
    rules = re.findall(r"^(\w+) = (.*(?:\n +\|.*)*)", text, re.MULTILINE)
    return {(name, choice) for name, body in rules for choice in alternatives(body)}


def grammar(language):
    return cli("grammar", "--lang", language).out


def test_the_comments_of_lexers_and_parsers_are_the_grammar():
    for language in IDS:
        folder = FOLDERS[language]
        sources = [path.read_text() for path in [*folder.glob("*.c"), *folder.parent.glob("*.c")]
                   if re.search("lexer|parser|expressions", path.name)]
        comments = "\n".join(re.findall(r"/\* (.*?)\s*\*/", "".join(sources), re.DOTALL))
        commented = productions(re.sub(r"\n +\* ?", "\n", comments))
        same(commented ^ productions(grammar(language)), set())


def test_the_manual_has_each_grammar():
    for language in IDS:
        page = (ROOT / "docs/languages" / f"{language}.md").read_text()
        same(re.search(r"```ebnf\n(.*?)```", page, re.DOTALL)[1], grammar(language))


def test_the_grammar_needs_a_language():
    fails(cli("grammar"), 2, "--lang")
    fails(cli("grammar", write("a.py", "x = 1")), 2, "--lang")


def leaves(node):
    if "token" in node:
        return [(node["token"], node["text"])]
    return [leaf for child in node["children"] for leaf in leaves(child)]


def test_the_leaves_of_a_parse_tree_are_the_tokens():
    examples = [(language, path) for language in IDS
                for path in FOLDERS[language].glob("examples/*")]
    assert examples
    for language, path in examples:
        tree = cli("tree", "--concrete", "--format", "json", "--lang", language, path)
        tokens = json.loads(cli("tokens", "--format", "json", "--lang", language, path).out)
        if "parenthesis-mistake" in path.name:
            fails(tree, 1, "ERROR in parser")
        else:
            same(leaves(json.loads(tree.out)), [(token["name"], token["text"]) for token in tokens])


def test_a_parse_tree_in_each_format():
    write("a.sapy", 'REM "\\"\n')
    prints(cli("tree", "--concrete", "a.sapy"),
           'program\n  body\n    statement\n      REM REM\n      STRINGA "\\"\n    EOL\n')
    dot = cli("tree", "--concrete", "--format", "dot", "a.sapy").out
    assert 'n4 [label="STRINGA\\n\\"\\\\\\"", shape=box];\n  n2 -> n4;' in dot, dot
    prints(cli("--save", "a.sapy"), "")
    same(cli("tree", "--concrete", "a.sapycode"), cli("tree", "--concrete", "a.sapy"))
    tree = json.loads(cli("tree", "--concrete", "--format=json", write("a.py", "break;")).out)
    same([leaf.get("tolerated") for leaf in tree["children"][0]["children"]], [None, True, None])


def test_a_parse_tree_has_a_limit():
    fails(cli("tree", "--concrete", write("a.py", "x = 1\n" * 200000)), 2, "too large")


def test_a_language_is_named_only_in_its_folder_and_in_the_list():
    # "repeat" is a common word too, so only its uses as a name count.
    names = re.compile(r"(?i:sapy|lisp|mini-?py|\blpo|_lpo)|\bRepeat\b|[\"'./_]repeat\b")
    places = [path for top in ("app", "data", "interpreter", "ui")
              for path in (ROOT / top).rglob("*")
              if path.is_file() and path.suffix != ".po"
              and not (path.is_relative_to(LANGUAGES) and path.parent != LANGUAGES)]
    named = [f"{path.name}: {line}" for path in [*places, ROOT / "dev", ROOT / "meson.build"]
             for line in path.read_text(errors="replace").splitlines() if names.search(line)]
    same([line for line in named if not re.fullmatch(r"meson.build:   '[\w/]+',", line)], [])


main(globals())
