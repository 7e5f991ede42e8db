//! From bytes to lines of text.

use std::borrow::Cow;

/// What Windows-1252 has at 0x80 to 0x9F, where it differs from Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// UTF-8, UTF-16 or UTF-32 with any byte-order mark, UTF-16 without one, or else Windows-1252.
/// `None` if it is not text.
pub fn decode(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let zeros =
        |parity: usize| bytes.iter().take(200).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let only_zeros_at = |parity: usize| 3 * zeros(parity) > bytes.len().min(200) && zeros(1 - parity) == 0;
    let utf32 = |rest: &[u8], read: fn([u8; 4]) -> u32| -> Option<String> {
        rest.as_chunks().0.iter().map(|&unit| char::from_u32(read(unit))).collect()
    };
    let utf16 = |rest: &[u8], read: fn([u8; 2]) -> u16| -> Option<String> {
        char::decode_utf16(rest.as_chunks().0.iter().map(|&unit| read(unit))).map(Result::ok).collect()
    };
    let text: Cow<str> = match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes)?.into(),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes)?.into(),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?.into(),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?.into(),
        _ if only_zeros_at(1) => utf16(bytes, u16::from_le_bytes)?.into(),
        _ if only_zeros_at(0) => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => {
            let mut rest = bytes;
            while let [0xEF, 0xBB, 0xBF, after @ ..] = rest {
                rest = after;
            }
            // Old programs pad the last block, or end with Ctrl-Z.
            while let [before @ .., 0 | 0x1A] = rest {
                rest = before;
            }
            if rest.contains(&0) {
                return None;
            }
            str::from_utf8(rest)
                .map_or_else(|_| rest.iter().map(|&byte| windows_1252(byte)).collect(), Cow::from)
        }
    };
    let is_binary = |letter: char| letter < '\t' || ('\u{e}'..'\u{1a}').contains(&letter);
    (!text.chars().take(4096).any(is_binary)).then_some(text)
}

pub fn windows_1252(byte: u8) -> char {
    byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into())).unwrap_or(byte.into())
}

/// Each line, trimmed, with its number from one. LF, CR LF and a bare CR all end a line.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().flat_map(|line| line.trim_end_matches('\r').split('\r')).map(str::trim))
}
