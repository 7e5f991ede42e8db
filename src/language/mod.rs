//! Messages and number formats in Spanish and English, for page, report and command line alike.

mod numbers;

pub use numbers::parse_number;

use crate::message::{Arg, Message};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use serde::{Deserialize, Serialize};
use std::cell::LazyCell;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    #[default]
    En,
    Es,
}

type Bundle = FluentBundle<FluentResource>;

thread_local! {
    static BUNDLES: [LazyCell<Bundle>; 2] =
        [LazyCell::new(|| Lang::En.bundle()), LazyCell::new(|| Lang::Es.bundle())];
}

impl Lang {
    pub const ALL: [Self; 2] = [Self::En, Self::Es];

    /// The language of a tag such as `es-PE` or `es_UY.UTF-8`; English for any other.
    pub fn from_tag(tag: &str) -> Self {
        if tag.to_ascii_lowercase().split(['-', '_', '.']).next() == Some("es") { Self::Es } else { Self::En }
    }

    pub fn tag(self) -> &'static str {
        match self {
            Self::En => "en",
            Self::Es => "es",
        }
    }

    /// Every translation, in Fluent syntax.
    pub fn catalogue(self) -> &'static str {
        match self {
            Self::En => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
            Self::Es => include_str!(concat!(env!("OUT_DIR"), "/es.ftl")),
        }
    }

    /// Words a message. One that lacks a translation or a value comes out as `⟦key⟧`, which tests look for.
    pub fn say(self, message: &Message) -> String {
        let mut args = FluentArgs::new();
        for (name, arg) in &message.args {
            args.set(name.as_ref(), self.value(arg));
        }
        let worded = BUNDLES.with(|bundles| {
            let bundle = &bundles[self as usize];
            let pattern = bundle.get_message(&message.key)?.value()?;
            let mut faults = Vec::new();
            let text = bundle.format_pattern(pattern, Some(&args), &mut faults).into_owned();
            faults.is_empty().then_some(text)
        });
        worded.unwrap_or_else(|| format!("⟦{}⟧", message.key))
    }

    fn value(self, arg: &Arg) -> FluentValue<'static> {
        match arg {
            Arg::Text(text) => text.clone().into(),
            Arg::Count(count) => (*count).into(),
            Arg::Number(value) => self.trimmed(*value, 3).into(),
            Arg::Fixed(value, decimals) => self.number(*value, *decimals).into(),
            Arg::Message(message) => self.say(message).into(),
        }
    }

    fn bundle(self) -> Bundle {
        let mut bundle =
            Bundle::new(vec![self.tag().parse::<unic_langid::LanguageIdentifier>().unwrap_or_default()]);
        bundle.set_use_isolating(false);
        let resource =
            FluentResource::try_new(self.catalogue().to_owned()).unwrap_or_else(|(sound, _)| sound);
        bundle.add_resource_overriding(resource);
        bundle
    }
}

/// `say!(lang, "tank-outside-hull", name = &tank.name)` gives the sentence.
#[macro_export]
macro_rules! say {
    ($lang:expr, $($message:tt)*) => {
        $lang.say(&$crate::msg!($($message)*))
    };
}
