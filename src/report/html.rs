//! Blocks as one printable HTML file, with no script and no request to anything.

use super::block::under_title;
use super::{Block, Cell, State, Table};
use crate::language::Lang;
use crate::plot::{Theme, svg};

/// The width in CSS pixels that fits both A4 and Letter within the style sheet's margins.
const PAGE_WIDTH: f64 = 680.0;

pub fn html(title: &str, blocks: &[Block], lang: Lang) -> String {
    let mut html = Html::new(lang);
    html.blocks(blocks);
    html.document(title, "")
}

/// Makes any text safe within an element or a quoted attribute.
pub fn escape(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.iter().fold(text.to_owned(), |text, (letter, entity)| text.replace(*letter, entity))
}

/// A document being written, for one that needs markup of its own between its blocks.
pub struct Html {
    pub body: String,
    pub lang: Lang,
    /// Of figures. The light theme also reads in black and white.
    pub theme: Theme,
    pub figure_width: f64,
}

impl Html {
    pub fn new(lang: Lang) -> Self {
        Self { body: String::new(), lang, theme: Theme::Light, figure_width: PAGE_WIDTH }
    }

    /// The whole file. `style` follows the common style sheet, and is not escaped.
    pub fn document(&self, title: &str, style: &str) -> String {
        format!(
            "<!doctype html>\n<html lang=\"{}\"><head><meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
             <title>{}</title>\n<style>\n{}{style}</style></head>\n<body>\n{}</body></html>\n",
            self.lang.tag(),
            escape(title),
            include_str!("print.css"),
            self.body
        )
    }

    pub fn blocks(&mut self, blocks: &[Block]) {
        blocks.iter().for_each(|block| self.block(block));
    }

    /// An element that holds only text. `attributes` is empty or starts with a space, and is not escaped.
    pub fn element(&mut self, tag: &str, attributes: &str, text: &str) {
        self.body += &format!("<{tag}{attributes}>{}</{tag}>", escape(text));
    }

    fn block(&mut self, block: &Block) {
        match block {
            Block::Heading(level, text) => self.element(&format!("h{}", level.clamp(&1, &4)), "", text),
            Block::Paragraph(text) => self.element("p", "", text),
            Block::Note(text) => self.element("p", " class=\"note\"", text),
            Block::List(items) => {
                self.body += "<ul>";
                items.iter().for_each(|item| self.element("li", "", item));
                self.body += "</ul>";
            }
            Block::Notice(state, text) => self.stated("p", "notice", *state, text),
            Block::Facts(facts) => {
                self.body += "<dl>";
                for fact in facts {
                    self.body += "<div>";
                    self.element("dt", "", &fact.name);
                    match &fact.value {
                        Cell::State(state, text) => self.stated("dd", "state", *state, text),
                        _ => self.element("dd", "", &fact.worded(self.lang)),
                    }
                    self.body += "</div>";
                }
                self.body += "</dl>";
            }
            Block::Table(table) => self.table(table),
            Block::Figure { figure, table, .. } => {
                self.body += "<figure>";
                self.element("figcaption", "", &figure.title);
                self.body += &svg(figure, self.figure_width, self.theme, self.lang);
                self.body += "</figure>";
                table.iter().for_each(|table| self.table(table));
            }
            Block::Group { title, state, blocks, .. } => {
                self.body += "<section>";
                match state {
                    Some(state) => self.stated("h4", "state", *state, title),
                    None => self.element("h4", "", title),
                }
                self.blocks(&under_title(title, blocks));
                self.body += "</section>";
            }
            Block::PageBreak => self.body += "<div class=\"break\"></div>",
        }
        self.body.push('\n');
    }

    fn stated(&mut self, tag: &str, class: &str, state: State, text: &str) {
        let (name, symbol, text) = (state.name(), state.symbol(), escape(text));
        self.body +=
            &format!("<{tag} class=\"{class}\" data-state=\"{name}\"><b>{symbol}</b> {text}</{tag}>");
    }

    fn table(&mut self, table: &Table) {
        let aligns: Vec<&str> = (0..table.columns.len())
            .map(|column| if table.is_numeric(column) { " class=\"n\"" } else { "" })
            .collect();
        let wide = if table.columns.len() > 9 { " wide" } else { "" };
        let short = if table.rows.len() <= 16 { " short" } else { "" };
        self.body += &format!("<div class=\"table{wide}{short}\"><table>");
        if !table.title.is_empty() {
            self.element("caption", "", &table.title);
        }
        self.body += "<thead><tr>";
        for (column, align) in table.columns.iter().zip(&aligns) {
            let (name, unit) = (escape(&column.name), escape(&column.unit));
            self.body += &format!("<th{align}>{name}<small>{unit}</small></th>");
        }
        self.body += "</tr></thead><tbody>\n";
        for row in &table.rows {
            self.body += if row.strong { "<tr class=\"strong\">" } else { "<tr>" };
            for (cell, align) in row.cells.iter().zip(&aligns) {
                match cell {
                    Cell::State(state, text) => self.stated("td", "state", *state, text),
                    _ => self.element("td", align, &cell.worded(self.lang)),
                }
            }
            self.body += "</tr>\n";
        }
        self.body += "</tbody></table></div>";
    }
}
