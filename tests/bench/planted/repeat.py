"""Repeat."""
from common import (Lexer, Node, Options, Parser, boolean, calculate, compare, error_line, fault,
                    integer, planted, tolerate, wrap)

__all__ = ["error_line", "run"]
ABSTRACT_SIGNS = {ord("×"): "*", ord("∧"): " and ", ord("∨"): " or ", ord("¬"): " not ",
                  ord("≤"): "<="}


class RepeatLexer(Lexer):
    keywords = """int array proc val ref skip break if then else repeat forever not and or true
                  false""".split()
    signs = [":=", "<=", *"=+-*;()[]{}"]

    def word(self, text: str) -> tuple[str, str]:
        return super().word("not" if planted("not-prefix") and text.startswith("not") else text)


class RepeatParser(Parser):
    def program(self) -> Node:
        declarations = self.declarations()
        while self.accept("proc"):
            name = self.expect("name")
            self.expect("(")
            if not self.at("val", "ref"):
                raise self.refuse()
            parameter = self.before(")", Node(self.take().kind, text=self.expect("name")))
            declarations.append(Node("proc", parameter, self.block(), text=name))
            self.accept(";")
        return self.before("end of file", Node("block", *declarations, self.commands()))

    def at_var(self) -> bool:
        is_var = self.peek().text == "var" and self.peek(1).kind == "name"
        return is_var and not Options.other_choices

    def declarations(self) -> list[Node]:
        found = []
        while self.at("int", "array") or self.at_var():
            is_array, name = self.take().kind == "array", self.expect("name")
            if is_array:
                self.expect("[")
                size = self.before("]", Node("number", text=self.expect("number")))
            found.append(Node("array", size, text=name) if is_array else Node("int", text=name))
            self.expect(";")
        return found

    def block(self) -> Node:
        self.expect("{")
        return self.before("}", Node("block", *self.declarations(), self.commands()))

    def commands(self) -> Node:
        commands = [self.command()]
        while self.accept(";"):
            if self.at("else", "forever", "}", ")", "end of file") and not Options.other_choices:
                break
            commands.append(self.command())
        return Node("sequence", *commands)

    def command(self) -> Node:
        if self.at("skip", "break"):
            return self.leaf()
        if self.accept("if"):
            return Node("if", self.before("then", self.expression()),
                        self.before("else", self.commands()), self.command())
        if self.accept("repeat"):
            return self.before("forever", Node("repeat", self.commands()))
        if self.accept("("):
            return self.before(")", self.commands())
        if self.at("{"):
            return self.block()
        place = self.place()
        if place.kind == "name" and self.accept("("):
            return self.before(")", Node("call", self.expression(), text=place.text))
        self.expect(":=")
        return Node(":=", place, self.expression())

    def place(self) -> Node:
        name = self.expect("name")
        if self.accept("["):
            return self.before("]", Node("cell", self.expression(), text=name))
        return Node("name", text=name)

    def expression(self) -> Node:
        return self.chain(lambda: self.chain(self.relation, "and"), "or")

    def relation(self) -> Node:
        return self.chain(self.sum, "=", "<=")

    def sum(self) -> Node:
        return self.chain(lambda: self.chain(self.atom, "*"), "+", "-",
                          to_right=planted("sum-groups-right"))

    def atom(self) -> Node:
        if self.accept("not"):
            return Node("not", self.relation())
        if self.accept("("):
            return self.before(")", self.expression())
        return self.leaf() if self.at("number", "true", "false") else self.place()


class Location:
    value: int | None = None

    def __str__(self) -> str:
        return "?" if self.value is None else str(self.value)


Meaning = Location | list[Location] | Node
Environment = dict[str, Meaning]


def look_up(name: str, environment: Environment) -> Meaning:
    if name not in environment:
        raise fault(f"{name} is not declared")
    return environment[name]


def locate(place: Node, environment: Environment) -> Location:
    meaning = look_up(place.text, environment)
    if place.kind == "name" and isinstance(meaning, Location):
        return meaning
    if place.kind == "name" or not isinstance(meaning, list):
        raise fault(f"{place.text} is the wrong kind of thing")
    index = integer(evaluate(place[0], environment))
    if index == len(meaning) and planted("index-at-length"):
        return Location()
    if not 0 <= index < len(meaning):
        raise fault(f"index {index} is outside the array")
    return meaning[index]


