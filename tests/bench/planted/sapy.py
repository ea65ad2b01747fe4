"""Sapy. A jump may land anywhere, so the statements are laid out in one list."""
from common import (DIGITS, LETTERS, Failure, Input, Lexer, Node, Options, Parser, Token, boolean,
                    calculate, compare, divide, error_line, fault, fits, integer, planted, span,
                    tolerate, wrap)

__all__ = ["error_line", "run"]
RELATIONS = ("=", "<>", "<", "<=", ">", ">=")
CLOSERS = ("ELSE", "ENDIF", "NEXT", "end of file")
Value = int | str


class SapyLexer(Lexer):
    bits = 32
    word_characters = LETTERS + DIGITS + "_"
    keywords = """AND OR NOT REM IF THEN ELSE ENDIF FOR TO STEP DO NEXT WHILE END GOTO GOSUB RETURN
                  PRINT INPUT DIM INT ABS TRUE FALSE""".split()
    signs = [*RELATIONS, *"+-*/%():"]

    def word(self, text: str) -> tuple[str, str]:
        is_tolerated = not Options.other_choices or text in ("true", "false")
        return super().word(text.upper() if is_tolerated else text)

    def follows_operand(self) -> bool:
        last = self.tokens[-1].kind if self.tokens else ""
        if last == ")":
            return not planted("minus-after-parenthesis")
        return last in ("number", "string", "TRUE", "FALSE", "variable")

    def token(self, text: str, start: int) -> tuple[str, str]:
        first = text[start]
        if first == '"' or first == "“" and not Options.other_choices:
            end = text.find('"' if first == '"' else "”", start + 1)
            if end < 0:
                raise Failure("lexical", "the string is not closed")
            return "string", text[start:end + 1]
        if first == "$" and (name := span(text, start + 1, self.word_characters)):
            return "variable", "$" + (name.lower() if planted("names-ignore-case") else name)
        if first == "-" and (digits := span(text, start + 1, DIGITS)):
            if not self.follows_operand():
                return self.number("-" + digits)
        kind, spelling = super().token(text, start)
        if kind == "REM":
            rest = text[start:]
            return kind, rest.partition(":")[0] if planted("remark-ends-at-colon") else rest
        return kind, spelling

    def scan_line(self, text: str, line: int) -> None:
        pieces = text.split('"')
        pieces[::2] = map(tolerate, pieces[::2])
        super().scan_line('"'.join(pieces), line)
        self.tokens.append(Token("newline", "", line))


