//! Figures as each language writes them. Digits are never grouped, so a separator is always decimal.

use super::Lang;

impl Lang {
    /// A figure with exactly this many decimals; a dash if it is not finite.
    pub fn number(self, value: f64, decimals: u8) -> String {
        if !value.is_finite() {
            return "—".to_owned();
        }
        let text = format!("{value:.*}", usize::from(decimals));
        let is_zero = !text.bytes().any(|digit| (b'1'..=b'9').contains(&digit));
        let text = if is_zero { text.trim_start_matches('-') } else { &text };
        match self {
            Self::En => text.to_owned(),
            Self::Es => text.replace('.', ","),
        }
    }

    /// A figure with up to this many decimals and no trailing zeros.
    pub fn trimmed(self, value: f64, decimals: u8) -> String {
        let text = self.number(value, decimals);
        if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches(['.', ',']).to_owned() }
    }
}

/// Reads a finite figure typed with a decimal comma or point, in either language.
pub fn parse_number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").replace('−', "-").parse().ok().filter(|value: &f64| value.is_finite())
}
