use adriza::language::Lang;
use adriza::plot::Figure;
use adriza::report::{Block, Cell, Fact, State, Table, csv, html, text};

fn table(name: &str) -> Table {
    let mut table = Table::new("Weights".into(), vec![("Item".into(), ""), ("TCG".into(), "m")]);
    table.row(vec![name.into(), Cell::number(-0.25, 3)]);
    table.row(vec!["Ice".into(), Cell::number(f64::NAN, 3)]);
    table
}

#[test]
fn a_spreadsheet_gets_the_separators_of_its_language() {
    assert_eq!(csv(&table("Red; ñ"), Lang::En), "\u{feff}Item,TCG (m)\r\nRed; ñ,-0.250\r\nIce,\r\n");
    assert_eq!(csv(&table("Red; ñ"), Lang::Es), "\u{feff}Item;TCG (m)\r\n\"Red; ñ\";-0,250\r\nIce;\r\n");
}

#[test]
fn a_name_like_a_formula_stays_text_in_a_spreadsheet() {
    for (name, field) in
        [("=1+1", "'=1+1"), ("+1", "'+1"), ("-1", "'-1"), ("@A1", "'@A1"), (" =1", " '=1"), ("a;=1", "a;'=1")]
    {
        assert!(csv(&table(name), Lang::En).contains(&format!("\n{field},-0.250")), "{name}");
    }
}

#[test]
fn figures_line_up_in_a_terminal_and_names_cannot_steer_it() {
    let printed = text(&[Block::Table(table("Ñ\x1b[2J"))], Lang::Es);
    assert_eq!(printed, "Weights\nItem      TCG\n            m\nÑ [2J  -0,250\nIce         —\n");
}

#[test]
fn a_name_stays_text_everywhere_in_a_printed_document() {
    let name = || "<script>\"&".to_owned();
    let mut table = Table::new(name(), vec![(name(), &name()), (name(), ""), (name(), "")]);
    table.row(vec![
        name().into(),
        Cell::State(State::Bad, name()),
        Cell::Link { text: name(), route: name() },
    ]);
    let blocks = vec![
        Block::Heading(9, name()),
        Block::Paragraph(name()),
        Block::Note(name()),
        Block::List(vec![name()]),
        Block::Notice(State::Good, name()),
        Block::Facts(vec![Fact::text(name(), name())]),
        Block::figure(Figure::drawing(name()), Some(table)),
    ];
    let page = html(&name(), &[Block::folded(name(), blocks)], Lang::En);
    assert!(!page.contains("<script"));
    assert_eq!(page.matches("&lt;script&gt;&quot;&amp;").count(), 18);
}