class SapyParser(Parser):
    def __init__(self, tokens: list[Token]) -> None:
        super().__init__(tokens)
        self.code: list[Node] = []
        self.targets: dict[int, int] = {}
        # The constructs that are open, and those around each label and jump, by where they start.
        self.open: list[int] = []
        self.labels: list[tuple[int, int, list[int]]] = []
        self.jumps: list[tuple[int, list[int]]] = []

    def emit(self, node: Node) -> int:
        self.code.append(node)
        return len(self.code) - 1

    def label(self) -> None:
        if self.at("number") and (self.position == 0 or self.peek(-1).kind == "newline"):
            self.labels.append((int(self.take().text), len(self.code), self.open[:]))

    def body(self) -> None:
        while True:
            self.label()
            if self.at(*CLOSERS):
                return
            if not self.accept(":", "newline"):
                self.statement()
                if not self.at(":", "newline", *CLOSERS):
                    raise self.refuse()

    def opened_body(self, head: Node, opener: str) -> int:
        start = self.emit(head)
        self.open.append(start)
        while self.accept("newline"):
            self.label()
        self.expect(opener)
        self.body()
        return start

    def conditional(self) -> None:
        pending = self.opened_body(Node("IF", self.expression()), "THEN")
        if self.accept("ELSE"):
            skip = self.emit(Node("jump"))
            self.targets[pending], pending = skip + 1, skip
            self.body()
        self.targets[pending] = len(self.code)
        self.open.pop()
        if Options.other_choices or not self.at("NEXT"):
            self.expect("ENDIF")

    def loop(self, head: Node) -> None:
        start = self.opened_body(head, "DO")
        self.expect("NEXT")
        self.open.pop()
        self.targets[self.emit(Node("NEXT" if head.kind == "FOR" else "jump"))] = start
        self.targets[start] = len(self.code)

    def statement(self) -> None:
        if self.accept("IF"):
            self.conditional()
        elif self.accept("WHILE"):
            self.loop(Node("WHILE", self.expression()))
        elif self.accept("FOR"):
            name = self.expect("variable")
            self.expect("=")
            bounds = [self.before("TO", self.expression()), self.expression()]
            step = [self.expression()] if self.accept("STEP") else []
            self.loop(Node("FOR", *bounds, *step, text=name))
        else:
            self.emit(self.simple())

    def simple(self) -> Node:
        if self.at("REM", "END", "RETURN"):
            return self.leaf()
        if self.at("GOTO", "GOSUB"):
            jump = Node(self.take().kind, text=self.expect("number"))
            self.jumps.append((int(jump.text), self.open[:]))
            return jump
        if self.accept("PRINT"):
            is_bare = Options.other_choices and self.at(":", "newline")
            return Node("PRINT", Node("string", text='""') if is_bare else self.expression())
        if self.accept("INPUT"):
            return Node("assign", self.place(), Node("INPUT"))
        if self.accept("DIM"):
            name = self.expect("variable")
            return Node("DIM", self.group(), text=name)
        return Node("assign", self.before("=", self.place()), self.expression())

    def group(self) -> Node:
        self.expect("(")
        return self.before(")", self.expression())

    def place(self) -> Node:
        name = self.expect("variable")
        return Node("cell", self.group(), text=name) if self.at("(") else Node("name", text=name)

    def expression(self) -> Node:
        return self.chain(lambda: self.chain(self.negation, "AND"), "OR")

    def negation(self) -> Node:
        if self.accept("NOT"):
            return Node("NOT", self.expression() if planted("loose-not") else self.negation())
        left = self.sum()
        return Node(self.take().kind, left, self.sum()) if self.at(*RELATIONS) else left

    def sum(self) -> Node:
        if planted("loose-remainder"):
            return self.chain(lambda: self.chain(self.unary, "*", "/"), "+", "-", "%")
        return self.chain(lambda: self.chain(self.unary, "*", "/", "%"), "+", "-")

    def unary(self) -> Node:
        if self.accept("-"):
            return Node("-", Node("number", text="0"), self.unary())
        if self.at("INT", "ABS"):
            return Node(self.take().kind, self.unary())
        if self.at("number", "string", "TRUE", "FALSE"):
            return self.leaf()
        return self.group() if self.at("(") else self.place()

    def resolve_labels(self) -> dict[int, int]:
        around = {label: constructs for label, _, constructs in self.labels}
        if len(around) < len(self.labels) and not planted("repeated-label"):
            raise Failure("static", "a label is repeated")
        for label, constructs in self.jumps:
            entered = [self.code[start].kind for start in around.get(label, [])
                       if start not in constructs]
            if "FOR" in entered or Options.other_choices and (entered or label not in around):
                raise Failure("static", f"cannot jump to {label}")
        return {label: address for label, address, _ in self.labels}


def to_integer(value: Value) -> int:
    if isinstance(value, str):
        text = value.strip(" \t")
        digits = text[1:] if text.startswith(("+", "-")) else text
        if not digits or digits.strip(DIGITS) or not fits(int(text), 32):
            raise fault(f"{value} is not a number")
    return int(value)


def operate(sign: str, left: Value, right: Value) -> Value:
    if sign in ("=", "<>"):
        if type(left) is not type(right) and not Options.other_choices:
            raise fault("the two sides have different types")
        return (type(left) is type(right) and left == right) == (sign == "=")
    if sign == "+" and isinstance(left, str) and isinstance(right, str) and Options.other_choices:
        return left + right
    left, right = integer(left), integer(right)
    if sign in RELATIONS:
        return compare(sign, left, right)
    if sign in "/%":
        quotient = divide(left, right, rounds_down=False)
        return wrap(quotient if sign == "/" else left - quotient * right, 32)
    return wrap(calculate(sign, left, right), 32)


def is_past(value: int, limit: int, step: int) -> bool:
    return value > limit if step > 0 else value < limit


