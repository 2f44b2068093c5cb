//! Names, numbered so that the interpreter never compares their text.

use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;

#[derive(Debug, Clone)]
pub struct Name {
    pub number: usize,
    pub text: Rc<str>,
}

impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        self.number == other.number
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(formatter)
    }
}

/// Every name that a user's cells have mentioned.
#[derive(Debug, Clone, Default)]
pub struct Names(HashMap<Rc<str>, usize>);

impl Names {
    pub fn intern(&mut self, text: &str) -> Name {
        self.find(text).unwrap_or_else(|| {
            let name = Name { number: self.0.len(), text: text.into() };
            self.0.insert(name.text.clone(), name.number);
            name
        })
    }

    pub fn find(&self, text: &str) -> Option<Name> {
        self.0.get_key_value(text).map(|(text, &number)| Name { number, text: text.clone() })
    }

    pub fn all(&self) -> impl Iterator<Item = Name> {
        self.0.iter().map(|(text, &number)| Name { number, text: text.clone() })
    }
}
