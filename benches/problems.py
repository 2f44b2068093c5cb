"""The problems of the peer benchmark, each in the words of every system."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from random import Random

from flint import fmpz_poly
from gmpy2 import is_prime, mpz, next_prime

Data = dict[str, int | list[int]]

PYTHON_IMPORTS = """
import math, sys, gmpy2, sympy
from flint import *
from gmpy2 import mpz
from sympy.ntheory.modular import crt
sys.set_int_max_str_digits(0)
"""


@dataclass(frozen=True)
class Cell:
    timed: str
    before: str = ""
    """Runs untimed after the data are assigned, and turns them into the system's own types."""


def integers(printed: str) -> object:
    """The numbers in an answer. Their order is each system's own affair."""
    return sorted(mpz(number) for number in re.findall(r"-?\d+", printed))


def truth(printed: str) -> object:
    return {"true": True, "1": True, "false": False, "0": False}[printed.lower()]


def polynomials(printed: str) -> object:
    """The polynomials in an answer, each as its powers with their coefficients."""
    text = re.sub(r"\((-[\d/]+)\)", r"\1", printed).replace(" ", "").replace("+-", "-")
    term = re.compile(r"(-?)(?=[\dx])([\d/]*)\*?(x?)\^?(\d*)")
    return sorted(
        [(int(power or len(x)), Fraction(sign + (size or "1"))) for sign, size, x, power in term.findall(piece)]
        for piece in re.split(r"[()\[\],]", text.replace("\n", ""))
        if "x" in piece
    )


@dataclass(frozen=True)
class Problem:
    title: str
    bar: float
    """The most that Sunzi's time may be, as a multiple of the fastest peer's."""
    data: Callable[[Random], Data]
    sunzi: Cell
    pari: Cell
    python: dict[str, Cell]
    """By library."""
    meaning: Callable[[str], object] = integers


def number(random: Random, bits: int) -> int:
    return random.getrandbits(bits) | 1 << bits - 1


def prime(random: Random, bits: int) -> int:
    return int(next_prime(number(random, bits)))


def bezout(title: str, bar: float, bits: int) -> Problem:
    return Problem(
        title,
        bar,
        lambda random: {"a": number(random, bits), "b": number(random, bits)},
        Cell("bezout(a, b)"),
        Cell("gcdext(a, b)"),
        {"gmpy2": Cell("gmpy2.gcdext(a, b)", "a, b = mpz(a), mpz(b)")},
    )


def semiprime(digits: int, bar: float) -> Problem:
    def data(random: Random) -> Data:
        low, high = (int(10 ** (exponent / 2)) for exponent in (digits - 1, digits))
        p, q = (next_prime(random.randrange(low, high)) for _ in range(2))
        return {"n": int(p * q)}

    # SymPy would otherwise answer a repeated question from memory.
    python = {
        "FLINT": Cell("fmpz(n).factor()"),
        "SymPy": Cell("sympy.factorint(n)", "sympy.factor_cache.cache_clear()"),
    }
    return Problem(f"factoring a {digits}-digit semiprime", bar, data, Cell("factors(n)"), Cell("factor(n)"), python)


def congruences(random: Random) -> Data:
    moduli = [prime(random, 60) for _ in range(1000)]
    return {"r": [random.randrange(modulus) for modulus in moduli], "m": moduli}