class Machine:
    def __init__(self, parser: SapyParser) -> None:
        self.code, self.targets, self.labels = parser.code, parser.targets, parser.resolve_labels()
        self.variables: dict[str, Value | list[Value]] = {}
        self.loops: dict[int, tuple[int, int]] = {}
        self.returns: list[int] = []

    def cell(self, node: Node) -> tuple[list[Value], int]:
        cells, index = self.variables.get(node.text), integer(self.evaluate(node[0]))
        if not isinstance(cells, list):
            raise fault(f"{node.text} is not an array")
        if not (0 if planted("index-zero") else 1) <= index < len(cells):
            raise fault(f"index {index} is outside the array")
        return cells, index

    def evaluate(self, node: Node) -> Value:
        match node.kind:
            case "number":
                return int(node.text)
            case "string":
                return node.text[1:-1]
            case "TRUE" | "FALSE":
                return node.kind == "TRUE"
            case "INPUT":
                print("? " if Options.other_choices else "", end="")
                return Input.read_line()
            case "name":
                value = self.variables.get(node.text)
                if value is None or isinstance(value, list):
                    raise fault(f"{node.text} has no simple value")
                return value
            case "cell":
                cells, index = self.cell(node)
                return cells[index]
            case "INT":
                return to_integer(self.evaluate(node[0]))
            case "ABS":
                return wrap(abs(integer(self.evaluate(node[0]))), 32)
            case "NOT":
                return not boolean(self.evaluate(node[0]))
            case "AND" | "OR":
                left = boolean(self.evaluate(node[0]))
                if left == (node.kind == "OR") and not Options.other_choices:
                    return left
                right = boolean(self.evaluate(node[1]))
                return left | right if node.kind == "OR" else left & right
        return operate(node.kind, self.evaluate(node[0]), self.evaluate(node[1]))

    def enter_loop(self, address: int) -> bool:
        head = self.code[address]
        first, limit, *given = [integer(self.evaluate(bound)) for bound in head.children]
        step = given[0] if given else -1 if first > limit else 1
        if step == 0:
            raise fault("the step is 0")
        self.loops[0 if planted("one-limit-for-all-loops") else address] = limit, step
        self.variables[head.text] = first
        return not is_past(first, limit, step) or planted("for-runs-once")

    def repeat_loop(self, address: int) -> bool:
        head = self.code[address]
        limit, step = self.loops[0 if planted("one-limit-for-all-loops") else address]
        if planted("limit-read-again"):
            limit = integer(self.evaluate(head[1]))
        value = integer(self.variables[head.text])
        if is_past(value, limit, step):
            return False
        self.variables[head.text] = wrap(value + step, 32)
        return not is_past(value + step, limit, step)

    def execute(self, address: int) -> int:
        """Returns the address of the statement that comes next."""
        node = self.code[address]
        match node.kind:
            case "assign" if node[0].kind == "cell":
                cells, index = self.cell(node[0])
                cells[index] = self.evaluate(node[1])
            case "assign":
                self.variables[node[0].text] = self.evaluate(node[1])
            case "PRINT":
                value = self.evaluate(node[0])
                print(str(value).lower() if isinstance(value, bool) else value)
            case "DIM":
                size = integer(self.evaluate(node[0]))
                if size < 0:
                    raise fault("the size is negative")
                self.variables[node.text] = list[Value]([0]) * (size + 1)
            case "IF" | "WHILE" if not boolean(self.evaluate(node[0])):
                return self.targets[address]
            case "FOR" if not self.enter_loop(address):
                return self.targets[address]
            case "NEXT" if self.repeat_loop(self.targets[address]):
                return self.targets[address] + 1
            case "jump":
                return self.targets[address]
            case "GOTO" | "GOSUB":
                if int(node.text) not in self.labels:
                    raise fault(f"there is no label {node.text}")
                if node.kind == "GOSUB":
                    kept = [] if planted("one-return-address") else self.returns
                    self.returns = [*kept, address + 1]
                return self.labels[int(node.text)]
            case "RETURN":
                if not self.returns:
                    raise fault("RETURN without GOSUB")
                return self.returns.pop()
            case "END":
                is_return = planted("end-returns") and self.returns
                return self.returns.pop() if is_return else len(self.code)
        return address + 1


def run(text: str) -> None:
    parser = SapyParser(SapyLexer().scan(text))
    parser.body()
    parser.expect("end of file")
    machine, address = Machine(parser), 0
    while address < len(parser.code):
        address = machine.execute(address)
