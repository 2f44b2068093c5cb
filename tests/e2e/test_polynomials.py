"""Seeded random polynomial problems, solved by the kernel and by python-flint."""

import random
from fractions import Fraction

import flint
import pytest

PRIMES = [2, 3, 7, 10007, 2**61 - 1, 2**127 - 1]
PROBLEMS = 15
"""Of each kind, over each field."""


class Ring:
    """Q[x] if there is no prime, else GF(p)[x], in python-flint and in Sunzi's spelling."""

    def __init__(self, prime, kernel):
        self.prime = prime
        self.kernel = kernel
        self.random = random.Random(f"polynomials over {prime}")
        self.poly = flint.fmpz_mod_poly_ctx(prime) if prime else flint.fmpq_poly

    def element(self):
        if self.prime:
            return self.random.randrange(self.prime)
        return flint.fmpq(self.random.randint(-30, 30), self.random.choice([1, 1, 1, 1, 2, 3]))

    def sample(self, least, most):
        degree = self.random.randint(least, most)
        return self.poly([self.element() for _ in range(degree)] + [self.element() or 1])

    @staticmethod
    def spelled(f):
        return "(" + " + ".join(f"({c})*x^{power}" for power, c in enumerate(f.coeffs() or [0])) + ")"

    def ask(self, code):
        """The value of a cell that gives `none` or nested lists of numbers."""
        field = f" over GF({self.prime})" if self.prime else ""
        text = self.kernel.value(f"answer = {code}{field}\nanswer")
        return None if text == "none" else parsed(text)

    def ask_polynomial(self, code):
        return self.of_coefficients(self.ask(f"coefficients({code})"))

    def of_coefficients(self, numbers):
        return self.poly([int(c) if self.prime else flint.fmpq(c.numerator, c.denominator) for c in numbers])


def parsed(text):
    stack = [[]]
    for token in text.replace("[", " [ ").replace("]", " ] ").replace(",", " ").split():
        if token == "[":
            stack.append([])
        else:
            item = stack.pop() if token == "]" else Fraction(token)
            stack[-1].append(item)
    return stack[0][0]


@pytest.fixture(params=[None, *PRIMES], ids=lambda prime: f"GF({prime})" if prime else "Q")
def ring(request, kernel):
    return Ring(request.param, kernel)


def test_gcds_and_bezout_identities(ring):
    for _ in range(PROBLEMS):
        common = ring.sample(0, 4)
        a, b = common * ring.sample(0, 8), common * ring.sample(0, 8)
        arguments = f"{ring.spelled(a)}, {ring.spelled(b)}"
        assert ring.ask_polynomial(f"gcd({arguments})") == a.gcd(b)
        s, t, d = map(ring.of_coefficients, ring.ask(f"[coefficients(f) for f in bezout({arguments})]"))
        assert s * a + t * b == d == a.gcd(b)
        assert s.degree() < max(1, b.degree() - d.degree())


def test_remainder_problems(ring):
    for _ in range(PROBLEMS):
        shared, hidden = ring.sample(0, 1), ring.sample(0, 12)
        moduli = [ring.sample(1, 3) * shared, ring.sample(1, 3) * shared, ring.sample(1, 4)]
        lcm = ring.poly([1])
        for modulus in moduli:
            lcm = lcm * modulus // lcm.gcd(modulus)

        def problem(remainders, moduli=moduli):
            lists = ("[" + ", ".join(map(ring.spelled, part)) + "]" for part in (remainders, moduli))
            return f"crt({', '.join(lists)})"

        remainders = [hidden % modulus for modulus in moduli]
        assert ring.ask_polynomial(f"lift({problem(remainders)})") == hidden % lcm
        assert ring.ask_polynomial(f"modulus({problem(remainders)})") == lcm / lcm.leading_coefficient()
        if shared.degree() > 0:
            assert ring.ask(problem([remainders[0] + 1, *remainders[1:]])) is None


def test_interpolations(ring):
    for _ in range(PROBLEMS):
        nodes = list(dict.fromkeys(ring.element() for _ in range(ring.random.randint(1, 25))))
        f = ring.sample(0, len(nodes) - 1)
        xs, ys = (", ".join(map(str, numbers)) for numbers in (nodes, [f(node) for node in nodes]))
        assert ring.ask_polynomial(f"interpolate([{xs}], [{ys}])") == f


def test_factorisations(ring):
    for _ in range(PROBLEMS):
        f = ring.sample(1, 9) * ring.sample(0, 9) * ring.sample(0, 3) ** ring.random.randint(1, 4)
        found = ring.ask(f"[[coefficients(pair[1]), pair[2]] for pair in factors({ring.spelled(f)})]")
        expected = [([Fraction(str(c)) for c in factor.coeffs()], exponent) for factor, exponent in f.factor()[1]]
        expected.sort(key=lambda pair: (len(pair[0]), pair[0][::-1]))
        assert [tuple(pair) for pair in found] == expected
