"""What all editions of LPO share. Each extends the parser, the checker and the machine."""
from common import (DIGITS, LETTERS, Failure, Lexer, Node, Options, Parser, calculate, fault,
                    planted, tolerate, wrap)

NAMES = {"=": "ASSIGN", "-": "MINUS", "+": "PLUS", "*": "TIMES", "!": "NOT", "&&": "AND",
         "==": "EQ", ";": "STMT_SEP", ",": "PAIR_OP", "(": "OPEN_PAR", ")": "CLOSE_PAR",
         "{": "OPEN_BLOCK", "}": "CLOSE_BLOCK", "true": "BOOL", "false": "BOOL",
         **{word: word.upper() for word in ("print", "var", "if", "else", "fst", "snd")}}
CLASSES = {"name": "IDENT", "number": "NUM", "end of file": "EOF"}


class LpoLexer(Lexer):
    bits = 32
    comment = "//"
    word_characters = LETTERS + DIGITS + "_"

    def __init__(self, names: dict[str, str]) -> None:
        super().__init__()
        self.keywords = self.signs = names

    def word(self, text: str) -> tuple[str, str]:
        return super().word("var" if planted("var-prefix") and text.startswith("var") else text)

    def number(self, text: str) -> tuple[str, str]:
        return super().number("0" if text[0] == "0" and not Options.other_choices else text)


class LpoParser(Parser):
    names = NAMES
    levels = [[","], ["&&"], ["=="], ["+"], ["*"]]
    prefixes = ["fst", "snd", "-", "!"]
    gap = ""

    def refuse(self, expected: str = "") -> Failure:
        names, token = {**self.names, **CLASSES}, self.peek()
        name, text = names[token.kind], f"('{token.text}')"
        message = (f"Expecting {names[expected]}, found {name}{text}" if expected else
                   f"Unexpected token {name}{' ' if Options.other_choices else self.gap}{text}")
        is_on_last_taken = Options.other_choices and self.position > 0
        return Failure("syntax", message, (self.peek(-1) if is_on_last_taken else token).line)

    def sequence(self) -> Node:
        statements = [self.statement()]
        while self.accept(";") and not (planted("semicolon-before-brace") and self.at("}")):
            statements.append(self.statement())
        return Node("sequence", *statements)

    def block(self) -> Node:
        self.expect("{")
        return self.before("}", Node("block", self.sequence()))

    def statement(self) -> Node:
        if self.at("print", "assert"):
            return Node(self.take().kind, self.expression())
        if self.accept("if"):
            parts = [self.group(), self.block()]
            return Node("if", *parts, *([self.block()] if self.accept("else") else []))
        if not self.at("var", "name"):
            raise self.refuse()
        kind, name = "var" if self.accept("var") else "assign", self.expect("name")
        self.expect("=")
        return Node(kind, self.expression(), text=name)

    def loop(self, link: str) -> Node:
        self.expect("(")
        self.expect("var")
        name = self.expect("name")
        self.expect(link)
        return Node("for", self.before(")", self.expression()), self.block(), text=name)

    def group(self) -> Node:
        self.expect("(")
        return self.before(")", self.expression())

    def expression(self, level: int = 0) -> Node:
        if level == len(self.levels):
            return self.unary()
        return self.chain(lambda: self.expression(level + 1), *self.levels[level],
                          to_right=level == 0 and planted("pairs-group-right"))

    def unary(self) -> Node:
        if self.at(*self.prefixes):
            return Node(self.take().kind, self.unary())
        return self.atom()

    def atom(self) -> Node:
        if self.at("("):
            return self.group()
        if not self.at("number", "name", "true", "false"):
            raise self.refuse()
        return self.leaf()


class Type:
    def __init__(self, kind: str, name: str, *parts: "Type", size: int = 0) -> None:
        self.kind, self.name, self.parts, self.size = kind, name, parts, size


INT, BOOL = Type("INT", "INT"), Type("BOOL", "BOOL")


