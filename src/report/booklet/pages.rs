//! Sharing a document out among numbered sheets.
//!
//! Browsers cannot say on which page a heading will fall, so the booklet makes its own pages from a generous
//! estimate of each block's height under print.css. Each sheet prints its own number: if one should run over,
//! it takes more paper and the contents stay true.

use crate::language::Lang;
use crate::report::{Block, Cell, Fact, Html, Table};

/// In CSS pixels, what fits both A4 and Letter above the footer.
pub(super) const WIDTH: f64 = 680.0;
const HEIGHT: f64 = 895.0;
/// Between things set side by side.
const GUTTER: f64 = 20.0;
/// Of a table, the fewest rows that are set apart from the rest.
const FEWEST_ROWS: usize = 4;
/// The rows up to which a table is kept whole.
const SHORT_TABLE: usize = 20;

#[allow(clippy::large_enum_variant, reason = "nearly every piece is a block")]
pub(super) enum Piece {
    Block(Block),
    /// Side by side: the first's share of the width, and the two.
    Pair(f64, Box<[Block; 2]>),
    /// Ready markup, and its height.
    Markup(String, f64),
    /// A heading that the contents list, with the paragraphs of the rule that it answers.
    Entry {
        level: u8,
        title: String,
        clause: &'static str,
    },
}

/// Groups are opened, and a figure's table follows it, so that a sheet may end between any two.
pub(super) fn pieces(blocks: Vec<Block>) -> Vec<Piece> {
    let mut all = Vec::new();
    for block in blocks {
        match block {
            Block::Group { title, blocks, .. } => {
                all.push(Piece::Block(Block::Heading(4, title)));
                all.extend(pieces(blocks));
            }
            Block::Figure { figure, table, .. } => {
                all.push(Piece::Block(Block::figure(figure, None)));
                all.extend(table.map(|table| Piece::Block(Block::Table(table))));
            }
            Block::List(items) => {
                all.extend(items.chunks(12).map(|part| Piece::Block(Block::List(part.into()))))
            }
            block => all.push(Piece::Block(block)),
        }
    }
    all
}

pub(super) fn sheets(pieces: Vec<Piece>, lang: Lang) -> Vec<Vec<Piece>> {
    let (mut sheets, mut sheet, mut used) = (Vec::new(), Vec::<Piece>::new(), 0.0);
    let mut waiting: Vec<Piece> = pieces.into_iter().rev().collect();
    while let Some(mut piece) = waiting.pop() {
        let is_break = matches!(piece, Piece::Block(Block::PageBreak));
        // Headings go over with what they head.
        let kept = sheet.iter().rposition(|piece| !piece.is_heading()).map_or(0, |last| last + 1);
        if let Piece::Block(Block::Table(table)) = &mut piece
            && let Some(rest) = split(table, HEIGHT - used, kept == 0, lang)
        {
            waiting.push(Piece::Block(Block::Table(rest)));
        }
        let height = piece.height(lang);
        if (is_break || used + height > HEIGHT) && kept > 0 {
            let headings = sheet.split_off(kept);
            used = headings.iter().map(|heading| heading.height(lang)).sum();
            sheets.push(std::mem::replace(&mut sheet, headings));
        }
        if !is_break {
            used += height;
            sheet.push(piece);
        }
    }
    sheets.extend((!sheet.is_empty()).then_some(sheet));
    sheets
}

/// Cuts a long table to the room that is left, and gives back the rest.
fn split(table: &mut Table, room: f64, is_first: bool, lang: Lang) -> Option<Table> {
    let (head, rows) = table_heights(table, WIDTH, lang);
    let whole = head + rows.iter().sum::<f64>();
    if whole <= room || (rows.len() <= SHORT_TABLE && whole < 0.8 * HEIGHT && !is_first) {
        return None;
    }
    let mut left = room - head;
    let fitting = rows.iter().take_while(|&&row| {
        left -= row;
        left >= 0.0
    });
    let count = fitting.count().min(rows.len().saturating_sub(FEWEST_ROWS)).max(FEWEST_ROWS);
    (count < rows.len()).then(|| Table { rows: table.rows.split_off(count), ..table.clone() })
}

impl Piece {
    fn is_heading(&self) -> bool {
        matches!(self, Self::Entry { .. } | Self::Block(Block::Heading(..)))
    }

    fn height(&self, lang: Lang) -> f64 {
        match self {
            Self::Block(block) => height(block, WIDTH, lang),
            Self::Pair(share, blocks) => {
                let heights =
                    blocks.iter().zip(widths(*share)).map(|(block, width)| height(block, width, lang));
                // Margins do not merge with those of their neighbours here.
                13.0 + heights.fold(0.0, f64::max)
            }
            Self::Markup(_, height) => *height,
            Self::Entry { level, title, .. } => height(&Block::Heading(*level, title.clone()), WIDTH, lang),
        }
    }

    pub fn write(&self, html: &mut Html) {
        match self {
            Self::Block(block) => html.blocks(std::slice::from_ref(block)),
            Self::Pair(share, blocks) => {
                html.body += "<div class=\"pair\">";
                for (block, width) in blocks.iter().zip(widths(*share)) {
                    html.body += &format!("<div style=\"width:{width}px\">");
                    html.figure_width = width;
                    html.blocks(std::slice::from_ref(block));
                    html.body += "</div>";
                }
                html.figure_width = WIDTH;
                html.body += "</div>";
            }
            Self::Markup(markup, _) => html.body += markup,
            Self::Entry { level, title, .. } => html.blocks(&[Block::Heading(*level, title.clone())]),
        }
    }
}

