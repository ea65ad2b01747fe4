"""LPO 2022-23: vectors of integers."""
from common import Node, Options, fault, planted, wrap
from lpo_core import (INT, NAMES, Checker, Compound, LpoParser, Machine, Type, Value, error_line,
                      kind_of, run_edition)

__all__ = ["error_line", "run"]
VECT = Type("VECT", "VECT")


class VectorParser(LpoParser):
    names = {**NAMES, ";": "SEPARATOR", "[": "OPEN_VECT", "]": "CLOSE_VECT", "foreach": "FOREACH",
             "in": "IN"}

    def statement(self) -> Node:
        if not self.accept("foreach"):
            return super().statement()
        name = self.expect("name")
        self.expect("in")
        return Node("for", self.expression(), self.block(), text=name)

    def atom(self) -> Node:
        if not self.accept("["):
            return super().atom()
        index = self.before(";", self.expression())
        return self.before("]", Node("vector", index, self.expression()))


class VectorChecker(Checker):
    def element_type(self, collection: Node) -> Type:
        self.require(collection, VECT)
        return INT

    def operand(self, node: Node) -> Type:
        found = self.type_of(node)
        if found not in (INT, VECT):
            raise self.mismatch(found.name, "INT or VECT")
        return found

    def type_of(self, node: Node) -> Type:
        match node.kind:
            case "vector":
                self.require(node[0], INT)
                self.require(node[1], INT)
                return VECT
            case "+":
                return self.require(node[1], self.operand(node[0]))
            case "*":
                return INT if self.operand(node[0]) is self.operand(node[1]) else VECT
        return super().type_of(node)


class VectorMachine(Machine):
    def show(self, value: Value) -> str:
        if kind_of(value) == "vector":
            return f"[{';'.join(map(str, self.elements(value)))}]"
        return super().show(value)

    def unit_vector(self, index: int, length: int) -> Value:
        if length < 0 and not Options.other_choices:
            raise fault("the length is negative")
        if not 0 <= index < length + planted("index-at-length"):
            raise fault("the index is outside the vector")
        return Compound("vector", *[int(position == index) for position in range(length)])

    def operate(self, sign: str, left: Value, right: Value) -> Value:
        if isinstance(left, int) and isinstance(right, int):
            return self.calculate(sign, left, right)
        if sign == "*" and (isinstance(left, int) or isinstance(right, int)):
            factor, vector = (left, right) if isinstance(left, int) else (right, left)
            scaled = [self.calculate("*", factor, item) for item in self.elements(vector)]
            if planted("scales-in-place") and isinstance(vector, Compound):
                vector.items = tuple(scaled)
            return Compound("vector", *scaled)
        lefts, rights = self.elements(left), self.elements(right)
        is_let_pass = planted("longer-right-side") and sign == "*" and len(lefts) < len(rights)
        if len(lefts) != len(rights) and not is_let_pass:
            raise fault("Vectors must have the same dimension")
        results = [self.calculate(sign, *both) for both in zip(lefts, rights)]
        return Compound("vector", *results) if sign == "+" else wrap(sum(results), 32)

    def evaluate(self, node: Node) -> Value:
        if node.kind == "vector":
            return self.unit_vector(*[self.integer(self.evaluate(part)) for part in node.children])
        if node.kind not in ("+", "*"):
            return super().evaluate(node)
        left = self.evaluate(node[0])
        if kind_of(left) not in ("integer", "vector"):
            raise self.mismatch(left, "vector or an integer")
        return self.operate(node.kind, left, self.evaluate(node[1]))


def run(text: str) -> None:
    run_edition(text, VectorParser, VectorChecker(), VectorMachine())