def pair_type(first: Type, second: Type) -> Type:
    return Type("PAIR", f"({first.name}*{second.name})", first, second)


class Compound:
    """A pair or a collection. A boolean is its own text, since Python's `True` equals 1."""

    def __init__(self, kind: str, *items: "int | str | Compound") -> None:
        self.kind, self.items = kind, items

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Compound) and (self.kind, self.items) == (other.kind, other.items)

    def __hash__(self) -> int:
        return hash(self.items)


Value = int | str | Compound


def kind_of(value: Value) -> str:
    if isinstance(value, Compound):
        return value.kind
    return "integer" if isinstance(value, int) else "boolean"


def to_boolean(holds: bool) -> str:
    return "true" if holds else "false"


class Scopes:
    """The names in sight. The checker and the machine each keep a dictionary for every scope."""
    phase = "static"
    undeclared = "Undeclared variable {}"
    redeclared = "Variable {} already declared"

    def find(self, name: str, scopes: "list[dict[str, Type]] | list[dict[str, Value]]") -> int:
        for depth in reversed(range(len(scopes))):
            if name in scopes[depth]:
                return depth
        raise Failure(self.phase, self.undeclared.format(name))

    def refuse_repeat(self, name: str, scope: "dict[str, Type] | dict[str, Value]") -> None:
        if name in scope:
            raise Failure(self.phase, self.redeclared.format(name))


class Checker(Scopes):
    gap = " "

    def __init__(self) -> None:
        self.scopes: list[dict[str, Type]] = [{}]

    def mismatch(self, found: str, expected: str) -> Failure:
        gap = " " if " or " in expected or Options.other_choices else self.gap
        return Failure("static", f"Found{gap}{found}, expected {expected}")

    def require(self, node: Node, expected: Type) -> Type:
        found = self.type_of(node)
        if found.name != expected.name:
            raise self.mismatch(found.name, expected.name)
        return found

    def require_kind(self, node: Node, kind: str) -> Type:
        found = self.type_of(node)
        if found.kind != kind:
            raise self.mismatch(found.name, kind)
        return found

    def element_type(self, collection: Node) -> Type:
        raise NotImplementedError

    def type_of(self, node: Node) -> Type:
        match node.kind:
            case "number":
                return INT
            case "name":
                return self.scopes[self.find(node.text, self.scopes)][node.text]
            case ",":
                return pair_type(self.type_of(node[0]), self.type_of(node[1]))
            case "fst" | "snd":
                return self.require_kind(node[0], "PAIR").parts[node.kind == "snd"]
            case "==":
                self.require(node[1], self.type_of(node[0]))
                return BOOL
        result = INT if node.kind in "+*-" else BOOL
        for operand in node.children:
            self.require(operand, result)
        return result

    def check_in(self, scope: dict[str, Type], node: Node) -> None:
        self.scopes.append(scope)
        self.check(node)
        self.scopes.pop()

    def check(self, node: Node) -> None:
        match node.kind:
            case "sequence":
                for statement in node.children:
                    self.check(statement)
            case "block":
                self.check_in({}, node[0])
            case "print":
                self.type_of(node[0])
            case "var":
                declared = self.type_of(node[0])
                self.refuse_repeat(node.text, self.scopes[-1])
                self.scopes[-1][node.text] = declared
            case "assign":
                self.require(node[0], self.type_of(Node("name", text=node.text)))
            case "for" if planted("loop-shares-its-scope"):
                self.check_in({node.text: self.element_type(node[0])}, node[1][0])
            case "for":
                self.check_in({node.text: self.element_type(node[0])}, node[1])
            case "if" | "while" | "assert":
                self.require(node[0], BOOL)
                for block in node.children[1:2 if planted("else-unchecked") else 3]:
                    self.check(block)


