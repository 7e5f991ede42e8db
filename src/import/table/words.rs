//! Headers as plain words, whatever their case, accents and punctuation.

use super::{LengthUnit, Unit};

/// Lower-case words without accents. Digits are words of their own: `KMt_m2` is `kmt m 2`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Words(Vec<String>);

impl Words {
    pub fn of(text: &str) -> Self {
        let mut words: Vec<String> = Vec::new();
        let mut last = ' ';
        for letter in text.chars().filter(|mark| !('\u{300}'..='\u{36f}').contains(mark)).map(plain) {
            let is_word = letter.is_alphanumeric() || letter == '°';
            let continues =
                last.is_alphanumeric() && letter != '°' && last.is_numeric() == letter.is_numeric();
            match words.last_mut() {
                Some(word) if is_word && continues => word.push(letter),
                _ if is_word => words.push(letter.into()),
                _ => {}
            }
            last = letter;
        }
        Self(words)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }

    /// Where these words stand together. `phrase` is lower case with single spaces.
    pub fn position(&self, phrase: &str) -> Option<usize> {
        let length = phrase.split(' ').count();
        self.0.windows(length).position(|window| window.iter().map(String::as_str).eq(phrase.split(' ')))
    }

    pub(crate) fn has_any(&self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.position(phrase).is_some())
    }

    /// The units named, in order. `in` is taken for inches only as the last word.
    pub fn units(&self) -> impl Iterator<Item = Unit> {
        let named = |(index, word): (usize, &str)| {
            Unit::named(word).filter(|_| word != "in" || index + 1 == self.0.len())
        };
        self.iter().enumerate().filter_map(named)
    }

    pub(crate) fn length_unit(&self) -> Option<LengthUnit> {
        self.units().filter_map(Unit::length).last()
    }
}

fn plain(letter: char) -> char {
    match letter {
        'á' | 'à' | 'â' | 'ã' | 'Á' | 'À' | 'Â' | 'Ã' => 'a',
        'é' | 'ê' | 'É' | 'Ê' => 'e',
        'í' | 'Í' => 'i',
        'ó' | 'ô' | 'õ' | 'Ó' | 'Ô' | 'Õ' => 'o',
        'ú' | 'ü' | 'Ú' | 'Ü' => 'u',
        'ñ' | 'Ñ' => 'n',
        'ç' | 'Ç' => 'c',
        'º' | '˚' => '°',
        _ => letter.to_ascii_lowercase(),
    }
}
