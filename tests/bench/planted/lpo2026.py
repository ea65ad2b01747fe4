"""LPO 2025-26: vectors of any type, with the size in the type."""
from common import Failure, Node, Options, fault, planted
from lpo_core import (INT, NAMES, Checker, Compound, LpoParser, Machine, Scopes, Type, Value,
                      error_line, kind_of, pair_type, run_edition)

__all__ = ["error_line", "run"]
KINDS = {"integer": "IntValue", "boolean": "BoolValue", "pair": "PairValue",
         "vector": "VectorValue"}


class SizedParser(LpoParser):
    names = {**NAMES, "@": "CAT", "++": "ZIP", "!!": "FLATTEN", "[": "OPEN_VECT", "]": "CLOSE_VECT",
             "assert": "ASSERT", "for": "FOR", "in": "IN"}
    levels = [[","], ["&&"], ["=="], ["++"], ["+"], ["*"], ["@"]]
    prefixes = [*LpoParser.prefixes, "!!"]
    gap = " "
    if planted("product-before-join"):
        levels[5:] = [["@"], ["*"]]
    if planted("zip-and-sum-one-level"):
        levels[3:5] = [["++", "+"]]
    if planted("flatten-is-two-nots"):
        del names["!!"]

    def statement(self) -> Node:
        return self.loop("in") if self.accept("for") else super().statement()

    def atom(self) -> Node:
        if self.accept("["):
            return self.before("]", Node("vector", self.expression()))
        return super().atom()


class SemanticsWording(Scopes):
    undeclared = "undeclared variable {}"
    redeclared = "redeclared variable {}"


def vector_type(element: Type, size: int) -> Type:
    if size >= 2 ** 31:
        raise Failure("static", "the vector is too long")
    return Type("VectorType", f"{element.name}[{size}]", element, size=size)


class SizedChecker(SemanticsWording, Checker):
    gap = "  "

    def vector(self, node: Node) -> tuple[Type, int]:
        found = self.require_kind(node, "VectorType")
        return found.parts[0], found.size

    def element_type(self, collection: Node) -> Type:
        return self.vector(collection)[0]

    def arithmetic(self, node: Node) -> Type:
        left = self.type_of(node[0])
        if Options.other_choices and node.kind == "+" and left.size:
            self.require(node[1], left)
        if left is not INT and left.parts != (INT,):
            raise self.mismatch(left.name, "INT or INT[]")
        if node.kind == "+" or left is INT:
            return self.require(node[1], left)
        right = self.type_of(node[1])
        if right.parts != (INT,):
            raise self.mismatch(right.name, "INT[]")
        return vector_type(left, right.size)

    def projection(self, node: Node) -> Type:
        found, side = self.type_of(node[0]), node.kind == "snd"
        if found.kind == "PAIR":
            return found.parts[side]
        if not found.size:
            raise self.mismatch(found.name, "PairType or PairType[]")
        if found.parts[0].kind != "PAIR":
            raise self.mismatch(f"{found.parts[0].name}[]", "PairType[]")
        return vector_type(found.parts[0].parts[side], found.size)

    def type_of(self, node: Node) -> Type:
        match node.kind:
            case "vector":
                return vector_type(self.type_of(node[0]), 1)
            case "+" | "*":
                return self.arithmetic(node)
            case "fst" | "snd":
                return self.projection(node)
            case "@":
                (left, size), (right, other_size) = self.vector(node[0]), self.vector(node[1])
                is_shallow = planted("join-checks-kinds-only") and left.kind == right.kind
                if left.name != right.name and not is_shallow:
                    raise self.mismatch(f"{right.name}[]", f"{left.name}[]")
                return vector_type(left, size + other_size)
            case "++":
                (left, size), (right, other_size) = self.vector(node[0]), self.vector(node[1])
                if size != other_size:
                    raise self.mismatch(f"VectorType[{other_size}]", f"VectorType[{size}]")
                return vector_type(pair_type(left, right), size)
            case "!!":
                inner, size = self.vector(node[0])
                if not inner.size:
                    raise self.mismatch(f"{inner.name}[]", "VectorType[]")
                factor = 1 if planted("flatten-keeps-outer-size") else inner.size
                return vector_type(inner.parts[0], size * factor)
        return super().type_of(node)


def vector(elements: list[Value]) -> Value:
    return Compound("vector", *elements)


class SizedMachine(SemanticsWording, Machine):
    def mismatch(self, value: Value, kind: str) -> Failure:
        return fault(f"Found {KINDS[kind_of(value)]}, expected {KINDS.get(kind, kind)}")

    def show(self, value: Value) -> str:
        if kind_of(value) == "vector":
            return f"VectorValue[{len(self.elements(value))}]"
        return super().show(value)

    def side_by_side(self, left: Value, right: Node) -> list[tuple[Value, Value]]:
        lefts, rights = self.elements(left), self.elements(self.evaluate(right))
        if len(lefts) != len(rights) and not planted("zip-stops-at-shorter"):
            raise fault("vectors must have the same size")
        return list(zip(lefts, rights))

    def arithmetic(self, node: Node) -> Value:
        left = self.evaluate(node[0])
        if isinstance(left, int):
            return self.calculate(node.kind, left, self.evaluate(node[1]))
        if kind_of(left) != "vector":
            raise self.mismatch(left, "IntValue or VectorValue<IntValue>")
        if node.kind == "+":
            return vector([self.calculate("+", *both) for both in self.side_by_side(left, node[1])])
        lefts, rights = self.elements(left), self.elements(self.evaluate(node[1]))
        if planted("product-transposed"):
            lefts, rights = rights, lefts
        return vector([vector([self.calculate("*", factor, item) for item in lefts])
                       for factor in rights])

    def projection(self, node: Node) -> Value:
        value, side = self.evaluate(node[0]), node.kind == "snd"
        if kind_of(value) == "pair":
            return self.items(value, "pair")[side]
        if kind_of(value) != "vector":
            raise self.mismatch(value, "PairValue or VectorValue<PairValue>")
        return vector([self.items(pair, "pair")[side] for pair in self.elements(value)])

    def flatten(self, value: Value) -> Value:
        joined = [item for inner in self.elements(value) for item in self.elements(inner)]
        if planted("flattens-every-level") and all(kind_of(item) == "vector" for item in joined):
            return self.flatten(vector(joined))
        return vector(joined)

    def evaluate(self, node: Node) -> Value:
        match node.kind:
            case "vector":
                return vector([self.evaluate(node[0])])
            case "+" | "*":
                return self.arithmetic(node)
            case "fst" | "snd":
                return self.projection(node)
            case "@":
                return vector([item for side in node.children
                               for item in self.elements(self.evaluate(side))])
            case "++":
                pairs = self.side_by_side(self.evaluate(node[0]), node[1])
                return vector([Compound("pair", *both) for both in pairs])
            case "!!":
                return self.flatten(self.evaluate(node[0]))
        return super().evaluate(node)


def run(text: str) -> None:
    run_edition(text, SizedParser, SizedChecker(), SizedMachine())
