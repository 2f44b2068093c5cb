//! The marking of a student's own calculation.

use super::Board;
use super::bezout::combination;
use super::division::remainder_range;
use crate::document::{Formula, Line, Prose, ToFormula, name, word};
use crate::integer::Int;

pub struct Report {
    pub links: Vec<Marked>,
    /// How many lines the links came from.
    pub lines: usize,
    /// The first wrong link.
    pub fault: Option<Fault>,
    pub cautions: Vec<Caution>,
}

pub struct Marked {
    pub link: Formula,
    pub mark: Mark,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Right,
    Wrong,
    /// A congruence with an unknown that states the problem.
    Given,
    /// An entry in a list of the solutions.
    Listed,
}

pub struct Fault {
    pub line: usize,
    pub finding: Finding,
    pub slip: Option<Slip>,
}

/// What shows that a link is wrong.
pub enum Finding {
    Sides {
        left: Formula,
        right: Formula,
    },
    /// It solves the problem, but not this line.
    Lost {
        solution: Formula,
    },
    /// It solves this line, but not the problem.
    Invented {
        solution: Formula,
    },
    /// It is missing from the list of solutions that ends here.
    Unlisted {
        solution: Formula,
    },
}

pub enum Slip {
    Sign {
        mended: Formula,
    },
    /// `phi` is given for a base that is a unit. `only_value` is the reduced power, if the student did not write it
    /// down.
    Exponent {
        modulus: Int,
        phi: Option<Int>,
        only_value: Option<Formula>,
    },
    /// Euler's theorem was used for a base that is no unit.
    NoUnit {
        base: Int,
        modulus: Int,
    },
    Cancelled {
        factor: Int,
        modulus: Int,
    },
    Remainder {
        remainder: Int,
        divisor: Int,
    },
    OnlyCongruent {
        modulus: Formula,
    },
    /// `s` and `t` are Bézout coefficients, but not those that `bezout` gives.
    OtherTriple {
        a: Int,
        b: Int,
        s: Int,
        t: Int,
    },
    /// A product was meant.
    Evaluated {
        polynomial: Formula,
        point: Formula,
    },
}

/// Something true that is probably not what the student wanted.
pub enum Caution {
    Remainder {
        line: usize,
        remainder: Int,
        divisor: Int,
    },
    /// It solves the last line, but not the problem.
    Weakened {
        extra: Formula,
    },
    /// What looks like an unknown has a value.
    Assigned {
        unknown: String,
        value: Formula,
    },
}

pub fn report(board: &mut Board, report: &Report) {
    let style = board.style;
    board.equations(report.links.iter().map(|Marked { link, mark }| {
        Line::from(link.clone()).noting(match mark {
            Mark::Right => Prose::from("✓"),
            Mark::Wrong => style.words("✗ wrong", "✗ falsch", &[]),
            Mark::Listed => style.words("✓ one of the solutions", "✓ eine der Lösungen", &[]),
            Mark::Given => style.words("given", "gegeben", &[]),
        })
    }));
    match &report.fault {
        None => board.heading("Every link holds.", "Jeder Schritt stimmt.", &[]),
        Some(fault) => {
            let position = report.links.iter().take_while(|link| link.mark != Mark::Wrong).count() + 1;
            match (report.links.len(), report.lines) {
                (1, _) => board.heading("This does not hold.", "Das stimmt nicht.", &[]),
                (_, 1) => board.heading(
                    "The first slip is in link {0}.",
                    "Der erste Fehler steckt in Schritt {0}.",
                    &[&position],
                ),
                _ => board.heading(
                    "The first slip is in line {0}.",
                    "Der erste Fehler steckt in Zeile {0}.",
                    &[&fault.line],
                ),
            }
            state(board, &fault.finding);
            fault.slip.iter().for_each(|slip| name_slip(board, slip));
        }
    }
    for caution in &report.cautions {
        board.new_paragraph();
        warn(board, caution);
    }
}

fn state(board: &mut Board, finding: &Finding) {
    match finding {
        Finding::Sides { left, right } => board.say(
            "The left side is {0}, and the right side is {1}.",
            "Links steht {0}, rechts steht {1}.",
            &[left, right],
        ),
        Finding::Lost { solution } => board.say(
            "It does not follow: {0} solves what is given, but not this congruence.",
            "Das folgt nicht: {0} erfüllt das Gegebene, aber nicht diese Kongruenz.",
            &[solution],
        ),
        Finding::Unlisted { solution } => board.say(
            "These are solutions, but the list ends too early: {0} is missing.",
            "Das sind Lösungen, aber die Aufzählung ist unvollständig: Es fehlt {0}.",
            &[solution],
        ),
        Finding::Invented { solution } => board.say(
            "{0} solves this congruence, but not what is given.",
            "{0} erfüllt diese Kongruenz, aber nicht das Gegebene.",
            &[solution],
        ),
    }
}

