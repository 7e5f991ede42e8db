//! Findings as data: a key and its figures. The engine never holds a sentence; `language` words these.

use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// Something to tell the user, not yet in any language. Build one with [`msg!`](crate::msg).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    pub key: Cow<'static, str>,
    pub args: Vec<(Cow<'static, str>, Arg)>,
}

/// A value that fills a gap in a message.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Arg {
    /// The user's own words, never translated.
    Text(String),
    /// A whole number, which chooses the plural form.
    Count(usize),
    /// A figure with as many decimals as it needs, up to three.
    Number(f64),
    /// A figure and its number of decimals.
    Fixed(f64, u8),
    Message(Message),
}

impl Message {
    /// A message with no gaps. Prefer `msg!` for a literal key: the translation test finds those.
    pub fn new(key: impl Into<Cow<'static, str>>) -> Self {
        Self { key: key.into(), args: Vec::new() }
    }

    /// The user's own words, where a message is expected.
    pub fn verbatim(text: impl Into<String>) -> Self {
        crate::msg!("verbatim", text = text.into())
    }

    pub fn with(mut self, name: &'static str, value: Arg) -> Self {
        self.args.push((name.into(), value));
        self
    }
}

/// A figure shown with exactly this many decimals.
pub fn fixed(value: f64, decimals: u8) -> Arg {
    Arg::Fixed(value, decimals)
}

macro_rules! arg_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Arg {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}
arg_from!(String => Text, &String => Text, &str => Text, usize => Count, f64 => Number, Message => Message);

/// `msg!("tank-outside-hull", name = &tank.name)`.
#[macro_export]
macro_rules! msg {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::message::Message::new($key)$(.with(stringify!($name), $crate::message::Arg::from($value)))*
    };
}

/// Declares an error type, one variant a defect, each with the key of the message that words it.
/// The fields fill the message's gaps by name.
#[macro_export]
macro_rules! errors {
    ($(#[$meta:meta])* $vis:vis enum $name:ident {
        $($(#[$doc:meta])* $variant:ident $({ $($field:ident: $kind:ty),* $(,)? })? = $key:literal),* $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq)]
        $vis enum $name {
            $($(#[$doc])* $variant $({ $($field: $kind),* })?),*
        }

        impl From<$name> for $crate::message::Message {
            fn from(error: $name) -> Self {
                match error {
                    $($name::$variant $({ $($field),* })? => $crate::msg!($key $($(, $field = $field)*)?)),*
                }
            }
        }
    };
}