def logarithm(random: Random) -> Data:
    p = prime(random, 41)
    while not is_prime(p // 2):
        p = prime(random, 41)
    root = next(g for g in range(2, p) if pow(g, p // 2, p) != 1)
    return {"b": random.randrange(2, p), "g": root, "p": p}


def product_of_polynomials(random: Random) -> Data:
    f, g = (fmpz_poly([random.randint(-99, 99) for _ in range(20)] + [random.randint(1, 99)]) for _ in range(2))
    return {"c": [int(coefficient) for coefficient in (f * g).coeffs()]}


POLYNOMIAL = "f = sum([c[k]*x^(k - 1) for k in 1..len(c)])"

PROBLEMS = [
    Problem(
        "a small gcd",
        1,
        lambda random: {},
        Cell("gcd(35, 126)"),
        Cell("gcd(35, 126)"),
        {"Python": Cell("math.gcd(35, 126)")},
    ),
    bezout("Bézout at 2048 bits", 1, 2048),
    semiprime(19, 1),
    Problem(
        "10^6 passes of `s = (s*31 + k) mod 1000003`",
        1,
        lambda random: {},
        Cell("s = 0\nfor k in 1..10^6 do s = (s*31 + k) mod 1000003 end\ns"),
        Cell("s = 0; for(k = 1, 10^6, s = (s*31 + k) % 1000003); s"),
        {"Python": Cell("s = 0\nfor k in range(1, 10**6 + 1): s = (s*31 + k) % 1000003\ns")},
    ),
    Problem(
        "a 2048-bit modular power",
        1.5,
        lambda random: {"a": number(random, 2047), "e": number(random, 2048), "m": number(random, 2048) | 1},
        Cell("a^e mod m"),
        Cell("lift(Mod(a, m)^e)"),
        {"gmpy2": Cell("gmpy2.powmod(a, e, m)"), "FLINT": Cell("pow(fmpz(a), e, m)")},
    ),
    bezout("Bézout at 10,000 digits", 2, 33219),
    Problem(
        "`is_prime` of a 2048-bit prime",
        2,
        lambda random: {"p": prime(random, 2048)},
        Cell("is_prime(p)"),
        Cell("ispseudoprime(p)"),
        {
            "gmpy2": Cell("gmpy2.is_prime(p, 1)"),
            "FLINT": Cell("fmpz(p).is_probable_prime()"),
            "SymPy": Cell("sympy.isprime(p)"),
        },
        truth,
    ),
    Problem(
        "CRT of 1,000 60-bit primes",
        2,
        congruences,
        Cell("crt(r, m)"),
        Cell("chinese(c)", "c = vector(#m, k, Mod(r[k], m[k]));"),
        {"SymPy": Cell("crt(m, r, check=False)")},
    ),
    Problem(
        "`dlog` modulo a 41-bit safe prime",
        2,
        logarithm,
        Cell("dlog(b, g, p)"),
        Cell("znlog(b, Mod(g, p))"),
        # FLINT's `discrete_log` is made for smooth orders, and takes minutes here.
        {"SymPy": Cell("sympy.discrete_log(p, b, g)")},
    ),
    Problem(
        "interpolating 60 points over Q",
        2,
        lambda random: {"u": random.sample(range(-100, 100), 60), "v": random.sample(range(-1000, 1000), 60)},
        Cell("interpolate(u, v)"),
        Cell("polinterpolate(u, v)"),
        {
            "FLINT": Cell(
                "fmpq_poly(fmpz_mat([[a**k for k in range(60)] for a in u]).solve(fmpz_mat(60, 1, v)).entries())"
            )
        },
        polynomials,
    ),
    semiprime(30, 3),
    Problem(
        "factoring degree 100 over GF(10007)",
        3,
        lambda random: {"c": [random.randrange(10007) for _ in range(100)] + [1]},
        Cell("factor(f)", POLYNOMIAL + " over GF(10007)"),
        Cell("lift(factormod(f, 10007)[, 1])", "f = Polrev(c);"),
        {"FLINT": Cell("f.factor()", "f = nmod_poly(c, 10007)")},
        polynomials,
    ),
    semiprime(40, 5),
    Problem(
        "factoring a product of two degree-20 polynomials over Z",
        5,
        product_of_polynomials,
        Cell("factor(f)", POLYNOMIAL),
        Cell("factor(f)[, 1]", "f = Polrev(c);"),
        {"FLINT": Cell("f.factor()", "f = fmpz_poly(c)")},
        polynomials,
    ),
]
