//! Deciding whether a number is prime, and finding primes.

use super::pseudoprimes::strong_test;
use super::{headed, set_of, strip};
use crate::document::{Cell, Formula, Prose, Relation, Row, ToFormula, name};
use crate::explain::Board;
use crate::explain::notation::listed;
use crate::integer::Int;
use crate::math::excerpt::Excerpt;
use crate::math::primes::{passes_lucas, primes_between, small_factor};
use std::collections::BTreeMap;
use std::iter::successors;

/// Derivations try the primes up to here as divisors.
pub const TRIAL_BOUND: u64 = 1000;
/// Up to this square root all trial divisions are shown.
const SHOWN_TRIALS: i64 = 100;
const STRIP_LENGTH: usize = 13;
/// The longest range whose sieving is shown.
const LONGEST_SIEVE: i64 = 10_000;

pub fn below_two(board: &mut Board, n: &Int) {
    board.say(
        "Primes and composite numbers are greater than 1, so {0} is neither.",
        "Primzahlen und zusammengesetzte Zahlen sind größer als 1; {0} ist also keines von beiden.",
        &[n],
    );
}

pub fn primality(board: &mut Board, n: &Int, is_prime: bool) {
    board.heading("Is {0} prime?", "Ist {0} eine Primzahl?", &[n]);
    decide(board, n);
    if is_prime { conclude_prime(board, n) } else { board.conclude("{0} is not prime", "{0} ist keine Primzahl", &[n]) }
}

pub fn conclude_prime(board: &mut Board, n: &Int) {
    match n.bits() {
        ..=64 => board.conclude("{0} is prime", "{0} ist eine Primzahl", &[n]),
        _ => board.conclude("{0} is a probable prime", "{0} ist wahrscheinlich prim", &[n]),
    }
}

fn split(n: &Int, prime: u64) -> Formula {
    n.formula().equals(prime.formula() * (n / Int::from(prime)))
}

/// The reasons why a number is prime, or is not.
pub fn decide(board: &mut Board, n: &Int) {
    if *n < 2 {
        below_two(board, n);
    } else if *n < 4 {
        board.say("Its only positive divisors are 1 and {0}.", "Die einzigen positiven Teiler sind 1 und {0}.", &[n]);
    } else if let Some(prime) = small_factor(n, TRIAL_BOUND) {
        board.say(
            "We try the primes in turn. The first that divides {0} is {1}:",
            "Wir probieren die Primzahlen der Reihe nach. Die erste, die {0} teilt, ist {1}:",
            &[n, &prime],
        );
        board.equation(split(n, prime));
    } else if n.isqrt() <= TRIAL_BOUND as i64 {
        try_all_primes(board, n);
    } else {
        baillie_psw(board, n);
    }
}

fn try_all_primes(board: &mut Board, n: &Int) {
    let root = n.isqrt();
    board.say(
        "A composite number has a prime factor that is at most its square root. Since {0}, we try the primes up to \
         {1}.",
        "Eine zusammengesetzte Zahl hat einen Primfaktor, der höchstens so groß ist wie ihre Wurzel. Wegen {0} \
         probieren \
         wir die Primzahlen bis {1}.",
        &[&n.formula().link(Relation::Less, (&root + 1).formula().pow(2)), &root],
    );
    if root <= SHOWN_TRIALS {
        for primes in primes_between(&Int::ZERO, &root).collect::<Vec<_>>().chunks(STRIP_LENGTH) {
            let remainders = headed(n.formula().remainder(name("p")), primes.iter().map(|prime| (n % prime).formula()));
            strip(board, headed(name("p"), primes.iter().map(Int::formula)), [remainders]);
        }
    }
    board.say("None of them divides {0}.", "Keine davon teilt {0}.", &[n]);
}

fn baillie_psw(board: &mut Board, n: &Int) {
    board.say(
        "No prime up to {0} divides the number, so we turn to the Baillie-PSW test. Its first half is the Miller-Rabin \
         test to base 2.",
        "Keine Primzahl bis {0} teilt die Zahl; wir wenden daher den Baillie-PSW-Test an. Seine erste Hälfte ist der \
         Miller-Rabin-Test zur Basis 2.",
        &[&TRIAL_BOUND],
    );
    if !strong_test(board, n, &Int::new(2)) {
        return;
    }
    board.new_paragraph();
    board.say(
        "The second half is a test of the same kind with a Lucas sequence in place of the powers.",
        "Die zweite Hälfte ist ein Test derselben Art mit einer Lucas-Folge anstelle der Potenzen.",
        &[],
    );
    let proved_below = 2.formula().pow(64);
    if !passes_lucas(n) {
        board.say(
            "Every prime passes it, but this number fails.",
            "Jede Primzahl besteht ihn, diese Zahl aber nicht.",
            &[],
        );
    } else if n.bits() <= 64 {
        board.say(
            "The number passes that too. Below {0} this is a proof, for a complete search has shown that no composite \
             number there passes both.",
            "Auch ihn besteht die Zahl. Unterhalb von {0} ist das ein Beweis, denn eine vollständige Suche hat \
             gezeigt, \
             dass dort keine zusammengesetzte Zahl beide besteht.",
            &[&proved_below],
        );
    } else {
        board.say(
            "The number passes that too. Above {0} this is not a proof, although no composite number is known that \
             passes both.",
            "Auch ihn besteht die Zahl. Oberhalb von {0} ist das kein Beweis; man kennt aber keine zusammengesetzte \
             Zahl, die beide besteht.",
            &[&proved_below],
        );
    }
}

