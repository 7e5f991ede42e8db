//! The lines plan, with the half-breadths that it shows.

use super::{Block, Cell, Table};
use crate::language::Lang;
use crate::plot::lines::LinesPlan;
use crate::say;
use crate::stability::Shape;

pub fn lines_plan(shape: &Shape, lang: Lang) -> Vec<Block> {
    let plan = LinesPlan::of(shape);
    let heights = plan.waterline_heights().into_iter().map(|z| (format!("z = {}", lang.trimmed(z, 3)), "m"));
    let columns = [("x".to_owned(), "m")].into_iter().chain(heights).collect();
    let mut table = Table::new(say!(lang, "import-half-breadths"), columns);
    for (x, breadths) in plan.half_breadths() {
        table.row([Some(x)].into_iter().chain(breadths).map(|length| Cell::optional(length, 3)).collect());
    }
    let [body, profile, from_above] = plan.figures(lang);
    let body = Block::Figure { figure: body, table: None, test_id: Some("body-plan".into()) };
    vec![body, Block::figure(profile, None), Block::figure(from_above, Some(table))]
}
