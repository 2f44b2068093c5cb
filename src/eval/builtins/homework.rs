//! Exercises, and what a student does with one.

use super::Parameter::{Optional, Required};
use super::{Builtin, Call, Group};
use crate::eval::settings::Wish;
use crate::eval::spelling::{listed, nearest};
use crate::eval::value::Value;
use crate::exercise::{Exercise, Level, TOPICS, Term, Topic};
use crate::explain::Board;
use crate::math::poly::Field;
use crate::math::random::Random;
use crate::syntax::Result;
use std::rc::Rc;

pub const GROUP: Group = Group {
    title: "Homework",
    builtins: &[
        Builtin {
            name: "exercise",
            aliases: &[],
            parameters: &[Required("topic"), Optional("level"), Optional("seed")],
            methods: &[],
            summary: "A fresh problem of level 1, 2 or 3. The topics are `\"division\"`, `\"gcd\"`, `\"bezout\"`, \
                      `\"inverse\"`, `\"power\"`, `\"congruence\"`, `\"crt\"`, `\"phi\"` and `\"interpolation\"`. A \
                      seed, which is a number or a string, always gives the same problem.",
            examples: &[("exercise(\"gcd\")", ""), ("exercise(\"crt\", level=2, seed=\"Kim\")", "")],
            run: exercise,
        },
        Builtin {
            name: "given",
            aliases: &[],
            parameters: &[Required("e")],
            methods: &[],
            summary: "The data of an exercise: the arguments of the function that solves it, or `[k, l, m]` for kx ≡ \
                      l (mod m).",
            examples: &[("given(exercise(\"gcd\", seed=1))", "[51, 45]")],
            run: |call| Ok(value_of(exercise_in(call)?.problem.given())),
        },
        Builtin {
            name: "answer",
            aliases: &[],
            parameters: &[Required("e"), Required("value")],
            methods: &[],
            summary: "Whether the value is a right answer to the exercise. For a wrong one it says which condition \
                      fails.",
            examples: &[("answer(exercise(\"gcd\", seed=1), 2)", "false")],
            run: answer,
        },
        Builtin {
            name: "hint",
            aliases: &[],
            parameters: &[Required("e")],
            methods: &[],
            summary: "Shows the next hint for an exercise.",
            examples: &[("e = exercise(\"inverse\"); hint(e); hint(e)", "")],
            run: hint,
        },
        Builtin {
            name: "solution",
            aliases: &[],
            parameters: &[Required("e")],
            methods: &[],
            summary: "Shows the worked solution of an exercise. Its value is a right answer.",
            examples: &[("e = exercise(\"bezout\"); answer(e, solution(e))", "true")],
            run: solution,
        },
    ],
};

fn exercise(call: &mut Call) -> Result<Value> {
    let topic = topic(call)?;
    let (number, level) = match if call.has(1) { call.int(1)?.to_i64() } else { Some(1) } {
        Some(1) => (1, Level::One),
        Some(2) => (2, Level::Two),
        Some(3) => (3, Level::Three),
        _ => return Err(call.error(1, "the level is 1, 2 or 3").hint("for a seed write seed=…")),
    };
    let random = if call.has(2) {
        let seed = call.value(2).seed().map_err(|error| call.blame(2, error))?;
        call.interpreter.session.settings.generator(&format!("{} {number} {seed}", topic.name))
    } else {
        Random::new(call.interpreter.session.settings.random.next_u64())
    };
    Ok(Value::Exercise(Rc::new(Exercise::new(topic.problem(level, random)))))
}

fn topic(call: &Call) -> Result<&'static Topic> {
    let names: Vec<&str> = TOPICS.iter().map(|topic| topic.name).collect();
    let all = format!("the topics are {}", listed(&names, "and"));
    let Value::Text(word) = call.value(0) else {
        return Err(call.expected(0, "a topic in quotes, such as \"gcd\"").hint(all));
    };
    let spelled = word.to_lowercase().replace('é', "e");
    TOPICS.iter().find(|topic| topic.name == spelled).ok_or_else(|| {
        let error = call.error(0, format!("there is no topic {}", call.value(0).brief()));
        error
            .hint(nearest(&spelled, names.iter().copied()).map_or(all.clone(), |near| format!("try \"{near}\"; {all}")))
    })
}

fn exercise_in(call: &Call) -> Result<Rc<Exercise>> {
    match call.value(0) {
        Value::Exercise(exercise) => Ok(exercise.clone()),
        _ => Err(call.expected(0, "an exercise").hint("make one first: e = exercise(\"gcd\")")),
    }
}

fn answer(call: &mut Call) -> Result<Value> {
    let mut board = Board::new(call.style());
    let is_right = exercise_in(call)?.problem.judge(&mut board, &term_of(call.value(1)));
    if call.span.is_some_and(|span| call.interpreter.wants_verdict(span, is_right)) {
        call.interpreter.present(board.finish());
    }
    Ok(is_right.into())
}

fn hint(call: &mut Call) -> Result<Value> {
    let exercise = exercise_in(call)?;
    call.interpreter.explain(Wish::Always, || 0, |board| exercise.give_hint(board));
    Ok(Value::Silent)
}

fn solution(call: &mut Call) -> Result<Value> {
    let exercise = exercise_in(call)?;
    if call.span.is_some_and(|span| call.interpreter.wants_verdict(span, true)) {
        call.interpreter.explain(Wish::Always, || 0, |board| exercise.problem.derive(board));
    }
    Ok(value_of(exercise.problem.solution()))
}

fn value_of(term: Term) -> Value {
    match term {
        Term::None | Term::Other => Value::None,
        Term::Number(number) => number.into(),
        Term::Class(class) => class.into(),
        Term::Polynomial(f) => f.into(),
        Term::List(entries) => entries.into_iter().map(value_of).collect(),
    }
}

fn term_of(value: &Value) -> Term {
    value.as_list().map_or_else(|| entry_of(value), |entries| Term::List(entries.iter().map(entry_of).collect()))
}

fn entry_of(value: &Value) -> Term {
    match value.plain() {
        Value::None => Term::None,
        Value::Int(number) => Term::Number(number.clone()),
        Value::Class(class) => Term::Class((**class).clone()),
        Value::Poly(f) if *f.field() == Field::Rationals => Term::Polynomial(f.clone()),
        _ => Term::Other,
    }
}
