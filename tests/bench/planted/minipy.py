"""Mini-Python."""
from common import (Failure, Lexer, Node, Options, Parser, Token, boolean, calculate, compare,
                    divide, error_line, fault, integer, planted, span, tolerate, wrap)

__all__ = ["error_line", "run"]
ORDERINGS = ("<", "<=", ">", ">=")


class MinipyLexer(Lexer):
    keywords = "list append break continue print if elif else while or and not True False".split()

    def __init__(self) -> None:
        super().__init__()
        self.levels = [0]
        self.signs = [*ORDERINGS, *"= == != + - * // ( ) [ ] . :".split()]
        if not Options.other_choices:
            self.signs += [";", "/"]
            self.comment = "#"

    def number(self, text: str) -> tuple[str, str]:
        if text[0] == "0" and text != "0":
            raise Failure("lexical", f"{text} starts with a zero")
        return super().number(text)

    def indent(self, width: int, line: int) -> None:
        if width > self.levels[-1]:
            self.levels.append(width)
            self.tokens.append(Token("indent", "", line))
        while width < self.levels[-1]:
            self.levels.pop()
            self.tokens.append(Token("dedent", "", line))
            if planted("one-dedent-a-line"):
                return
        if width != self.levels[-1] and not planted("dedent-to-no-level"):
            raise Failure("lexical", f"the indentation of line {line} matches no level")

    def scan(self, text: str) -> list[Token]:
        lines = text.split("\n")
        for line, content in enumerate(lines, 1):
            margin = span(content, 0, " \t")
            code = (content.partition("#")[0] if self.comment else content).strip()
            if code or margin and planted("blank-line-indents"):
                self.indent(len(margin.replace("\t", " " * (8 if Options.other_choices else 4))),
                            line)
            if code:
                self.scan_line(content, line)
                if line < len(lines) or not planted("last-newline"):
                    self.tokens.append(Token("newline", "", line))
        return self.tokens + [Token("dedent", "", len(lines)) for _ in self.levels[1:]]


class MinipyParser(Parser):
    def statements(self, closer: str) -> Node:
        statements = []
        while not self.accept(closer):
            statements.append(self.statement())
        return Node("block", *statements)

    def block(self) -> Node:
        for kind in (":", "newline", "indent"):
            self.expect(kind)
        return self.statements("dedent")

    def statement(self) -> Node:
        if self.accept("while"):
            return Node("while", self.expression(), self.block())
        if self.accept("if"):
            condition = self.group() if planted("if-needs-parentheses") else self.expression()
            parts = [condition, self.block()]
            while self.accept("elif"):
                parts += [self.expression(), self.block()]
            if self.accept("else"):
                parts += [Node("True"), self.block()]
            return Node("if", *parts)
        simple = self.simple()
        self.accept(";")
        return self.before("newline", simple)

    def simple(self) -> Node:
        if self.at("break", "continue"):
            return self.leaf()
        if self.accept("print"):
            return Node("print", self.group())
        place = self.location()
        if place.kind == "name" and self.accept("."):
            self.expect("append")
            return Node("append", self.group(), text=place.text)
        self.expect("=")
        if place.kind == "name" and self.accept("list"):
            self.expect("(")
            return self.before(")", Node("list", text=place.text))
        return Node("=", place, self.expression())

    def location(self) -> Node:
        name = self.expect("name")
        if self.accept("["):
            return self.before("]", Node("item", self.expression(), text=name))
        return Node("name", text=name)

    def group(self) -> Node:
        self.expect("(")
        return self.before(")", self.expression())

    def expression(self) -> Node:
        if planted("and-or-one-level"):
            return self.chain(self.equality, "and", "or")
        return self.chain(lambda: self.chain(self.equality, "and"), "or")

    def equality(self) -> Node:
        return self.chain(self.relation, "==", "!=")

    def relation(self) -> Node:
        left = self.sum()
        return Node(self.take().kind, left, self.sum()) if self.at(*ORDERINGS) else left

    def sum(self) -> Node:
        return self.chain(self.term, "+", "-")

    def term(self) -> Node:
        return self.chain(self.unary, "*", "//", "/", to_right=planted("term-groups-right"))

    def unary(self) -> Node:
        if self.accept("not"):
            return Node("not", self.equality() if planted("loose-not") else self.unary())
        if self.accept("-"):
            return Node("negate", self.unary())
        if self.at("number", "True", "False"):
            return self.leaf()
        return self.group() if self.at("(") else self.location()