fn widths(share: f64) -> [f64; 2] {
    [share, 1.0 - share].map(|share| (share * (WIDTH - GUTTER)).round())
}

/// Arial, roughly and on the wide side.
fn length(text: &str, size: f64) -> f64 {
    let em = |letter: char| match letter {
        ' ' | 'i' | 'í' | 'l' | 'j' | 't' | 'f' | 'r' | '.' | ',' | ':' | ';' | '(' | ')' => 0.31,
        'm' | 'w' | 'M' | 'W' | '%' | '\u{2000}'.. => 0.9,
        'A'..='Z' => 0.73,
        _ => 0.57,
    };
    size * text.chars().map(em).sum::<f64>()
}

pub(super) fn lines(text: &str, size: f64, width: f64) -> f64 {
    let (mut lines, mut reached) = (1.0, 0.0);
    for word in text.split_whitespace().map(|word| length(word, size)) {
        if reached > 0.0 && reached + word > width + 0.01 {
            (lines, reached) = (lines + 1.0, 0.0);
        }
        lines += ((word - 0.01) / width.max(size)).floor().max(0.0);
        reached += word + length(" ", size);
    }
    lines
}

/// With the larger of its margins.
fn height(block: &Block, width: f64, lang: Lang) -> f64 {
    let text = |text: &str, size: f64, width: f64| 1.4 * size * lines(text, size, width);
    match block {
        Block::Heading(1, words) => 11.0 + text(words, 32.0, width),
        Block::Heading(2, words) => 28.0 + text(words, 20.0, width),
        Block::Heading(3, words) => 17.0 + text(words, 16.5, width),
        Block::Heading(_, words) => 12.0 + text(words, 14.0, width),
        Block::Paragraph(words) => 8.0 + text(words, 13.4, width),
        Block::Note(words) => 8.0 + text(words, 11.4, width),
        Block::List(items) => 8.0 + items.iter().map(|item| text(item, 13.4, width - 40.0)).sum::<f64>(),
        Block::Notice(_, words) => 22.0 + text(words, 13.4, width - 45.0),
        Block::Facts(facts) => {
            let row = |fact: &Fact, width| {
                6.5 + text(&format!("{} – {}", fact.name, fact.worded(lang)), 12.4, width)
            };
            // At the full width they run in two columns.
            let rows =
                facts.iter().map(|fact| row(fact, if width < WIDTH { width } else { width / 2.0 - 20.0 }));
            let all: f64 = rows.clone().sum();
            8.0 + if width < WIDTH { all } else { (all + rows.fold(0.0, f64::max)) / 2.0 }
        }
        Block::Table(table) => {
            let (head, rows) = table_heights(table, width, lang);
            head + rows.iter().sum::<f64>()
        }
        Block::Figure { figure, .. } => 17.0 + text(&figure.title, 13.4, width) + figure.height_for(width),
        Block::Group { .. } | Block::PageBreak => 0.0,
    }
}

/// Of the margin, caption and header together, and of each row. Columns share the width as a browser shares it:
/// each gets its longest word, and the rest goes by how much more it could use.
fn table_heights(table: &Table, width: f64, lang: Lang) -> (f64, Vec<f64>) {
    let (size, padding) = if table.columns.len() > 9 { (10.0, 5.4) } else { (11.4, 12.7) };
    let header: Vec<String> = table.columns.iter().map(|column| column.name.clone()).collect();
    let worded = |cells: &[Cell]| cells.iter().map(|cell| cell.worded(lang)).collect();
    let body = table.rows.iter().map(|row| (worded(&row.cells), if row.strong { 1.06 * size } else { size }));
    let rows: Vec<(Vec<String>, f64)> = [(header, 1.06 * size)].into_iter().chain(body).collect();
    let mut needs = vec![(0.0_f64, 0.0_f64); table.columns.len()];
    for (cells, size) in &rows {
        for (cell, (least, most)) in cells.iter().zip(&mut needs) {
            *least = cell.split_whitespace().map(|word| length(word, *size)).fold(*least, f64::max);
            *most = most.max(length(cell, *size));
        }
    }
    let spare = width - needs.iter().map(|(least, _)| least + padding).sum::<f64>();
    let share =
        (spare / needs.iter().map(|(least, most)| most - least).sum::<f64>().max(1.0)).clamp(0.0, 1.0);
    let mut heights = rows.iter().map(|(cells, own)| {
        let wrapped = cells
            .iter()
            .zip(&needs)
            .map(|(cell, (least, most))| lines(cell, *own, least + share * (most - least)));
        6.4 + 1.4 * size * wrapped.fold(1.0, f64::max)
    });
    let caption = if table.title.is_empty() { 0.0 } else { 5.4 + 15.2 * lines(&table.title, 13.4, width) };
    let units = 1.4 * size;
    (14.0 + caption + units + heights.next().unwrap_or_default(), heights.collect())
}
