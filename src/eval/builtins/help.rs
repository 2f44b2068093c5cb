//! Help pages, from the declarations.

use super::{Builtin, Call, GROUPS};
use crate::document::{Block, Document, Inline, Prose};
use crate::eval::session::Output;
use crate::eval::settings::SETTINGS;
use crate::eval::spelling::{self, listed};
use crate::eval::value::Value;
use crate::syntax::Result;

/// A part of the language that is no function.
pub struct Topic {
    pub names: &'static [&'static str],
    pub summary: &'static str,
    pub examples: &'static [(&'static str, &'static str)],
}

pub const TOPICS: &[Topic] = &[
    Topic {
        names: &["mod", "div"],
        summary: "`a mod m` is the remainder, from 0 to |m| - 1, and `a div m` the quotient. Large powers before \
                  `mod` are never built. `a (mod m)` and `[a]_m` are the class of a.",
        examples: &[
            ("-25 mod 4", "3"),
            ("2^(10^100) mod 7", "2"),
            ("5/3 (mod 8)", "[7]_8"),
            ("17 ≡ 2 (mod 5)", "true"),
        ],
    },
    Topic {
        names: &["solve"],
        summary: "Solves one congruence or several. Inside it `=` means `≡`; `for y` at the end names the unknown. \
                  Without a solution the value is `none`.",
        examples: &[("solve 33x ≡ 88 (mod 319)", "[22]_29"), ("solve x = 2 mod 3, x = 3 mod 5", "[8]_15")],
    },
    Topic {
        names: &["steps"],
        summary: "`steps E` shows the derivation of E however long it is. On arithmetic modulo m it reduces one \
                  operation at a time, and on your own function it tabulates the calls or the passes of the loop.",
        examples: &[("steps gcd(35, 126)", "7"), ("steps 17*23 + 5^3 mod 7", "5")],
    },
    Topic {
        names: &["check"],
        summary: "Tests each link of your own calculation, and shows the first wrong one. Several lines stand between \
                  `check` and `end`.",
        examples: &[("check 3^100 ≡ (3^6)^16 * 3^4 ≡ 3^4 ≡ 4 (mod 7)", "true")],
    },
    Topic {
        names: &["over", "GF"],
        summary: "`E over GF(p)` computes with coefficients modulo the prime p.",
        examples: &[("(x + 1)^5 over GF(5)", "x^5 + 1 over GF(5)")],
    },
    Topic {
        names: &["var"],
        summary: "Makes a name an indeterminate, whatever value it had. `x`, `X`, `t` and `T` are indeterminates \
                  until they are given a value.",
        examples: &[("var z; (z + 1)^2", "z^2 + 2*z + 1")],
    },
    Topic {
        names: &["function", "return"],
        summary: "Defines a function: in one line as `f(x) = …`, or as a block. Without `return` it gives its last \
                  value. The names it assigns are its own.",
        examples: &[
            ("twice(n) = 2n; twice(21)", "42"),
            ("function sign(n); if n < 0 then return -1 end; 1; end; sign(-5)", "-1"),
        ],
    },
    Topic {
        names: &["if", "then", "else", "elseif"],
        summary: "A statement `if … then … elseif … then … else … end`, or inside an expression `if C then A else B`.",
        examples: &[("half(n) = if 2 | n then n/2 else none; half(10)", "5")],
    },
    Topic {
        names: &["for", "while", "repeat", "until", "break", "continue"],
        summary: "The loops are `for k in 1..10 do … end`, `while C do … end` and `repeat … until C`. In square \
                  brackets, `for` makes a list.",
        examples: &[
            ("s = 0; for k in 1..10 do s = s + k end; s", "55"),
            ("[k for k in 1..12 if gcd(k, 12) == 1]", "[1, 5, 7, 11]"),
        ],
    },
    Topic {
        names: &["assert"],
        summary: "`assert C` and `assert C, \"message\"` raise an error when C is false, and are silent otherwise.",
        examples: &[("assert gcd(4, 6) == 2", "")],
    },
];