fn name_slip(board: &mut Board, slip: &Slip) {
    board.new_paragraph();
    match slip {
        Slip::Sign { mended } => board.say(
            "Look at the signs. With one sign changed, it would hold: {0}.",
            "Achten Sie auf die Vorzeichen. Mit einem anderen Vorzeichen wäre es richtig: {0}.",
            &[mended],
        ),
        Slip::Exponent { modulus, phi, only_value } => {
            match only_value {
                None => board.say(
                    "An exponent was reduced modulo {0}, and that changes the power.",
                    "Ein Exponent wurde modulo {0} reduziert, und das ändert die Potenz.",
                    &[modulus],
                ),
                Some(power) => board.say(
                    "Your result is what {0} would give. Did you reduce the exponent modulo {1}? That changes the \
                     power.",
                    "Ihr Ergebnis käme mit {0} heraus. Haben Sie den Exponenten modulo {1} reduziert? Das ändert die \
                     Potenz.",
                    &[power, modulus],
                ),
            }
            if let Some(phi) = phi {
                board.say(
                    "The base is coprime to {0}, so the exponent may be reduced modulo {1}.",
                    "Die Basis ist teilerfremd zu {0}, der Exponent darf also modulo {1} reduziert werden.",
                    &[modulus, &name("φ").of([modulus]).equals(phi)],
                );
            }
        }
        Slip::NoUnit { base, modulus } => board.say(
            "The exponents agree modulo {0}, but Euler's theorem needs a base coprime to the modulus, and {1}.",
            "Die Exponenten stimmen modulo {0} überein, aber der Satz von Euler verlangt eine zum Modul teilerfremde \
             Basis, \
             und es ist {1}.",
            &[&name("φ").of([modulus]), &board.style.gcd([base, modulus]).equals(base.gcd(modulus))],
        ),
        Slip::Cancelled { factor, modulus } => {
            let d = factor.gcd(modulus);
            board.say(
                "The factor {0} was cancelled, but it is not a unit: {1}. Cancelling it leaves a congruence only \
                 modulo {2}.",
                "Der Faktor {0} wurde gekürzt, ist aber keine Einheit: {1}. Nach dem Kürzen gilt die Kongruenz nur \
                 modulo {2}.",
                &[
                    factor,
                    &board.style.gcd([factor, modulus]).equals(&d),
                    &modulus.formula().over(&d).equals(modulus / &d),
                ],
            )
        }
        Slip::Remainder { remainder, divisor } => board.say(
            "{0} is in the right class, but out of the range of a remainder: {1}.",
            "{0} liegt in der richtigen Restklasse, aber nicht im Bereich eines Rests: {1}.",
            &[remainder, &remainder_range(divisor)],
        ),
        Slip::OtherTriple { a, b, s, t } => board.say(
            "Yours is a Bézout triple too: {0}. There are many, and `bezout` gives only one, so check this equation \
             instead.",
            "Auch Ihr Tripel ist ein Bézout-Tripel: {0}. Es gibt viele, und `bezout` liefert nur eines; prüfen Sie \
             daher \
             diese Gleichung.",
            &[&combination(s, a, t, b).equals(a.gcd(b))],
        ),
        Slip::Evaluated { polynomial, point } => board.say(
            "{0} is the value of the polynomial {1} at {2}. With the product {3} it would hold: write `*` before the \
             bracket.",
            "{0} ist der Wert des Polynoms {1} an der Stelle {2}. Mit dem Produkt {3} wäre es richtig: Schreiben Sie \
             `*` vor \
             die Klammer.",
            &[&polynomial.clone().of([point]), polynomial, point, &(polynomial.clone() * point.clone().bracketed())],
        ),
        Slip::OnlyCongruent { modulus } => board.say(
            "The sides are congruent modulo {0}, but not equal. Write `≡` here.",
            "Die Seiten sind kongruent modulo {0}, aber nicht gleich. Hier gehört `≡` hin.",
            &[modulus],
        ),
    }
}

fn warn(board: &mut Board, caution: &Caution) {
    match caution {
        Caution::Remainder { line, remainder, divisor } => board.say(
            "Line {0} is a true equation. But if it is meant as a division by {1}, the remainder {2} is out of the \
             range {3}.",
            "Zeile {0} ist eine wahre Gleichung. Ist sie aber als Division durch {1} gemeint, so liegt der Rest {2} \
             nicht im \
             Bereich {3}.",
            &[line, divisor, remainder, &remainder_range(divisor)],
        ),
        Caution::Assigned { unknown, value } => board.say(
            "{0} has the value {1}, and only this value was tested. To make it an unknown, run {2} first.",
            "{0} hat den Wert {1}, und nur dieser Wert wurde geprüft. Soll es eine Unbekannte sein, führen Sie zuerst \
             {2} aus.",
            &[&name(unknown), value, &word(&format!("var {unknown}"))],
        ),
        Caution::Weakened { extra } => board.say(
            "The last congruence follows from what is given, but says less: {0} solves it, and not the problem.",
            "Die letzte Kongruenz folgt aus dem Gegebenen, besagt aber weniger: {0} löst sie, die Aufgabe jedoch \
             nicht.",
            &[extra],
        ),
    }
}
