//! A problem in words. They serve on paper as on screen, and never betray whether there is a solution.

use super::Problem;
use crate::document::{Block, Cell, Document, Formula, Row, Table, ToFormula, name};
use crate::explain::bezout::combination;
use crate::explain::division::remainder_range;
use crate::explain::integers::phi_of;
use crate::explain::{Board, Style, crt};
use crate::integer::Int;
use crate::math::crt::Linear;
use crate::math::poly::interpolation::Points;

pub(super) fn linear_formula(unknown: &str, Linear { factor, target, modulus }: &Linear<Int>) -> Formula {
    name(unknown).with_coefficient(factor).congruent(target).modulo(modulus)
}

impl Problem {
    pub fn statement(&self, style: Style) -> Document {
        let mut board = Board::new(style);
        self.pose(&mut board);
        board.finish()
    }

    pub fn pose(&self, board: &mut Board) {
        let style = board.style;
        match self {
            Problem::Division { a, m } => board.say(
                "Divide {0} by {1} with remainder: find `[q, r]` with {2} and {3}.",
                "Dividieren Sie {0} mit Rest durch {1}: Gesucht ist `[q, r]` mit {2} und {3}.",
                &[a, m, &a.formula().equals(name("q") * m + name("r")), &remainder_range(m)],
            ),
            Problem::Gcd { a, b } => board.say(
                "Find {0} by Euclid's algorithm.",
                "Bestimmen Sie {0} mit dem euklidischen Algorithmus.",
                &[&style.gcd([a, b])],
            ),
            Problem::Bezout { a, b } => board.say(
                "Find {0} and integers {1} and {2} with {3}. Give them as `[s, t, d]`.",
                "Bestimmen Sie {0} und ganze Zahlen {1} und {2} mit {3}. Geben Sie sie als `[s, t, d]` an.",
                &[
                    &name("d").equals(style.gcd([a, b])),
                    &name("s"),
                    &name("t"),
                    &combination(name("s"), a, name("t"), b).equals(name("d")),
                ],
            ),
            Problem::Inverse { a, m } => board.say(
                "Find the inverse of {0} modulo {1}. If there is no inverse, the answer is `none`.",
                "Bestimmen Sie das Inverse von {0} modulo {1}. Gibt es keines, so lautet die Antwort `none`.",
                &[a, m],
            ),
            Problem::Power { base, exponent, m } => board.say(
                "Compute {0} without a calculator.",
                "Berechnen Sie {0} ohne Taschenrechner.",
                &[&base.formula().pow(exponent).remainder(m)],
            ),
            Problem::Congruence(linear) => {
                board.say(
                    "Find all integers {0} with {1}.",
                    "Bestimmen Sie alle ganzen Zahlen {0} mit {1}.",
                    &[&name("x"), &linear_formula("x", linear)],
                );
                ask_for_class(board);
            }
            Problem::Crt(system) => {
                board.say(
                    "Find all integers {0} that solve this system.",
                    "Bestimmen Sie alle ganzen Zahlen {0}, die dieses System lösen.",
                    &[&name("x")],
                );
                ask_for_class(board);
                board.equations(system.iter().map(|one| crt::congruence(&name("x"), one)));
            }
            Problem::Phi(n) => board.say(
                "Compute {0}, the number of units modulo {1}.",
                "Berechnen Sie {0}, die Anzahl der Einheiten modulo {1}.",
                &[&phi_of(n), n],
            ),
            Problem::Interpolation(points) => {
                board.say(
                    "Find the polynomial {0} of least degree that takes these values.",
                    "Bestimmen Sie das Polynom {0} kleinsten Grades, das diese Werte annimmt.",
                    &[&name("f")],
                );
                board.push(Block::Table(table_of_values(points)));
            }
        }
    }
}

fn ask_for_class(board: &mut Board) {
    board.say(
        "Give them as one residue class, or answer `none` if there are none.",
        "Geben Sie sie als eine Restklasse an, oder antworten Sie `none`, falls es keine gibt.",
        &[],
    );
}

fn table_of_values(Points { xs, ys, .. }: &Points) -> Table {
    let [header, values] = [(name("x"), xs), (name("f").of([name("x")]), ys)].map(|(heading, entries)| {
        [heading].into_iter().chain(entries.iter().map(ToFormula::formula)).map(Cell::from).collect()
    });
    Table { header, rows: vec![Row::Cells(values)], row_headings: true, ..Table::default() }
}
