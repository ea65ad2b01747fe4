"""Runs the manual's examples, and follows its links.

A fenced block tagged with a language's id is a program. An `input` block and an `output` block may
follow it; the output is what it prints, then its error line. With `file=NAME` in its tag it is also
saved for the `console` blocks further down the page, which hold commands and what they print.
"""
import re
import shlex
import subprocess

from harness import ROOT, cli, main, same, write

LANGUAGES = {path.stem for path in ROOT.glob("interpreter/languages/**/*.lang")}
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def run_program(language, text, following):
    given = {}
    for tag, body in following:
        if tag not in ("input", "output"):
            break
        given[tag] = body
    result = cli("--lang", language, write("example.txt", text), feed=given.get("input", ""))
    if "output" in given:
        same(result.out + result.err, given["output"])
    return "output" in given or result.status == 0


def run_commands(session):
    for command, output in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", session, re.MULTILINE):
        program, *words = shlex.split(command)
        same(program, "lavagna-cli")
        same(cli(*words, stderr=subprocess.STDOUT).out, output)


def run_page(page):
    blocks = re.findall(r"^```(.*)\n((?:.*\n)*?)```$", page.read_text(), re.MULTILINE)
    for index, (tag, body) in enumerate(blocks):
        language, _, name = tag.partition(" file=")
        if name:
            write(name, body)
        if language in LANGUAGES:
            # A program that is there for the commands may fail, as they will show.
            assert run_program(language, body, blocks[index + 1:]) or name, body
        elif language == "console":
            run_commands(body)


def anchors_of(page):
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
            for heading in re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)}


def test_links_lead_somewhere():
    for page in PAGES:
        prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(), flags=re.DOTALL)
        for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
            target = page.parent / path if path else page
            assert target.exists(), f"{page.name} links to {path}"
            assert not anchor or anchor in anchors_of(target), f"{page.name}: {path}#{anchor}"


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text()
    same([page.name for page in PAGES[1:] if f"({page.relative_to(ROOT)})" not in readme], [])


def has_examples(page):
    return re.search(rf"^```(console|{'|'.join(LANGUAGES)})\b", page.read_text(), re.MULTILINE)


main({**globals(), **{f"test_examples_of_{page.stem}": lambda page=page: run_page(page)
                      for page in PAGES if has_examples(page)}})
