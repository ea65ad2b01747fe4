"""LISP-like."""
from common import (BLANKS, DIGITS, LETTERS, Failure, Input, Lexer, Node, Options, Parser,
                    calculate, compare, divide, fault, fits, planted, span, tolerate, wrap)

SIGNS = {"ADD": "+", "SUB": "-", "MUL": "*", "DIV": "/", "LT": "<", "GT": ">", "EQ": "="}
STAGES = {"lexical": "tokenizer", "syntax": "parser", "runtime": "evaluator"}


def is_number(word: str) -> bool:
    digits = word.removeprefix("-")
    if not digits or digits.strip(DIGITS):
        return False
    if planted("double-zero") and int(digits) == 0:
        return True
    return (digits == "0" or digits[0] != "0") and fits(int(word), 64)


class LispLexer(Lexer):
    keywords = [*SIGNS, *"BLOCK SET PRINT INPUT IF WHILE AND OR NOT TRUE FALSE".split()]
    signs = ["(", ")"]

    def token(self, text: str, start: int) -> tuple[str, str]:
        word = span(text, start, LETTERS + DIGITS + "-")
        if not word:
            return super().token(text, start)
        if is_number(word):
            return "number", word
        if planted("keyword-prefix"):
            word = next((keyword for keyword in self.keywords if word.startswith(keyword)), word)
        if not word.strip(DIGITS + "-"):
            raise Failure("lexical", f"{word} is not a number")
        rest = word.strip(LETTERS + DIGITS if planted("digit-in-name") else LETTERS)
        return self.word(word) if word[0] in LETTERS and not rest else ("mixed word", word)


class LispParser(Parser):
    def program(self) -> Node:
        block = self.block()
        return block if planted("text-after-program") else self.before("end of file", block)

    def block(self) -> Node:
        if self.peek(1).kind != "BLOCK":
            return self.statement()
        self.expect("(")
        self.take()
        item = self.block if planted("block-in-block") else self.statement
        statements = [item()]
        while not self.accept(")"):
            statements.append(item())
        return Node("BLOCK", *statements)

    def form(self, shapes: dict[str, str]) -> Node:
        """A shape has a letter for each operand: variable, number, condition or block."""
        self.expect("(")
        if not self.at(*shapes):
            raise self.refuse()
        kind = self.take().kind
        if planted("or-of-constants") and kind == "OR" and not self.at("("):
            raise self.refuse()
        rules = {"v": self.variable, "n": self.number, "c": self.condition, "b": self.block}
        return self.before(")", Node(kind, *[rules[letter]() for letter in shapes[kind]]))

    def statement(self) -> Node:
        return self.form({"SET": "vn", "PRINT": "n", "INPUT": "v", "IF": "cbb", "WHILE": "cb"})

    def variable(self) -> Node:
        return Node("name", text=self.expect("name"))

    def number(self) -> Node:
        if self.at("number", "name"):
            return self.leaf()
        return self.form({"ADD": "nn", "SUB": "nn", "MUL": "nn", "DIV": "nn"})

    def condition(self) -> Node:
        if self.at("TRUE", "FALSE"):
            return self.leaf()
        return self.form({"LT": "nn", "GT": "nn", "EQ": "nn", "AND": "cc", "OR": "cc", "NOT": "c"})


class Machine:
    def __init__(self) -> None:
        self.variables: dict[str, int] = {}
        self.words: list[str] = []
        self.left = 0
        self.loop = Node("WHILE")

    def read(self) -> int:
        if Options.other_choices:
            print("Enter a number: ", end="")
            self.words = [Input.read_line().strip(BLANKS)]
        while not self.words:
            self.words = Input.read_line().split()
        word = self.words.pop(0)
        if planted("input-with-tail"):
            word = span(word, 0, DIGITS + "-")
        if not is_number(word):
            raise fault(f"{word} is not a number")
        return int(word)

    def number(self, node: Node) -> int:
        if node.kind == "number":
            return int(node.text)
        if node.kind == "name":
            if node.text not in self.variables:
                raise fault(f"{node.text} has no value")
            return self.variables[node.text]
        left = self.left = self.number(node[0])
        right = self.number(node[1])
        if planted("left-operand-in-a-field"):
            left = self.left
        if node.kind == "DIV":
            return wrap(divide(left, right, rounds_down=Options.other_choices), 64)
        bits = 32 if planted("narrow-product") and node.kind == "MUL" else 64
        return wrap(calculate(SIGNS[node.kind], left, right), bits)

    def holds(self, node: Node) -> bool:
        match node.kind:
            case "TRUE" | "FALSE":
                return node.kind == "TRUE"
            case "NOT":
                return not self.holds(node[0])
            case "AND":
                return self.holds(node[0]) and (self.holds(node[1]) or planted("and-is-its-left"))
            case "OR" if planted("eager-or"):
                return self.holds(node[0]) | self.holds(node[1])
            case "OR":
                return self.holds(node[0]) or self.holds(node[1])
        sign = ">=" if planted("greater-or-equal") and node.kind == "GT" else SIGNS[node.kind]
        return compare(sign, self.number(node[0]), self.number(node[1]))

    def execute(self, node: Node) -> None:
        match node.kind:
            case "BLOCK":
                for statement in node.children:
                    self.execute(statement)
            case "SET":
                if planted("set-creates-first"):
                    self.variables.setdefault(node[0].text, 0)
                self.variables[node[0].text] = self.number(node[1])
            case "INPUT":
                self.variables[node[0].text] = self.read()
            case "PRINT":
                print(self.number(node[0]))
            case "IF":
                self.execute(node[1] if self.holds(node[0]) else node[2])
            case "WHILE":
                self.loop = node
                while self.holds((self.loop if planted("loop-in-a-field") else node)[0]):
                    self.execute(node[1])


def run(text: str) -> None:
    Machine().execute(LispParser(LispLexer().scan(tolerate(text))).program())


def error_line(failure: Failure) -> str:
    space = "" if Options.other_choices else " "
    return f"(ERROR in {STAGES[failure.phase]}: {failure.message}{space})"