def evaluate(node: Node, environment: Environment) -> int:
    match node.kind:
        case "number":
            return int(node.text)
        case "true" | "false":
            return node.kind == "true"
        case "name" | "cell":
            value = locate(node, environment).value
            if value is None and not (node.kind == "cell" and planted("cells-start-at-zero")):
                raise fault(f"{node.text} is unassigned")
            return value or 0
        case "not":
            return not boolean(evaluate(node[0], environment))
    left = evaluate(node[0], environment)
    if node.kind in ("and", "or"):
        if boolean(left) == (node.kind == "or") and Options.other_choices:
            return left
        second = boolean(evaluate(node[1], environment))
        return left | second if node.kind == "or" else left & second
    left, right = integer(left), integer(evaluate(node[1], environment))
    if node.kind in ("=", "<="):
        return compare(node.kind, left, right)
    return wrap(calculate(node.kind, left, right), 64)


class Machine:
    def __init__(self) -> None:
        self.loops = 0
        self.globals: Environment = {}
        self.made: dict[Node, Location] = {}

    def declare(self, block: Node, environment: Environment) -> Environment:
        for node in block.children[:-1]:
            environment.pop(node.text, None)
            if node.kind == "int" and planted("one-location-a-declaration"):
                environment[node.text] = self.made.setdefault(node, Location())
            elif node.kind == "int":
                environment[node.text] = Location()
            elif node.kind == "array":
                if int(node[0].text) == 0 and Options.other_choices:
                    raise fault("an array cannot be empty")
                environment[node.text] = [Location() for _ in range(int(node[0].text))]
            else:
                environment[node.text] = node
        return environment

    def bind(self, mode: str, argument: Node, environment: Environment) -> Meaning:
        if mode == "ref" and argument.kind == "name":
            meaning = look_up(argument.text, environment)
            if not isinstance(meaning, Node):
                return meaning
        if mode == "ref" and argument.kind == "cell" and not Options.other_choices:
            return locate(argument, environment)
        if mode == "ref" and not planted("ref-takes-a-value"):
            raise fault("a ref argument must be a variable")
        location = Location()
        location.value = integer(evaluate(argument, environment))
        return location

    def call(self, node: Node, environment: Environment) -> bool:
        procedure = look_up(node.text, environment)
        if not isinstance(procedure, Node):
            raise fault(f"{node.text} is not a procedure")
        parameter = procedure[0]
        argument = bound = self.bind(parameter.kind, node[0], environment)
        if planted("ref-copies-back") and isinstance(argument, Location):
            bound = Location()
            bound.value = argument.value
        if planted("parameter-outlives-call"):
            environment[parameter.text] = bound
        outer = self.globals if planted("static-scope") else environment
        is_breaking = self.execute(procedure[1], {**outer, parameter.text: bound})
        if isinstance(argument, Location) and isinstance(bound, Location):
            argument.value = bound.value
        if is_breaking and Options.other_choices:
            raise fault("break cannot leave a procedure")
        return is_breaking

    def execute(self, node: Node, environment: Environment) -> bool:
        """Returns whether a `break` is on its way to its loop."""
        match node.kind:
            case "sequence":
                for command in node.children:
                    if self.execute(command, environment):
                        return True
            case "block":
                inner = self.declare(node, dict(environment))
                if self.execute(node[-1], inner):
                    environment.update(inner if planted("block-outlives-break") else {})
                    return True
            case "if":
                branch = node[1] if boolean(evaluate(node[0], environment)) else node[2]
                return self.execute(branch, environment)
            case "repeat":
                self.loops += 1
                while not self.execute(node[0], environment):
                    pass
                self.loops -= 1
                return planted("break-ends-all-loops") and self.loops > 0
            case "break":
                if not self.loops:
                    raise fault("no loop is running")
                return True
            case "call":
                return self.call(node, environment)
            case ":=":
                locate(node[0], environment).value = integer(evaluate(node[1], environment))
        return False


def run(text: str) -> None:
    text = tolerate(text if Options.other_choices else text.translate(ABSTRACT_SIGNS))
    program, machine = RepeatParser(RepeatLexer().scan(text)).program(), Machine()
    machine.execute(program[-1], machine.declare(program, machine.globals))
    for name, meaning in machine.globals.items():
        if isinstance(meaning, list):
            print(f"{name} = [{', '.join(map(str, meaning))}]")
        elif isinstance(meaning, Location):
            print(f"{name} = {meaning}")
