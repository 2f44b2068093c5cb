//! Kronecker's method.

use super::factor::{conclude, take_out_content};
use super::{is_detailed, listed, substituted};
use crate::document::{Cell, Formula, Mark, Row, ToFormula, name};
use crate::explain::Board;
use crate::math::poly::Poly;
use crate::math::poly::factor::kronecker::{Candidate, Record, Round, Sample, Search, Verdict};

pub fn kronecker(board: &mut Board, f: &Poly, record: &Record) {
    board.heading("Factoring {0} by Kronecker's method", "Zerlegung von {0} nach Kronecker", &[f]);
    take_out_content(board, f, &record.content, &record.primitive);
    if record.rounds.iter().any(|round| round.root.is_none()) {
        board.say(
            "A factor {0} with integer coefficients takes at each integer a value that divides the polynomial's value \
             there. If it has degree {1}, then {2} values determine it, so there are only finitely many candidates.",
            "Ein Faktor {0} mit ganzen Koeffizienten hat an jeder ganzen Stelle einen Wert, der den Wert des Polynoms \
             teilt. Hat er den Grad {1}, so legen ihn {2} Werte fest; es gibt also nur endlich viele Kandidaten.",
            &[&name("g"), &name("d"), &(name("d") + 1)],
        );
    }
    for (position, round) in record.rounds.iter().enumerate() {
        show_round(board, round);
        if let Some(factor) = &round.factor {
            let found = round.searches.last().and_then(|search| search.candidates.last());
            if found.is_some_and(|candidate| candidate.polynomial.leading().numerator().is_negative()) {
                board.say(
                    "With the opposite sign, this is the factor {0}. We divide by it.",
                    "Mit umgekehrtem Vorzeichen ist das der Faktor {0}. Wir spalten ihn ab.",
                    &[factor],
                );
            } else {
                board.say("We divide by the factor {0}.", "Wir spalten den Faktor {0} ab.", &[factor]);
            }
            if let Some(next) = record.rounds.get(position + 1) {
                board.equation(round.polynomial.formula().equals(factor.formula() * &next.polynomial));
            }
        }
    }
    let searched = record.rounds.last().and_then(|round| round.searches.last()).map(|search| search.degree);
    match searched.filter(|_| record.last.degree() > Some(1)) {
        Some(degree) if record.rounds.last().is_some_and(|round| round.factor.is_none()) => board.say(
            "Of two factors, one would have degree at most {0}. There is no such factor, so {1} is irreducible.",
            "Von zwei Faktoren hätte einer höchstens den Grad {0}. Einen solchen gibt es nicht, also ist {1} \
             irreduzibel.",
            &[&degree, &record.last],
        ),
        Some(degree) => board.say(
            "The quotient {1} is irreducible too: a factor of degree below {0} would have turned up earlier, and \
             there is no room for two factors of degree at least {0}.",
            "Auch der Quotient {1} ist irreduzibel: Ein Faktor vom Grad unter {0} wäre schon früher aufgetreten, und \
             für zwei Faktoren vom Grad mindestens {0} reicht sein Grad nicht.",
            &[&degree, &record.last],
        ),
        None if f.is_constant() => {}
        None => board.say(
            "What remains is {0}, which has degree 1.",
            "Es bleibt {0}, und das hat den Grad 1.",
            &[&record.last],
        ),
    }
    conclude(board, f, &record.result());
}

fn show_round(board: &mut Board, round: &Round) {
    let f = &round.polynomial;
    if let Some(root) = &round.root {
        board.say("The polynomial {0} has the root {1}.", "Das Polynom {0} hat die Nullstelle {1}.", &[f, root]);
        if is_detailed(f) && !root.is_zero() {
            board.say("Indeed, {0}.", "Es ist nämlich {0}.", &[&substituted(f, &root.clone().into()).equals(0)]);
        }
    } else {
        board.say(
            "We evaluate {0} at small integers and choose those whose values have the fewest divisors.",
            "Wir werten {0} an kleinen ganzen Stellen aus und wählen die, deren Werte die wenigsten Teiler haben.",
            &[f],
        );
        let header = [("point", "Stelle"), ("value", "Wert"), ("divisors, up to sign", "Teiler bis aufs Vorzeichen")];
        let row = |at: &Sample| {
            Row::Cells([at.point.formula(), at.value.formula(), listed(&at.divisors)].map(Cell::from).into())
        };
        board.table(
            header.map(|(english, german)| board.style.words(english, german, &[])),
            round.samples.iter().map(row).collect(),
        );
        round.searches.iter().for_each(|search| show_search(board, &round.samples[..=search.degree], search));
    }
}

fn show_search(board: &mut Board, samples: &[Sample], search: &Search) {
    let count = Formula::product(&search.choices).equals(search.choices.iter().product::<usize>());
    board.say(
        "Degree {0}: we may take {1} to be positive, which leaves {2} choices of values to interpolate.",
        "Grad {0}: Wir dürfen {1} positiv wählen; dann bleiben {2} Möglichkeiten, die wir interpolieren.",
        &[&search.degree, &name("g").of([&samples[0].point]), &count],
    );
    let style = board.style;
    let row = |candidate: &Candidate| {
        let (english, german, mark) = match candidate.verdict {
            Verdict::Fractions => ("has fractions", "nicht ganzzahlig", Mark::Plain),
            Verdict::LowDegree => ("degree too low", "Grad zu klein", Mark::Plain),
            Verdict::NoDivisor => ("does not divide", "teilt nicht", Mark::Plain),
            Verdict::Divisor => ("divides", "teilt", Mark::Bold),
        };
        let values = candidate.values.iter().map(|value| Cell::from(value.formula()));
        let judged = [Cell::from(candidate.polynomial.formula()), style.words(english, german, &[]).into()];
        Row::Cells(values.chain(judged.map(|cell| cell.marked(mark))).collect())
    };
    let mut rows: Vec<Row> = search.candidates.iter().map(row).collect();
    let omitted = search.examined - rows.len() as u64;
    if omitted > 0 {
        let found = search.candidates.last().is_some_and(|last| last.verdict == Verdict::Divisor);
        let gap = Row::Gap(style.words("{0} more rejected", "{0} weitere verworfen", &[&omitted]));
        rows.insert(rows.len() - usize::from(found), gap);
    }
    let values = samples.iter().map(|sample| Cell::from(name("g").of([&sample.point])));
    board.table(values.chain([name("g").into(), style.words("outcome", "Ergebnis", &[]).into()]), rows);
}