pub fn run(call: &mut Call) -> Result<Value> {
    let page = match call.value(0) {
        _ if !call.has(0) => overview(),
        Value::Builtin(builtin) => about_builtin(builtin),
        Value::Text(word) => about(word).ok_or_else(|| {
            let topics = TOPICS.iter().flat_map(|topic| topic.names).copied();
            call.blame(0, spelling::unknown_name(word, true, super::names().chain(topics).map(|name| -> &str { name })))
        })?,
        other => about_value("This", other),
    };
    (call.interpreter.show)(Output::Steps(page));
    Ok(Value::Silent)
}

pub fn about(word: &str) -> Option<Document> {
    if word.eq_ignore_ascii_case("set") {
        return Some(about_settings());
    }
    let topic = TOPICS.iter().find(|topic| topic.names.iter().any(|name| name.eq_ignore_ascii_case(word)));
    let about_topic = |topic: &Topic| page(topic.names[0], [topic.summary.to_owned()], topic.examples);
    super::find(word).map(about_builtin).or(topic.map(about_topic))
}

pub fn about_value(name: &str, value: &Value) -> Document {
    match value {
        Value::Builtin(builtin) => about_builtin(builtin),
        Value::Function(closure) => Block::Code(closure.function.span.text(&closure.function.source).to_owned()).into(),
        _ => Block::Paragraph(Prose::from(&*format!("{name} is {}: {}", value.kind(), value.brief()))).into(),
    }
}

/// A sentence each on the methods and on the other names, where there are any.
pub fn notes(builtin: &Builtin) -> impl Iterator<Item = String> {
    let sentence = |opening: &str, words: &[&str], conjunction| {
        (!words.is_empty()).then(|| format!("{opening} {}.", code_list(words, conjunction)))
    };
    [sentence("`method=` can be", builtin.methods, "or"), sentence("It is also called", builtin.aliases, "and")]
        .into_iter()
        .flatten()
}

fn about_builtin(builtin: &Builtin) -> Document {
    page(&builtin.signature(), [builtin.summary.to_owned()].into_iter().chain(notes(builtin)), builtin.examples)
}

fn about_settings() -> Document {
    let line = |setting: &crate::eval::settings::Setting| {
        let values = if setting.values.is_empty() { "…".to_owned() } else { setting.values.join(" | ") };
        format!("`set {} = {values}` {}", setting.name, setting.summary)
    };
    page(
        "set",
        ["The first value of each setting is its default.".to_owned()].into_iter().chain(SETTINGS.iter().map(line)),
        &[],
    )
}

fn overview() -> Document {
    let groups = GROUPS.iter().map(|group| {
        let names: Vec<&str> = group.builtins.iter().map(|builtin| builtin.name).collect();
        format!("{}: {}.", group.title, code_list(&names, "and"))
    });
    let topics: Vec<&str> = TOPICS.iter().map(|topic| topic.names[0]).chain(["set"]).collect();
    let language = format!("The language: {}.", code_list(&topics, "and"));
    let advice = "`help(gcd)` or `help(mod)` explains any of these.".to_owned();
    page("Sunzi", groups.chain([language, advice]), &[])
}

fn code_list(words: &[&str], conjunction: &str) -> String {
    let quoted: Vec<String> = words.iter().map(|word| format!("`{word}`")).collect();
    listed(&quoted.iter().map(String::as_str).collect::<Vec<_>>(), conjunction)
}

fn page(title: &str, paragraphs: impl IntoIterator<Item = String>, examples: &[(&str, &str)]) -> Document {
    let prose = |text: String| {
        let inline = |(index, piece): (usize, &str)| {
            if index % 2 == 1 { Inline::Code(piece.into()) } else { Inline::Text(piece.into()) }
        };
        Block::Paragraph(Prose(
            text.split('`').enumerate().filter(|(_, piece)| !piece.is_empty()).map(inline).collect(),
        ))
    };
    let code = (!examples.is_empty()).then(|| Block::Code(example_lines(examples)));
    Document {
        blocks: [Block::Heading(title.into())]
            .into_iter()
            .chain(paragraphs.into_iter().map(prose))
            .chain(code)
            .collect(),
    }
}

/// Each example with its value as a comment.
pub fn example_lines(examples: &[(&str, &str)]) -> String {
    let width = examples.iter().map(|(code, _)| code.chars().count()).max().unwrap_or(0);
    let example = |(code, value): &(&str, &str)| {
        if value.is_empty() { (*code).to_owned() } else { format!("{code:width$}   # {value}") }
    };
    examples.iter().map(example).collect::<Vec<_>>().join("\n")
}