pub fn next_prime(board: &mut Board, n: &Int, prime: &Int) {
    board.heading("The next prime after {0}", "Die nächste Primzahl nach {0}", &[n]);
    if *n < 2 {
        board.say("The smallest prime is 2.", "Die kleinste Primzahl ist 2.", &[]);
        return conclude_next(board, n, prime);
    }
    let first = n + if n.is_even() { 1 } else { 2 };
    let rejected: Excerpt<Int> = successors(Some(first), |odd| Some(odd + 2)).take_while(|odd| odd < prime).collect();
    board.say("Only odd numbers can be next.", "Nur ungerade Zahlen kommen in Frage.", &[]);
    if rejected.is_empty() {
        board.say("The first candidate is {0}.", "Der erste Kandidat ist {0}.", &[prime]);
    } else {
        let style = board.style;
        let rows = style.rows(rejected.entries(), |_, odd| {
            let reason = match small_factor(odd, TRIAL_BOUND) {
                Some(prime) => style.words("divisible by {0}", "durch {0} teilbar", &[&prime]),
                None => style.words("fails the Baillie-PSW test", "besteht den Baillie-PSW-Test nicht", &[]),
            };
            vec![odd.formula().into(), reason.into()]
        });
        board.table([style.words("candidate", "Kandidat", &[]), style.words("not prime", "nicht prim", &[])], rows);
        board.say("The next candidate is {0}.", "Der nächste Kandidat ist {0}.", &[prime]);
    }
    decide(board, prime);
    conclude_next(board, n, prime);
}

fn conclude_next(board: &mut Board, n: &Int, prime: &Int) {
    board.conclude("the next prime after {0} is {1}", "die erste Primzahl nach {0} ist {1}", &[n, prime]);
}

pub fn sieve(board: &mut Board, low: &Int, high: &Int, primes: &[Int]) {
    board.heading("The primes from {0} to {1}", "Die Primzahlen von {0} bis {1}", &[low, high]);
    let (is_empty, low) = (high < low, low.clone().max(Int::new(2)));
    if is_empty {
        board.say(
            "The range is empty, since it ends before it begins.",
            "Der Bereich ist leer, denn die obere Grenze ist kleiner als die untere.",
            &[],
        );
    } else if *high < low {
        board.say("This range holds no number above 1.", "In diesem Bereich liegt keine Zahl über 1.", &[]);
    } else if high.isqrt() > TRIAL_BOUND as i64 {
        board.say(
            "We strike out the multiples of small primes and put what is left to the Baillie-PSW test, which is a \
             proof \
             below {0}.",
            "Wir streichen die Vielfachen kleiner Primzahlen und prüfen die übrigen Zahlen mit dem Baillie-PSW-Test, \
             der \
             unterhalb von {0} ein Beweis ist.",
            &[&2.formula().pow(64)],
        );
    } else if *high > 3 {
        board.say(
            "A composite number up to {0} has a prime factor up to {1}. The sieve of Eratosthenes strikes out the \
             proper \
             multiples of these primes.",
            "Jede zusammengesetzte Zahl bis {0} hat einen Primfaktor, der höchstens {1} ist. Das Sieb des \
             Eratosthenes streicht die echten Vielfachen dieser Primzahlen.",
            &[high, &high.isqrt()],
        );
        if high - &low <= LONGEST_SIEVE {
            strike_out(board, &low, high);
        }
    }
    board.say("The number of primes is {0}.", "Die Anzahl der Primzahlen ist {0}.", &[&primes.len()]);
    board.answer(set_of(primes));
}

fn strike_out(board: &mut Board, low: &Int, high: &Int) {
    let mut struck: BTreeMap<u64, Vec<Int>> = BTreeMap::new();
    for n in successors(Some(low.clone()), |n| Some(n + 1)).take_while(|n| n <= high) {
        if let Some(prime) = small_factor(&n, TRIAL_BOUND) {
            struck.entry(prime).or_default().push(n);
        }
    }
    let row =
        |(prime, multiples): (&u64, &Vec<Int>)| Row::Cells(vec![Cell::from(prime.formula()), listed(multiples).into()]);
    if !struck.is_empty() {
        let header: [Prose; 2] = [name("p").into(), board.style.words("newly struck out", "neu gestrichen", &[])];
        board.table(header, struck.iter().map(row).collect());
    }
}
