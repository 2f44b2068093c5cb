"""Each limit from both sides, in a process whose memory and processor time the operating system caps."""

import resource
import subprocess

import pytest

from harness import TIMEOUT

MEGABYTE = 2**20
STACK = 256 * MEGABYTE
"""The evaluator reserves this much address space."""

BEYOND = {
    "a power": "2^(10^12)",
    "a tower": "9^9^9^9",
    "a factorial": "(10^9)!",
    "a binomial coefficient": "binomial(10^12, 10^11)",
    "a fraction": "(2/3)^(10^12)",
    "repeated squaring": "a = 3; while true do a = a*a end",
    "a product of many": "n = 2^1000000; product([n for k in 1..100000])",
    "a typed number": "9" * 1_500_000,
    "a typed exponent": "1e999999999999",
    "the size of a cell": "1;" * 1_100_000,
    "round brackets": "(" * 100_000 + "1" + ")" * 100_000,
    "square brackets": "[" * 100_000 + "]" * 100_000,
    "a chain of signs": "-" * 100_000 + "1",
    "a chain of powers": "1^" * 100_000 + "1",
    "a chain of remainders": "5" + " % 7" * 100_000,
    "a chain of factorials": "1" + "! " * 100_000,
    "a chain of negations": "not " * 100_000 + "true",
    "a chain of functions": "a -> " * 100_000 + "1",
    "blocks": "if true then " * 50_000 + "1" + " end" * 50_000,
    "calls": "f(n) = 1 + f(n + 1); f(0)",
    "calls within brackets": "f(n) = " + "[" * 100 + "f(n + 1)" + "]" * 100 + "; f(0)",
    "calls with steps": "f(n) = 1 + f(n + 1); steps f(0)",
    "lists in lists": "v = []; while true do v = [v] end",
    "functions in functions": "wrap(g) = n -> g(n); h = n -> n; while true do h = wrap(h) end",
    "a range": "1..10^12",
    "a comprehension": "[k for k in 1..10^12]",
    "a list of units": "units(10^12)",
    "a list of primes": "primes(1, 10^12)",
    "a list of divisors": "divisors(product(primes(1, 200)))",
    "a list of roots": "sqrtmod(0, 2^100)",
    "a degree": "x^(10^12)",
    "a degree by squaring": "f = x; while true do f = f*f end",
    "coefficients": "(10^1000*x + 1)^10000",
    "a table": "mul_table(10^6)",
    "a table of remainders": "crt_table([10^4, 10^4 + 1])",
    "Pascal's triangle": "pascal_table(10^6, 7)",
    "a picture": "clock(10^9)",
    "Kronecker's search": "factor(x^40 + x + 720720, method=kronecker)",
}

WITHIN = {
    "a million digits": ("n = 10^999999; n div 10^999998", "10"),
    "a million typed digits": ("1" * 1_000_000 + " mod 9", "1"),
    "a sum of 2 MB": ("1+" * 999_999 + "1", "1000000"),
    "a long product": ("1*" * 200_000 + "7", "7"),
    "a long comparison": ("1 <= " * 200_000 + "7", "true"),
    "a long conjunction": ("true and " * 100_000 + "false", "false"),
    "many statements": ("n = 0\n" + "n = n + 1\n" * 200_000 + "n", "200000"),
    "200 round brackets": ("(" * 200 + "1" + ")" * 200, "1"),
    "200 square brackets": ("[" * 200 + "]" * 200, "[" * 200 + "]" * 200),
    "10,000 calls": ("f(n) = if n == 0 then 0 else 1 + f(n - 1); f(10000)", "10000"),
    "a million entries": ("sum([k for k in 1..10^6])", "500000500000"),
    "degree 10,000": ("degree((x^5000 + 1)^2)", "10000"),
    "a table modulo 100": ("len(rows(mul_table(100)))", "100"),
    "a tower modulo m": ("9^9^9^9 mod 1000", "289"),
}


@pytest.fixture
def capped(binary):
    def run(code: str, megabytes: int = 500, seconds: int = 20) -> subprocess.CompletedProcess:
        def cap() -> None:
            resource.setrlimit(resource.RLIMIT_DATA, (STACK + megabytes * MEGABYTE,) * 2)
            resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))

        options = {"capture_output": True, "encoding": "utf-8", "timeout": 10 * TIMEOUT, "preexec_fn": cap}
        return subprocess.run([binary, "run", "-"], input=code, check=False, **options)

    return run


def assert_refused(result: subprocess.CompletedProcess) -> None:
    assert result.returncode == 1, result.stderr[:1000]
    assert "limit" in result.stderr.splitlines()[0] and len(result.stderr) < 2000


@pytest.mark.parametrize("name", BEYOND)
def test_beyond_a_limit_comes_a_short_refusal(capped, name):
    assert_refused(capped(BEYOND[name]))


@pytest.mark.parametrize("name", WITHIN)
def test_what_is_promised_works(capped, name):
    code, value = WITHIN[name]
    result = capped(code)
    assert (result.returncode, result.stdout.splitlines()[-1:]) == (0, [value]), result.stderr[:1000]


@pytest.mark.parametrize(
    "code", ["n = 2^4000000; v = [n + k for k in 1..10^6]", "v = [[k for k in 1..10^6] for j in 1..10^6]"]
)
def test_many_values_end_at_the_limit_on_memory(capped, code):
    assert_refused(capped(code, megabytes=1500, seconds=60))


def test_a_value_too_long_to_write_down_gives_a_notice(capped):
    result = capped("v = [1]; for k in 1..100 do v = [v, v] end; v")
    assert result.returncode == 0 and "limit" in result.stdout and len(result.stdout) < 2000


def test_the_cap_is_in_force(capped):
    assert capped("n = 2^4000000; v = [n + k for k in 1..1000]", megabytes=100).returncode < 0


def test_a_kernel_keeps_its_variables_at_the_limit_on_memory(kernel):
    kernel.run("n = 2^4000000; v = 5")
    assert "limit" in kernel.run("v = [n + k for k in 1..10^6]").error
    assert kernel.value("[v, n mod 3, len([n + k for k in 1..10])]") == "[5, 1, 10]"


@pytest.mark.parametrize("method", ["iterative", "recursive", "back", "matrix"])
def test_steps_at_2048_bits_are_small_enough_for_a_browser(kernel, method):
    reply = kernel.run(f"steps bezout(3^1292 + 2, 5^882 + 4, method={method})")
    assert reply.status == "ok" and "left out" in reply.steps
    assert sum(len(text) for bundle in reply.bundles for text in bundle.values()) < 200_000
