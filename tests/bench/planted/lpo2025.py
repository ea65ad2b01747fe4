"""LPO 2024-25: sets, each kept as its elements in one fixed order."""
from common import Node, Options, planted
from lpo_core import (BOOL, INT, NAMES, Checker, Compound, LpoParser, Machine, Scopes, Type, Value,
                      error_line, kind_of, run_edition, to_boolean)

__all__ = ["error_line", "run"]


class SetParser(LpoParser):
    names = {**NAMES, "++": "UNION", "\\": "DIFF", "#": "SIZE", "|": "EXP_SEP", "assert": "ASSERT",
             "while": "WHILE", "for": "FOR", "in": "IN"}
    levels = [[","], ["&&"], ["=="], ["in"], ["++", "\\"], ["+"], ["*"]]
    prefixes = [*LpoParser.prefixes, "#"]
    gap = " "
    if planted("difference-before-union"):
        levels[4:5] = [["++"], ["\\"]]
    if planted("in-and-equals-one-level"):
        levels[2:4] = [["==", "in"]]

    def statement(self) -> Node:
        if self.accept("while"):
            return Node("while", self.group(), self.block())
        return super().statement()

    def atom(self) -> Node:
        if not self.accept("{"):
            return super().atom()
        if not self.accept("for"):
            return self.before("}", Node("set", self.expression()))
        name = self.expect("name")
        self.expect("in")
        source = self.before("|", self.expression())
        return self.before("}", Node("image", source, self.expression(), text=name))


class JavaWording(Scopes):
    undeclared = "projectLabo.environments.EnvironmentException: Undeclared Variable({})"
    redeclared = "projectLabo.environments.EnvironmentException: Variable({}) already declared"


def set_type(element: Type) -> Type:
    return Type("SET", f"{element.name} set", element)


class SetChecker(JavaWording, Checker):
    gap = "  "

    def require_set(self, node: Node, expected: Type) -> Type:
        if Options.other_choices:
            self.require_kind(node, "SET")
        return self.require(node, expected)

    def type_of(self, node: Node) -> Type:
        match node.kind:
            case "set":
                return set_type(self.type_of(node[0]))
            case "#":
                self.require_kind(node[0], "SET")
                return INT
            case "++" | "\\":
                return self.require_set(node[1], self.require_kind(node[0], "SET"))
            case "in":
                expected = set_type(self.type_of(node[0]))
                if planted("member-type-unchecked"):
                    expected = self.require_kind(node[1], "SET")
                self.require_set(node[1], expected)
                return BOOL
            case "image":
                self.scopes.append({node.text: self.require_kind(node[0], "SET").parts[0]})
                element = self.type_of(node[1])
                if not planted("image-scope-left-open"):
                    self.scopes.pop()
                return set_type(element)
        return super().type_of(node)


def spell(value: Value) -> str:
    if isinstance(value, Compound):
        return f"{value.kind}({','.join(map(spell, value.items))})"
    return str(value)


def make_set(*elements: Value) -> Value:
    if planted("sets-are-lists"):
        return Compound("set", *dict.fromkeys(elements))
    return Compound("set", *sorted(set(elements), key=spell, reverse=Options.other_choices))


class SetMachine(JavaWording, Machine):
    def members(self, node: Node) -> tuple[Value, ...]:
        return self.items(self.evaluate(node), "set")

    def show(self, value: Value) -> str:
        if kind_of(value) == "set":
            return f"setOfSize({len(self.items(value, 'set'))})"
        return super().show(value)

    def image(self, node: Node) -> Value:
        values = []
        for element in self.members(node[0]):
            self.scopes.append({node.text: element})
            values.append(self.evaluate(node[1]))
            self.scopes.pop()
        if planted("image-keeps-repeats"):
            return Compound("set", *sorted(values, key=spell))
        return make_set(*values)

    def evaluate(self, node: Node) -> Value:
        match node.kind:
            case "set":
                return make_set(self.evaluate(node[0]))
            case "#":
                return len(self.members(node[0]))
            case "++":
                left = self.evaluate(node[0])
                union = make_set(*self.items(left, "set"), *self.members(node[1]))
                if planted("union-in-place") and isinstance(left, Compound):
                    left.items = self.items(union, "set")
                return union
            case "\\":
                kept, removed = self.members(node[0]), set(self.members(node[1]))
                return make_set(*[element for element in kept if element not in removed])
            case "in":
                return to_boolean(self.evaluate(node[0]) in self.members(node[1]))
            case "image":
                return self.image(node)
        return super().evaluate(node)

    def execute(self, node: Node) -> None:
        if node.kind != "while":
            return super().execute(node)
        scope: dict[str, Value] = {}
        while self.holds(node[0]):
            self.execute_in(scope if planted("one-scope-for-all-passes") else {}, node[1][0])


def run(text: str) -> None:
    run_edition(text, SetParser, SetChecker(), SetMachine())
