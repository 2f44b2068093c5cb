//! The stages of the fast factorisation, and the test for irreducibility.

use super::{finite, is_detailed, lifting, listed, name_the_field, product_of_powers, roots};
use crate::document::{Formula, Relation, ToFormula, name};
use crate::explain::Board;
use crate::explain::notation::times;
use crate::integer::Int;
use crate::math::poly::factor::{Factored, Method, Part, Stages};
use crate::math::poly::{Field, Poly};
use crate::math::{rational::Rational, ring::Euclidean};

/// `f` is not zero.
pub fn factoring(board: &mut Board, f: &Poly, stages: &Stages) {
    board.heading("Factoring {0}", "Zerlegung von {0}", &[f]);
    name_the_field(board, f.field());
    all_stages(board, f, stages);
    conclude(board, f, &stages.result());
}

pub fn irreducibility(board: &mut Board, f: &Poly) {
    board.heading("Is {0} irreducible?", "Ist {0} irreduzibel?", &[f]);
    if f.is_constant() {
        return board.conclude(
            "No: a constant is zero or a unit, and neither counts as irreducible.",
            "Nein: Eine Konstante ist null oder eine Einheit, und beides gilt nicht als irreduzibel.",
            &[],
        );
    }
    name_the_field(board, f.field());
    if let Some(p) = characteristic_dividing_exponents(f) {
        board.say(
            "No: every exponent is a multiple of {0}, and modulo {0} such a polynomial is a power with exponent {0}.",
            "Nein: Jeder Exponent ist ein Vielfaches von {0}, und modulo {0} ist ein solches Polynom eine Potenz mit \
             dem \
             Exponenten {0}.",
            &[&p],
        );
        let root = f.ring().of_elements(f.coefficients().iter().step_by(p).cloned().collect());
        return board.answer(f.formula().equals(root.formula().pow(p)));
    }
    if f.degree() > Some(1) && f.coefficient(0).is_zero() {
        let x = f.ring().indeterminate();
        board.say(
            "No: the constant term is 0, so we can take out {0}.",
            "Nein: Das Absolutglied ist 0, wir können also {0} ausklammern.",
            &[&x],
        );
        return board.answer(f.formula().equals(times(&x, f.quotient(&x))));
    }
    let repeated = f.gcd(&f.derivative());
    if !repeated.is_constant() {
        board.say(
            "No, it shares a proper factor with its derivative:",
            "Nein, es hat einen echten Faktor mit seiner Ableitung gemeinsam:",
            &[],
        );
        board.equation(board.style.gcd([f, &f.derivative()]).equals(&repeated));
        return board.answer(f.formula().equals(times(&repeated, f.quotient(&repeated))));
    }
    let stages = Stages::new(f);
    all_stages(board, f, &stages);
    let result = stages.result();
    if result.is_irreducible() {
        board.conclude("Yes, it is irreducible.", "Ja, es ist irreduzibel.", &[]);
    } else {
        conclude(board, f, &result);
        board.say(
            "So the given polynomial is reducible over {0}.",
            "Das gegebene Polynom ist also über {0} reduzibel.",
            &[&field_name(f.field())],
        );
    }
}

/// The prime p, if `f` lies over GF(p) and is a polynomial in x^p. It is not constant.
fn characteristic_dividing_exponents(f: &Poly) -> Option<usize> {
    let Field::Prime(p) = f.field() else { return None };
    p.to_usize().filter(|_| f.derivative().is_zero())
}

fn field_name(field: &Field) -> Formula {
    match field {
        Field::Rationals => Formula::Blackboard('Q'),
        Field::Prime(p) => super::galois_field(p),
    }
}

pub(super) fn conclude(board: &mut Board, f: &Poly, result: &Factored) {
    let product =
        product_of_powers(&result.content, result.powers.iter().map(|(factor, exponent)| (factor, *exponent)));
    if product != f.formula() {
        board.answer(f.formula().equals(product));
    }
}

pub(super) fn take_out_content(board: &mut Board, f: &Poly, content: &Rational, primitive: &Poly) {
    if f.is_constant() {
        return board.say(
            "A constant is a unit and has no irreducible factors.",
            "Eine Konstante ist eine Einheit und hat keine irreduziblen Faktoren.",
            &[],
        );
    } else if *content == Rational::ONE {
        return;
    } else if *f.field() == Field::Rationals {
        board.say(
            "We take out a constant, so that the coefficients are coprime integers and the first is positive:",
            "Wir klammern eine Konstante aus, sodass die Koeffizienten ganz und teilerfremd sind und der erste \
             positiv ist:",
            &[],
        );
    } else {
        board.say("We take out the leading coefficient:", "Wir klammern den Leitkoeffizienten aus:", &[]);
    }
    board.equation(f.formula().equals(content.formula() * primitive));
}

