//! What to say about a name that means nothing here.

use crate::syntax::Error;

/// Names from other systems, in lower case, and how the same thing is said here.
const FOREIGN: &[(&[&str], &str)] = &[
    (
        &["ratsimp", "rat", "polymod"],
        "end a calculation with (mod 8) for its class, or with over GF(5) for polynomials",
    ),
    (&["linsolve", "msolve", "solve_mod", "polrootsmod", "matsolvemod"], "write solve 3x ≡ 8 (mod 29)"),
    (&["expand", "simplify", "evalf", "float", "n"], "results are always exact and expanded, so leave this call out"),
    (&["range", "srange", "seq"], "write 1..10, which includes both ends"),
    (&["makelist", "map", "vector", "filter", "select", "list"], "write [k^2 for k in 1..10 if k mod 2 == 1]"),
    (&["sqrt"], "isqrt(n) is the integer square root, and sqrtmod(a, m) finds roots modulo m"),
    (&["pow", "modpow", "modexp"], "write a^e, a^e mod m or powmod(a, e, m)"),
    (&["factorial", "fact"], "write n!"),
    (&["floor", "quotient", "iquo", "quo", "int"], "a div b is the quotient of a division with remainder"),
    (&["remainder", "irem", "rem", "modp", "modulo"], "write a mod m"),
    (&["divide", "divrem", "quo_rem"], "write divmod(a, m)"),
    (&["mods", "centerlift"], "write smod(a, m)"),
    (&["inverse_mod", "mod_inverse", "modinv", "invmod", "inverse", "invert"], "write inv(a, m)"),
    (&["igcd", "hcf", "gcf"], "write gcd(a, b)"),
    (&["ilcm"], "write lcm(a, b)"),
    (&["igcdex", "egcd", "extended_gcd", "extgcd"], "write bezout(a, b), which gives [s, t, d]"),
    (&["crt_list", "chineseremainder", "solve_congruence"], "write crt([2, 3], [3, 5]), with the remainders first"),
    (&["eulerphi"], "write phi(n)"),
    (&["ord", "multiplicative_order", "n_order"], "write order(a, m)"),
    (&["znprimroot", "primroot"], "write primitive_root(m)"),
    (&["discrete_log", "mlog", "log"], "dlog(b, g, m) finds k with g^k ≡ b (mod m)"),
    (&["kronecker", "legendre_symbol", "jacobi_symbol"], "write jacobi(a, n)"),
    (&["factorint", "ifactor"], "write factor(n), or factors(n) for a list"),
    (&["factormod"], "write factor(f) over GF(p)"),
    (&["polinterpolate", "lagrange", "lagrange_polynomial"], "write interpolate([0, 1, 2], [1, 3, 2])"),
    (&["diff", "deriv"], "write derivative(f)"),
    (&["subs", "subst", "ev"], "name the polynomial and call it: f = x^2 + 1; f(3)"),
    (&["zmod", "integers", "integermodring", "zz", "z"], "write a class as [3]_8, or end a calculation with (mod 8)"),
    (&["gf", "polynomialring"], "write x^2 + 1 over GF(5); x is an indeterminate already"),
    (&["matrix", "matdet", "determinant"], "a matrix is a list of rows: det([[1, 2], [3, 4]])"),
    (&["length", "size", "nops"], "write len(v)"),
    (&["symbols", "symbol"], "write var z to make z an indeterminate"),
    (&["import", "from", "load", "using"], "there is nothing to import: help() lists what is built in"),
    (&["def", "proc", "lambda"], "write f(x) = x^2, or function f(x) … end"),
    (&["elif"], "write elseif"),
    (&["ans", "_"], "give a result a name to use it again: d = gcd(35, 126)"),
    (&["pi", "sin", "cos", "exp", "ln"], "Sunzi computes exactly, with integers, fractions and polynomials"),
];

/// `known` are the names that would have meant something.
pub fn unknown_name<'a>(name: &str, is_called: bool, known: impl Iterator<Item = &'a str>) -> Error {
    let error = Error::new(if is_called {
        format!("there is no function called {name}")
    } else {
        format!("{name} has no value")
    });
    let lower = name.to_lowercase();
    let is_short = name.chars().count() <= 2;
    let foreign = FOREIGN.iter().find(|(names, _)| names.contains(&&*lower) && (is_called || name.len() > 1));
    let known: Vec<&str> = known.collect();
    let is_letter = |letter: char| known.iter().any(|known| known.chars().eq([letter])) || "xXtT".contains(letter);
    if let Some((_, spelling)) = foreign {
        error.hint(*spelling)
    } else if name.chars().count() > 1 && name.chars().all(is_letter) {
        error.hint(format!("for a product write {}", name.chars().map(String::from).collect::<Vec<_>>().join("*")))
    } else if let Some(nearest) = nearest(name, known.iter().copied()) {
        error.hint(format!("did you mean {nearest}?"))
    } else if is_called && !is_short {
        error.hint("help() lists what is built in")
    } else if is_called {
        error.hint(format!("define it, {name}(n) = …; or for a product give {name} a value"))
    } else {
        error.hint(format!("give it one, {name} = 5; make it an indeterminate, var {name}; or find it with solve"))
    }
}

/// The known word that `word` is most likely a slip for.
pub fn nearest<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let (lower, length) = (word.to_lowercase(), word.chars().count());
    let distance = |other: &str| strsim::osa_distance(&lower, &other.to_lowercase());
    let close = known.filter(|other| length < 100 && other.len() < 100).map(|other| (distance(other), other));
    close.filter(|(distance, _)| *distance <= length / 3).min().map(|(_, other)| other)
}

/// "a, b or c"
pub fn listed(words: &[&str], conjunction: &str) -> String {
    match words {
        [most @ .., last] if !most.is_empty() => format!("{} {conjunction} {last}", most.join(", ")),
        _ => words.concat(),
    }
}

#[test]
fn no_advice_is_kept_for_a_name_that_works() {
    let working: Vec<_> =
        FOREIGN.iter().flat_map(|(names, _)| *names).filter(|name| super::builtins::find(name).is_some()).collect();
    assert!(working.is_empty(), "{working:?}");
}
