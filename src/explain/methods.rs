//! The methods that a setting can choose for all derivations.

macro_rules! methods {
    ($name:ident { $default:ident = $default_word:literal $(, $variant:ident = $word:literal)* }) => {
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
        pub enum $name {
            #[default]
            $default,
            $($variant),*
        }

        impl $name {
            pub const NAMES: &[&str] = &[$default_word $(, $word)*];

            pub fn named(word: &str) -> Self {
                match word {
                    $($word => Self::$variant,)*
                    _ => Self::$default,
                }
            }
        }
    };
}

methods!(BezoutMethod { Iterative = "iterative", Recursive = "recursive", Back = "back", Matrix = "matrix" });
methods!(CrtMethod { Lagrange = "lagrange", Newton = "newton", Matrix = "matrix" });
