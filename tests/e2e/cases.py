"""Reads and judges the files in tests/cases.

The first word of a line says what the rest is:

    ##   the title of a group of cells, which gets a fresh kernel
    >    a cell, and `.` a further line of it
    =    the plain text of its result, apart from white space
    !    words of its error, in either letter case; a cell without this line must succeed
    ~    integers that occur in its steps in this order, apart from their signs
    +    words of its steps, in either letter case
    @    a MIME type among its outputs
    #    a comment

Besides, every equation of plain numbers in the steps is recomputed.
"""

import ast
import operator
import re
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

from harness import Reply

OPERATIONS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
LARGEST_EXPONENT = 10_000


@dataclass
class Case:
    line: int
    code: str
    expectations: list[tuple[str, str]] = field(default_factory=list)


@dataclass
class Group:
    file: str
    title: str
    cases: list[Case] = field(default_factory=list)


def read_groups(path: Path) -> list[Group]:
    groups: list[Group] = []
    for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), start=1):
        match line.partition(" "):
            case "##", _, title:
                groups.append(Group(path.name, title))
            case ">", _, code:
                groups[-1].cases.append(Case(number, code))
            case ".", _, code:
                groups[-1].cases[-1].code += "\n" + code
            case "=" | "!" | "~" | "+" | "@" as sign, _, text:
                groups[-1].cases[-1].expectations.append((sign, text))
            case "#" | "", _, _:
                pass
            case _:
                raise ValueError(f"{path.name}:{number}: cannot read {line!r}")
    return groups


def complaints(case: Case, reply: Reply) -> list[str]:
    found = [f"not met: {sign} {text[:200]}" for sign, text in case.expectations if not meets(reply, sign, text)]
    if reply.error is not None and "!" not in dict(case.expectations):
        found.append("the cell failed")
    # `check` quotes a student's lines, the wrong ones too.
    if not case.code.startswith("check"):
        found += [f"false: {claim}" for claim in false_claims(reply.steps)]
    return found


def meets(reply: Reply, sign: str, text: str) -> bool:
    match sign:
        case "=":
            return re.sub(r"\s", "", reply.value or "") == re.sub(r"\s", "", text)
        case "!":
            return reply.error is not None and text.lower() in reply.error.lower()
        case "~":
            remaining = iter(re.findall(r"\d+", reply.steps))
            return all(number in remaining for number in re.findall(r"\d+", text))
        case "+":
            return text.lower() in reply.steps.lower()
        case _:
            return any(text in bundle for bundle in reply.bundles)


def false_claims(steps: str) -> list[str]:
    claims = re.split(r"[\n⟹⇒]|=>|[,;]\s", steps)
    return [claim.strip() for claim in claims if is_false(claim)]


def is_false(claim: str) -> bool:
    chain, modulus = re.fullmatch(r"(.*?)(?:\(mod (\d+)\))?\s*", claim).groups()
    values = [number(side) for side in re.split("[=≡]", chain)]
    for relation, left, right in zip(re.findall("[=≡]", chain), values, values[1:], strict=False):
        if left is None or right is None:
            continue
        difference = left - right
        if relation == "=" and difference != 0:
            return True
        if relation == "≡" and modulus and difference.denominator == 1 and difference % int(modulus) != 0:
            return True
    return False


def number(text: str) -> Fraction | None:
    """The value of plain arithmetic, and None for any other text."""
    source = text.strip().replace("−", "-").replace("·", "*").replace("×", "*").replace("^", "**")
    if not re.fullmatch(r"[\d\s()+*/-]+", source):
        return None
    try:
        return evaluate(ast.parse(source, mode="eval").body)
    except (SyntaxError, ValueError, ZeroDivisionError):
        return None


def evaluate(node: ast.expr) -> Fraction:
    match node:
        case ast.Constant(value=int(value)):
            return Fraction(value)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -evaluate(operand)
        case ast.BinOp(left=base, op=ast.Pow(), right=right):
            exponent = evaluate(right)
            if exponent.denominator == 1 and abs(exponent) <= LARGEST_EXPONENT:
                return evaluate(base) ** exponent
        case ast.BinOp(left=left, op=op, right=right) if type(op) in OPERATIONS:
            return OPERATIONS[type(op)](evaluate(left), evaluate(right))
    raise ValueError("not plain arithmetic")