def number(value: int) -> int:
    return int(value) if Options.other_choices else integer(value)


def truth(value: int) -> bool:
    return bool(value) if Options.other_choices else boolean(value)


class Machine:
    def __init__(self) -> None:
        self.variables: dict[str, int | list[int]] = {}
        self.loops = 0

    def items(self, name: str) -> list[int]:
        items = self.variables.get(name)
        if not isinstance(items, list):
            raise fault(f"{name} is not a list")
        return items

    def index(self, item: Node) -> int:
        index, length = number(self.evaluate(item[0])), len(self.items(item.text))
        if not (-length if planted("negative-index") else 0) <= index < length:
            raise fault(f"index {index} is outside the list")
        return index

    def evaluate(self, node: Node) -> int:
        match node.kind:
            case "number":
                return int(node.text)
            case "True" | "False":
                return node.kind == "True"
            case "name":
                value = self.variables.get(node.text)
                if not isinstance(value, int):
                    raise fault(f"{node.text} has no simple value")
                return value
            case "item":
                return self.items(node.text)[self.index(node)]
            case "not":
                return not truth(self.evaluate(node[0]))
            case "negate":
                return wrap(-number(self.evaluate(node[0])), 64)
            case "and":
                return truth(self.evaluate(node[0])) and truth(self.evaluate(node[1]))
            case "or" if planted("eager-or"):
                return truth(self.evaluate(node[0])) | truth(self.evaluate(node[1]))
            case "or":
                return truth(self.evaluate(node[0])) or truth(self.evaluate(node[1]))
        return self.operate(node.kind, self.evaluate(node[0]), self.evaluate(node[1]))

    def operate(self, sign: str, left: int, right: int) -> int:
        if sign in ("==", "!="):
            if type(left) is not type(right) and not Options.other_choices:
                raise fault("the two sides have different types")
            return (left == right) == (sign == "==")
        left, right = number(left), number(right)
        if sign in ORDERINGS:
            return compare(sign, left, right)
        if sign in ("//", "/"):
            return wrap(divide(left, right, rounds_down=not Options.other_choices), 64)
        return wrap(calculate(sign, left, right), 64)

    def loop(self, node: Node) -> str:
        jump = ""
        self.loops += 1
        while jump != "break" and truth(self.evaluate(node[0])):
            jump = self.execute(node[1])
        self.loops -= 1
        is_left_over = planted(f"{jump}-left-over") and self.loops > 0
        return jump if is_left_over else ""

    def execute(self, node: Node) -> str:
        """Returns "break" or "continue" while one is on its way to its loop."""
        match node.kind:
            case "block":
                for statement in node.children:
                    if jump := self.execute(statement):
                        return jump
            case "while":
                return self.loop(node)
            case "if":
                for index in range(0, len(node.children), 2):
                    if truth(self.evaluate(node[index])):
                        jump = self.execute(node[index + 1])
                        if index == 0 or not planted("elif-falls-through"):
                            return jump
            case "break" | "continue":
                if not self.loops and Options.other_choices:
                    raise fault(f"{node.kind} outside a loop")
                return node.kind if self.loops else ""
            case "print":
                print(self.evaluate(node[0]))
            case "list":
                was_list = isinstance(self.variables.get(node.text), list)
                if not (was_list and planted("list-not-emptied")):
                    self.variables[node.text] = []
            case "append":
                value = self.evaluate(node[0])
                self.items(node.text).append(integer(value) if planted("append-boolean") else value)
            case "=" if node[0].kind == "item":
                self.items(node[0].text)[self.index(node[0])] = self.evaluate(node[1])
            case "=":
                self.variables[node[0].text] = self.evaluate(node[1])
        return ""


def run(text: str) -> None:
    Machine().execute(MinipyParser(MinipyLexer().scan(tolerate(text))).statements("end of file"))
