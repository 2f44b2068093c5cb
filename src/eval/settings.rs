//! What `set` changes.

use super::spelling;
use crate::explain::{BezoutMethod, CrtMethod, Language, Style};
use crate::math::random::Random;
use crate::syntax::{Error, Result};
use std::hash::{BuildHasher, RandomState};

pub struct Setting {
    pub name: &'static str,
    /// The default comes first. A seed has no list of values.
    pub values: &'static [&'static str],
    pub summary: &'static str,
}

pub const SETTINGS: &[Setting] = &[
    Setting {
        name: "steps",
        values: &["auto", "on", "off"],
        summary: "When derivations show; auto shows those that fit a page.",
    },
    Setting { name: "language", values: &["en", "de"], summary: "The language of derivations." },
    Setting { name: "residues", values: &["least", "symmetric"], summary: "Which representative stands for a class." },
    Setting { name: "bezout", values: BezoutMethod::NAMES, summary: "The layout of the extended Euclidean algorithm." },
    Setting { name: "crt", values: CrtMethod::NAMES, summary: "The method for systems of congruences." },
    Setting { name: "seed", values: &[], summary: "A number or a string that fixes exercises and random numbers." },
];

/// Whether a derivation is wanted.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Wish {
    #[default]
    IfShort,
    Always,
    Never,
}

#[derive(Clone)]
pub struct Settings {
    pub steps: Wish,
    pub style: Style,
    pub random: Random,
    /// The number of the handout that is being made.
    variant: Option<u64>,
}

impl Default for Settings {
    fn default() -> Settings {
        let random = Random::new(RandomState::new().hash_one(()));
        Settings { steps: Wish::default(), style: Style::default(), random, variant: None }
    }
}

impl Setting {
    pub fn find(name: &str) -> Result<&'static Setting> {
        SETTINGS.iter().find(|setting| setting.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let names: Vec<_> = SETTINGS.iter().map(|setting| setting.name).collect();
            let hint = match name {
                "modulus" => "there is no global modulus: end a calculation with (mod 8), or write [3]_8".to_owned(),
                _ => format!("the settings are {}", spelling::listed(&names, "and")),
            };
            Error::new(format!("there is no setting called {name}")).hint(hint)
        })
    }
}

impl Settings {
    pub fn set(&mut self, setting: &Setting, value: &str) -> Result<()> {
        if setting.values.is_empty() {
            self.random = self.generator(value);
            return Ok(());
        }
        let choice = setting.values.iter().position(|known| known.eq_ignore_ascii_case(value)).ok_or_else(|| {
            Error::new(format!("{} can be {}, but not {value}", setting.name, spelling::listed(setting.values, "or")))
        })?;
        match setting.name {
            "steps" => self.steps = [Wish::IfShort, Wish::Always, Wish::Never][choice],
            "language" => self.style.language = [Language::English, Language::German][choice],
            "residues" => self.style.symmetric_residues = choice == 1,
            "bezout" => self.style.bezout = BezoutMethod::named(setting.values[choice]),
            _ => self.style.crt = CrtMethod::named(setting.values[choice]),
        }
        Ok(())
    }

    pub fn set_variant(&mut self, variant: u64) {
        self.variant = Some(variant);
        self.random = self.generator("");
    }

    /// The generator for a seed, given as text. Stored seeds rely on this hash, FNV-1a, so it must never change.
    pub fn generator(&self, seed: &str) -> Random {
        let bytes = seed.bytes().chain(self.variant.into_iter().flat_map(u64::to_le_bytes));
        Random::new(
            bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)),
        )
    }
}
