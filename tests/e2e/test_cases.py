"""The cells of tests/cases, through a real kernel."""

import pytest

from cases import Case, complaints, false_claims, read_groups
from harness import ROOT, Reply

GROUPS = [group for path in sorted(ROOT.glob("tests/cases/*.cases")) for group in read_groups(path)]


@pytest.mark.parametrize("group", GROUPS, ids=lambda group: f"{group.file}: {group.title}")
def test_group(kernel, group):
    assert group.cases
    report = []
    for case in group.cases:
        reply = kernel.run(case.code)
        if found := complaints(case, reply):
            got = (reply.error or reply.value or "no result")[:400]
            report.append("\n    ".join([f"{group.file}:{case.line}: {case.code[:200]}", *found, f"got: {got}"]))
    if report:
        pytest.fail("\n".join(report), pytrace=False)


def test_false_equations_are_found():
    true = "126 = 3·35 + 21  ⟹  gcd(35, 126) = 7\n2^10 ≡ 2 (mod 7), 1/2 = 2^-1, x = 5 = −(1 − 6)"
    assert false_claims(true) == []
    assert false_claims(true + "\n7 = 2·3; y ≡ 2^10 ≡ 3 (mod 7)") == ["7 = 2·3", "y ≡ 2^10 ≡ 3 (mod 7)"]


@pytest.mark.parametrize(
    ("sign", "met", "unmet"),
    [("=", "[1,2]", "[2, 1]"), ("~", "35 -7", "7 35"), ("+", "EUCLID", "Newton"), ("@", "text/plain", "text/html")],
)
def test_unmet_expectations_are_found(sign, met, unmet):
    outputs = [("display_data", "Euclid: 35, 14, 7"), ("execute_result", "[1, 2]")]
    reply = Reply({}, [{"msg_type": kind, "content": {"data": {"text/plain": text}}} for kind, text in outputs])
    assert complaints(Case(1, "", [(sign, met)]), reply) == []
    assert complaints(Case(1, "", [(sign, unmet)]), reply) != []
    assert complaints(Case(1, "", [("!", "")]), reply) != []