fn all_stages(board: &mut Board, f: &Poly, stages: &Stages) {
    take_out_content(board, f, &stages.content, &stages.primitive);
    if f.is_constant() {
        return;
    }
    let is_whole = matches!(stages.parts[..], [Part { multiplicity: 1, .. }]);
    if !is_whole || needs_square_free(&stages.parts[0]) {
        square_free(board, stages);
    }
    for part in stages.parts.iter().filter(|part| !matches!(part.method, Method::Linear)) {
        if !is_whole {
            board.heading("The part {0}", "Der Anteil {0}", &[&part.polynomial]);
        }
        split(board, part);
    }
    if stages.parts.iter().all(|part| matches!(part.method, Method::Linear)) {
        board.say(
            "A factor of degree 1 cannot be split any further.",
            "Ein Faktor vom Grad 1 lässt sich nicht weiter zerlegen.",
            &[],
        );
    }
}

/// Whether the argument relies on there being no repeated factor.
fn needs_square_free(part: &Part) -> bool {
    matches!(part.method, Method::ByDegree(_) | Method::Lifted(_)) && roots::candidates(&part.polynomial).is_none()
}

fn square_free(board: &mut Board, stages: &Stages) {
    let (f, derivative) = (&stages.primitive, stages.primitive.derivative());
    let repeated = f.gcd(&derivative);
    let product =
        product_of_powers(&Rational::ONE, stages.parts.iter().map(|part| (&part.polynomial, part.multiplicity)));
    let gcd = board.style.gcd([f, &derivative]).equals(&repeated);
    if f.terms().count() == 1 {
        return;
    } else if repeated.is_constant() && is_detailed(f) {
        board.say(
            "A repeated factor would also divide the derivative. There is none, since {0}.",
            "Ein mehrfacher Faktor würde auch die Ableitung teilen. Es gibt keinen, denn es ist {0}.",
            &[&gcd],
        );
    } else if repeated.is_constant() {
        board.say(
            "The polynomial is coprime to its derivative, so it has no repeated factor.",
            "Das Polynom ist teilerfremd zu seiner Ableitung und hat daher keinen mehrfachen Faktor.",
            &[],
        );
    } else if let (Field::Prime(p), true) = (f.field(), derivative.is_zero()) {
        board.say(
            "The derivative vanishes, because every exponent is a multiple of {0}. Such a polynomial is a power with \
             exponent {0}.",
            "Die Ableitung verschwindet, weil jeder Exponent ein Vielfaches von {0} ist. Ein solches Polynom ist eine \
             Potenz mit dem Exponenten {0}.",
            &[p],
        );
    } else {
        board.say(
            "A repeated factor also divides the derivative:",
            "Ein mehrfacher Faktor teilt auch die Ableitung:",
            &[],
        );
        board.equation(gcd);
    }
    if derivative.is_zero() {
        board.say("Sorted by multiplicity:", "Nach Vielfachheit sortiert:", &[]);
    } else if !repeated.is_constant() {
        board.say(
            "Further gcds sort the factors by their multiplicity:",
            "Weitere ggT-Rechnungen sortieren die Faktoren nach ihrer Vielfachheit:",
            &[],
        );
    } else if stages.parts.len() > 1 {
        board.say("We take out {0}:", "Wir klammern {0} aus:", &[&f.ring().indeterminate()]);
    } else {
        return;
    }
    board.equation(f.formula().equals(product));
}

fn split(board: &mut Board, part: &Part) {
    let f = &part.polynomial;
    if let Some(candidates) = roots::candidates(f).filter(|_| !matches!(part.method, Method::Eisenstein(_))) {
        return roots::search(board, part, &candidates);
    }
    match (&part.method, f.field()) {
        (Method::ByDegree(groups), Field::Prime(p)) => finite::split(board, f, p, groups),
        (Method::Eisenstein(prime), _) => eisenstein(board, f, prime),
        (Method::Cyclotomic(indices), _) => cyclotomic(board, part, indices),
        (Method::Degrees(images), _) => lifting::degrees(board, f, images),
        (Method::Lifted(record), _) => lifting::lifted(board, part, record),
        (Method::Linear | Method::ByDegree(_), _) => {}
    }
}

fn eisenstein(board: &mut Board, f: &Poly, prime: &Int) {
    board.say(
        "The prime {0} divides every coefficient but the leading one, and {1}. By Eisenstein's criterion {2} is \
         irreducible.",
        "Die Primzahl {0} teilt alle Koeffizienten außer dem Leitkoeffizienten, und es gilt {1}. Nach dem \
         Eisenstein-Kriterium ist {2} irreduzibel.",
        &[prime, &prime.formula().pow(2).link(Relation::DoesNotDivide, f.coefficient(0)), f],
    );
}

fn cyclotomic(board: &mut Board, part: &Part, indices: &[usize]) {
    board.say(
        "The roots of {0} are the roots of unity of order {1}. Those of order {2} are the roots of the cyclotomic \
         polynomial {3}, which is irreducible by a theorem of Gauss.",
        "Die Nullstellen von {0} sind die Einheitswurzeln der Ordnung {1}. Die der Ordnung {2} sind die Nullstellen \
         des Kreisteilungspolynoms {3}, das nach Gauß irreduzibel ist.",
        &[&part.polynomial, &listed(indices), &name("d"), &name("Φ").index(name("d"))],
    );
    let definition = |(index, factor): (&usize, &Poly)| -> Formula { name("Φ").index(index).equals(factor) };
    board.equations(indices.iter().zip(&part.factors).map(definition));
}
