"""LPO 2023-24: dictionaries, each kept as its pairs by ascending key."""
from common import Node, Options, fault, planted
from lpo_core import (INT, NAMES, Checker, Compound, LpoParser, Machine, Type, Value, error_line,
                      kind_of, pair_type, run_edition)

__all__ = ["error_line", "run"]


class DictionaryParser(LpoParser):
    names = {**NAMES, "[": "OPEN_DICT", "]": "CLOSE_DICT", ":": "DICT_OP", "for": "FOR", "of": "OF"}

    def statement(self) -> Node:
        return self.loop("of") if self.accept("for") else super().statement()

    def unary(self) -> Node:
        if planted("prefix-before-brackets") and self.at("fst", "snd"):
            if self.peek(1).kind == "name":
                return self.accesses(Node(self.take().kind, self.leaf()))
        return super().unary()

    def atom(self) -> Node:
        if not self.accept("["):
            return self.accesses(super().atom())
        key = self.before(":", self.expression())
        return self.accesses(self.before("]", Node("dictionary", key, self.expression())))

    def accesses(self, node: Node) -> Node:
        while self.accept("["):
            key = self.expression()
            if not self.accept(":"):
                node = Node("get", node, key)
            elif self.at("]"):
                node = Node("delete", node, key)
            else:
                node = Node("put", node, key, self.expression())
            self.expect("]")
        return node


class DictionaryChecker(Checker):
    def element_type(self, collection: Node) -> Type:
        return pair_type(INT, self.require_kind(collection, "DICT").parts[0])

    def type_of(self, node: Node) -> Type:
        if node.kind == "dictionary":
            self.require(node[0], INT)
            values = self.type_of(node[1])
            return Type("DICT", f"{values.name} DICT", values)
        if node.kind not in ("get", "delete", "put"):
            return super().type_of(node)
        if Options.other_choices:
            self.require(node[1], INT)
        dictionary = self.require_kind(node[0], "DICT")
        self.require(node[1], INT)
        if node.kind == "put":
            is_unchecked = planted("new-value-unchecked")
            self.require(node[2], self.type_of(node[2]) if is_unchecked else dictionary.parts[0])
        return dictionary.parts[0] if node.kind == "get" else dictionary


def pack(entries: dict[int, Value]) -> Compound:
    keys = sorted(entries, key=str) if planted("keys-sorted-as-text") else sorted(entries)
    return Compound("dictionary", *[Compound("pair", key, entries[key]) for key in keys])


class DictionaryMachine(Machine):
    def elements(self, collection: Value) -> tuple[Value, ...]:
        return self.items(collection, "dictionary")

    def unpack(self, dictionary: Value) -> dict[int, Value]:
        pairs = [self.items(pair, "pair") for pair in self.elements(dictionary)]
        return {self.integer(key): value for key, value in pairs}

    def show(self, value: Value) -> str:
        if kind_of(value) != "dictionary":
            return super().show(value)
        entries = [f"{key}:{self.show(item)}" for key, item in self.unpack(value).items()]
        return f"[{','.join(entries)}]"

    def access(self, node: Node) -> Value:
        dictionary = self.evaluate(node[0])
        entries, key = self.unpack(dictionary), self.integer(self.evaluate(node[1]))
        if node.kind == "put":
            value = self.evaluate(node[2])
            entries[key] = entries.get(key, value) if planted("put-keeps-old-value") else value
        elif key in entries:
            value = entries.pop(key)
        elif node.kind == "get" or not planted("deletes-missing-key"):
            raise fault(f"Missing key {key}")
        if planted(f"{node.kind}-in-place") and isinstance(dictionary, Compound):
            dictionary.items = pack(entries).items
        return value if node.kind == "get" else pack(entries)

    def evaluate(self, node: Node) -> Value:
        match node.kind:
            case "dictionary":
                return pack({self.integer(self.evaluate(node[0])): self.evaluate(node[1])})
            case "get" | "delete" | "put":
                return self.access(node)
            case "==" if planted("equal-by-keys"):
                left, right = [list(self.unpack(side)) if kind_of(side) == "dictionary" else side
                               for side in map(self.evaluate, node.children)]
                return "true" if left == right else "false"
        return super().evaluate(node)


def run(text: str) -> None:
    run_edition(text, DictionaryParser, DictionaryChecker(), DictionaryMachine())
