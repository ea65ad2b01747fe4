"""What the interpreters share. Even `re` and `typing` are left out, as they would slow each run."""
from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection

DIGITS = "0123456789"
LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
BLANKS = " \t\n\f\v"
LOOK_ALIKES = {0x2212: "-", 0x2013: "-", 0x2217: "*", 0xFB01: "fi", 0xFB02: "fl",
               **dict.fromkeys([0xA0, 0x202F, 0x205F, 0x3000, *range(0x2000, 0x200B)], " "),
               **dict.fromkeys([0x200B, 0x200C, 0x200D, 0x2060, 0xFEFF], "")}


class Options:
    bug = ""
    other_choices = False
    checks_types = True


def planted(bug: str) -> bool:
    return Options.bug == bug


class Failure(Exception):
    def __init__(self, phase: str, message: str, line: int = 0) -> None:
        self.phase, self.message, self.line = phase, message, line


def fault(message: str) -> Failure:
    return Failure("runtime", message)


def error_line(failure: Failure) -> str:
    return f"Error: {failure.message}"


def read_program(path: str) -> str:
    with open(path, encoding="utf-8", errors="replace") as file:
        return file.read().removeprefix("\ufeff").removesuffix("\x1a")


def tolerate(text: str) -> str:
    return text if Options.other_choices else text.translate(LOOK_ALIKES)


class Input:
    lines: list[str] | None = None

    @classmethod
    def read_line(cls) -> str:
        if cls.lines is None:
            text = sys.stdin.read().replace("\r\n", "\n").replace("\r", "\n")
            cls.lines = text.removesuffix("\n").split("\n") if text else []
        if not cls.lines:
            raise fault("the input has ended")
        return cls.lines.pop(0)


def fits(number: int, bits: int) -> bool:
    return wrap(number, bits) == number


def wrap(number: int, bits: int) -> int:
    """The other choice is an integer twice as wide, as an unbounded one could fill the memory."""
    half = 1 << (2 * bits if Options.other_choices else bits) - 1
    return (number + half) % (2 * half) - half


def divide(left: int, right: int, rounds_down: bool) -> int:
    if right == 0:
        raise fault("division by zero")
    return left // right if rounds_down or (left < 0) == (right < 0) else -(-left // right)


def calculate(sign: str, left: int, right: int) -> int:
    return left + right if sign == "+" else left - right if sign == "-" else left * right


def compare(sign: str, left: int, right: int) -> bool:
    return ("<" if left < right else ">" if left > right else "=") in sign


def integer(value: object) -> int:
    if type(value) is not int:
        raise fault("an integer is needed")
    return value


def boolean(value: object) -> bool:
    if type(value) is not bool:
        raise fault("a boolean is needed")
    return value


class Token:
    """The kind of a keyword or a sign is its own text."""

    def __init__(self, kind: str, text: str, line: int) -> None:
        self.kind, self.text, self.line = kind, text, line


def span(text: str, start: int, characters: str) -> str:
    end = start
    while end < len(text) and text[end] in characters:
        end += 1
    return text[start:end]


class Lexer:
    bits = 64
    comment = ""
    word_characters = LETTERS + DIGITS
    keywords: Collection[str] = ()
    signs: Collection[str] = ()

    def __init__(self) -> None:
        self.tokens: list[Token] = []

    def word(self, text: str) -> tuple[str, str]:
        return text if text in self.keywords else "name", text

    def number(self, text: str) -> tuple[str, str]:
        if not fits(int(text), self.bits):
            raise Failure("lexical", f"{text} is too large")
        return "number", text

    def token(self, text: str, start: int) -> tuple[str, str]:
        """Returns the kind and the text of the token that starts there."""
        if text[start] in LETTERS:
            return self.word(span(text, start, self.word_characters))
        if text[start] in DIGITS:
            return self.number(span(text, start, DIGITS))
        for sign in (text[start:start + 2], text[start]):
            if sign in self.signs:
                return sign, sign
        raise Failure("lexical", f"stray character {text[start]!r}")

    def scan_line(self, text: str, line: int) -> None:
        start = len(span(text, 0, BLANKS))
        while start < len(text) and not (self.comment and text.startswith(self.comment, start)):
            try:
                kind, spelling = self.token(text, start)
            except Failure as failure:
                failure.line = line
                raise
            self.tokens.append(Token(kind, spelling, line))
            start += len(spelling)
            start += len(span(text, start, BLANKS))

    def scan(self, text: str) -> list[Token]:
        for line, content in enumerate(text.split("\n"), 1):
            self.scan_line(content, line)
        return self.tokens


class Node:
    def __init__(self, kind: str, *children: Node, text: str = "") -> None:
        self.kind, self.children, self.text = kind, children, text

    def __getitem__(self, index: int) -> Node:
        return self.children[index]


class Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = [*tokens, Token("end of file", "", tokens[-1].line if tokens else 1)]
        self.position = 0

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[min(self.position + ahead, len(self.tokens) - 1)]

    def at(self, *kinds: str) -> bool:
        return self.peek().kind in kinds

    def take(self) -> Token:
        self.position += 1
        return self.peek(-1)

    def accept(self, *kinds: str) -> bool:
        return self.at(*kinds) and bool(self.take())

    def refuse(self, expected: str = "") -> Failure:
        found = self.peek()
        return Failure("syntax", f"unexpected {found.kind} on line {found.line}", found.line)

    def expect(self, kind: str) -> str:
        if not self.at(kind):
            raise self.refuse(kind)
        return self.take().text

    def before(self, closer: str, node: Node) -> Node:
        self.expect(closer)
        return node

    def leaf(self) -> Node:
        token = self.take()
        return Node(token.kind, text=token.text)

    def chain(self, operand: Callable[[], Node], *signs: str, to_right: bool = False) -> Node:
        left = operand()
        while self.at(*signs):
            sign = self.take().kind
            right = self.chain(operand, *signs, to_right=True) if to_right else operand()
            left = Node(sign, left, right)
        return left