class Machine(Scopes):
    phase = "runtime"

    def __init__(self) -> None:
        self.scopes: list[dict[str, Value]] = [{}]

    def mismatch(self, value: Value, kind: str) -> Failure:
        return fault(f"Expecting {'an' if kind == 'integer' else 'a'} {kind}")

    def integer(self, value: Value) -> int:
        if not isinstance(value, int):
            raise self.mismatch(value, "integer")
        return value

    def items(self, value: Value, kind: str) -> tuple[Value, ...]:
        if not isinstance(value, Compound) or value.kind != kind:
            raise self.mismatch(value, kind)
        return value.items

    def holds(self, node: Node) -> bool:
        value = self.evaluate(node)
        if not isinstance(value, str):
            raise self.mismatch(value, "boolean")
        return value == "true"

    def elements(self, collection: Value) -> tuple[Value, ...]:
        return self.items(collection, "vector")

    def show(self, value: Value) -> str:
        if isinstance(value, Compound):
            return f"({','.join(map(self.show, value.items))})"
        return str(value)

    def calculate(self, sign: str, left: Value, right: Value) -> int:
        return wrap(calculate(sign, self.integer(left), self.integer(right)), 32)

    def evaluate(self, node: Node) -> Value:
        match node.kind:
            case "number":
                return int(node.text)
            case "name":
                return self.scopes[self.find(node.text, self.scopes)][node.text]
            case ",":
                return Compound("pair", self.evaluate(node[0]), self.evaluate(node[1]))
            case "fst" | "snd":
                return self.items(self.evaluate(node[0]), "pair")[node.kind == "snd"]
            case "==":
                return to_boolean(self.evaluate(node[0]) == self.evaluate(node[1]))
            case "&&" if planted("eager-and"):
                return to_boolean(self.holds(node[0]) & self.holds(node[1]))
            case "&&":
                return to_boolean(self.holds(node[0]) and self.holds(node[1]))
            case "!":
                return to_boolean(not self.holds(node[0]))
            case "-":
                return self.calculate("-", 0, self.evaluate(node[0]))
            case "+" | "*":
                left = self.integer(self.evaluate(node[0]))
                return self.calculate(node.kind, left, self.evaluate(node[1]))
        return node.text

    def execute_in(self, scope: dict[str, Value], node: Node) -> None:
        self.scopes.append(scope)
        self.execute(node)
        self.scopes.pop()

    def execute(self, node: Node) -> None:
        match node.kind:
            case "sequence":
                for statement in node.children:
                    self.execute(statement)
            case "block":
                self.execute_in({}, node[0])
            case "print":
                print(self.show(self.evaluate(node[0])))
            case "assert" if not self.holds(node[0]):
                raise fault("the assertion failed")
            case "var":
                value = self.evaluate(node[0])
                self.refuse_repeat(node.text, self.scopes[-1])
                self.scopes[-1][node.text] = value
            case "assign":
                value, depth = self.evaluate(node[0]), self.find(node.text, self.scopes)
                if planted("assigns-outermost"):
                    depth = [node.text in scope for scope in self.scopes].index(True)
                self.scopes[depth][node.text] = value
            case "if" if self.holds(node[0]):
                self.execute(node[1])
            case "if" if len(node.children) == 3:
                self.execute(node[2])
            case "for":
                for element in self.elements(self.evaluate(node[0])):
                    if planted("loop-variable-overwrites") and node.text in self.scopes[-1]:
                        self.scopes[-1][node.text] = element
                    self.execute_in({node.text: element}, node[1])


def run_edition(text: str, parser_class: type[LpoParser], checker: Checker,
                machine: Machine) -> None:
    parser = parser_class(LpoLexer(parser_class.names).scan(tolerate(text)))
    program = parser.before("end of file", parser.sequence())
    if Options.checks_types:
        checker.check(program)
    machine.execute(program)


def error_line(failure: Failure) -> str:
    if failure.phase in ("lexical", "syntax"):
        return f"Syntax error: on line {failure.line}: {failure.message}"
    return f"{'Static' if failure.phase == 'static' else 'Dynamic'} error: {failure.message}"
