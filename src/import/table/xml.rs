//! The tags and text of a workbook's XML, in order. It keeps no stack and expands no declared entity, so
//! neither nesting nor definitions can cost anything.

/// Names come without their namespace prefix.
#[derive(Clone, Copy)]
pub enum Event<'a> {
    Open(&'a str, Attributes<'a>),
    /// Also follows the opening of an empty element.
    Close(&'a str),
    /// Still escaped.
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub struct Attributes<'a>(&'a str);

pub struct Events<'a> {
    rest: &'a str,
    pending: Option<Event<'a>>,
}

pub(crate) fn events(xml: &str) -> Events<'_> {
    Events { rest: xml, pending: None }
}

impl<'a> Iterator for Events<'a> {
    type Item = Event<'a>;

    fn next(&mut self) -> Option<Event<'a>> {
        if let Some(event) = self.pending.take() {
            return Some(event);
        }
        while let Some(comment) = self.rest.strip_prefix("<!--") {
            self.rest = comment.split_once("-->")?.1;
        }
        let Some(inside) = self.rest.strip_prefix('<') else {
            let (text, rest) = self.rest.split_at(self.rest.find('<')?);
            self.rest = rest;
            return Some(Event::Text(text));
        };
        let mut quote = None;
        let end = inside.bytes().position(|byte| {
            if quote.is_none_or(|open| open == byte) && matches!(byte, b'"' | b'\'') {
                quote = quote.xor(Some(byte));
            }
            quote.is_none() && byte == b'>'
        })?;
        let tag = &inside[..end];
        self.rest = &inside[end + 1..];
        if let Some(name) = tag.strip_prefix('/') {
            return Some(Event::Close(local(name)));
        }
        let (name, attributes) = tag.split_once([' ', '\t', '\r', '\n', '/']).unwrap_or((tag, ""));
        self.pending = tag.ends_with('/').then_some(Event::Close(local(name)));
        Some(Event::Open(local(name), Attributes(attributes)))
    }
}

impl<'a> Attributes<'a> {
    /// Still escaped.
    pub fn get(self, wanted: &str) -> Option<&'a str> {
        let mut rest = self.0;
        loop {
            let (name, after) = rest.split_once('=')?;
            let mut after = after.trim_start().chars();
            let quote = after.next()?;
            let (value, after) = after.as_str().split_once(quote)?;
            if local(name) == wanted {
                return Some(value);
            }
            rest = after;
        }
    }

    pub fn count(self, wanted: &str) -> Option<usize> {
        self.get(wanted)?.parse().ok()
    }
}

fn local(name: &str) -> &str {
    name.rsplit_once(':').map_or(name, |(_, local)| local).trim()
}

pub(crate) fn unescaped(text: &str) -> String {
    let mut parts = text.split('&');
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for (entity, rest) in parts.map(|part| part.split_once(';').unwrap_or(("amp", part))) {
        let named = [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')];
        let coded = |prefix: &str, radix: u32| {
            char::from_u32(u32::from_str_radix(entity.strip_prefix(prefix)?, radix).ok()?)
        };
        plain.extend(
            named
                .iter()
                .find(|known| known.0 == entity)
                .map(|known| known.1)
                .or(coded("#x", 16))
                .or(coded("#", 10)),
        );
        plain.push_str(rest);
    }
    plain
}
