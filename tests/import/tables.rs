//! Columns of figures, and a booklet's tables.

use crate::common::close;
use crate::{fixture, said};
use adriza::boat::Levers;
use adriza::import::table::{self, Decimal, Figure, TableError, TableOptions, names};
use adriza::import::{FileError, booklet};

fn roll(text: &str) -> Result<[Vec<f64>; 2], TableError> {
    table::columns(text.as_bytes(), &TableOptions::default(), [names::TIME, names::ROLL])
}

#[test]
fn figures_are_read_as_people_write_them() {
    let value = |text| Figure::read(text, Decimal::Point).map(|figure| figure.value);
    for (text, expected) in [
        ("1,25", 1.25),
        ("−0.5", -0.5),
        (".5", 0.5),
        ("5.", 5.0),
        ("1.5E-2", 0.015),
        ("1 250,5", 1250.5),
        ("1.234.567", 1_234_567.0),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("9½", 9.5),
        ("3 1/4\"", 3.25),
        ("5' 6\"", 5.5),
        ("2-6-0", 2.5),
        ("0-1-4", 0.125),
        ("0-0-1+", 1.5 / 96.0),
        ("30°", 30.0),
    ] {
        assert_eq!(value(text), Some(expected), "{text}");
    }
    for text in [
        "",
        "-",
        "inf",
        "NaN",
        "1,2,3",
        "1 2",
        "2024-01-05",
        "1/2/2024",
        "2-13-0",
        "12 boxes",
        "--1",
        "1.234.5",
        "1e",
        "1,",
    ] {
        assert_eq!(value(text), None, "{text}");
    }
}

#[test]
fn columns_are_found_by_name_in_any_order_and_converted() {
    let expected = Ok([vec![0.0, 0.5], vec![1.0, -2.0]]);
    for text in [
        "time,roll\n0,1\n0.5,-2\n",
        "Prueba de balance\n\nÁngulo (°);Nota;Tiempo (ms)\n1;a;0\n-2;b;500\n",
        "0 1\n0.5 -2\n",
        "t\troll\ns\tdeg\n0\t1\n0,5\t-2\n",
        "tempo,0,0.5\nbalanço,1,-2\n",
    ] {
        assert_eq!(roll(text), expected, "{text}");
    }
    close(roll("time,roll (rad)\n0,1\n").unwrap()[1][0], 57.295_78, 1e-5);
    let [moments] =
        table::columns(b"shift,moment (kg m)\n1,500\n", &TableOptions::default(), [names::MOMENT]).unwrap();
    assert_eq!(moments, [0.5]);
}

#[test]
fn a_column_under_another_name_is_not_guessed() {
    assert_eq!(
        said(roll("time,pitch\n0,1\n1,2\n").unwrap_err()),
        "The table has no column “roll”. Its headers are: time, pitch."
    );
    assert!(booklet::gz_curve(b"heel,KN\n0,0\n10,0.5\n", &TableOptions::default()).is_err());
    assert!(matches!(roll("0,1,2\n1,2,3\n2,3,4\n"), Err(TableError::UnnamedColumns { found: 3, .. })));
}

#[test]
fn every_kind_of_workbook_keeps_its_text_and_its_places() {
    for name in ["offsets.xlsx", "offsets.xls", "offsets.ods"] {
        let sheets = table::read(&fixture(name), &TableOptions::default()).unwrap();
        assert!(sheets[0].rows[59][0].text.starts_with("Nota 59: ñandú Δ texto"), "{name}");
        assert_eq!(&*sheets[1].rows[0][0].text, "Cartilla de trazado & pruebas");
        let cell = &sheets[1].rows[3][2];
        assert_eq!((cell.row, cell.column, cell.required().unwrap().value), (5, 4, 1.63));
        let other = TableOptions { sheet: Some("Planos".into()), decimal: None };
        assert_eq!(
            said(table::read(&fixture(name), &other).unwrap_err()),
            "There is no sheet “Planos”. The sheets are: Notas, Cartilla."
        );
    }
}

#[test]
fn cross_curves_are_read_across_down_or_listed() {
    let read =
        |text: &[u8]| booklet::cross_curves(text, &TableOptions::default(), Some(Levers::Kn)).unwrap().value;
    let expected = read(&fixture("cross-curves.csv"));
    assert_eq!(expected.heels.iter().map(|heel| heel.degrees()).collect::<Vec<_>>(), [10.0, 20.0, 30.0]);
    assert_eq!((expected.rows[1].displacement, &expected.rows[1].levers), (30.0, &vec![0.39, 0.78, 1.1]));
    for text in [
        "Curvas cruzadas\nEscora;30;20\n10;0,39;0,51\n20;0,78;0,95\n30;1,1;1,2\n",
        "Displ. (kg),10,20,30\n20000,0.51,0.95,1.2\n30000,0.39,0.78,1.1\n",
        "displacement,heel,kn\n20,10,0.51\n20,20,0.95\n20,30,1.2\n30,10,0.39\n30,20,0.78\n30,30,1.1\n",
    ] {
        assert_eq!(read(text.as_bytes()), expected, "{text}");
    }
}

#[test]
fn levers_called_kn_are_never_taken_for_gz() {
    let read = |levers| {
        booklet::cross_curves(&fixture("cross-curves.csv"), &TableOptions::default(), levers)
            .map(|curves| curves.value.levers)
    };
    assert_eq!(read(None), Ok(Levers::Kn));
    assert_eq!(read(Some(Levers::GzAtKg(1.5))), Err(FileError::LeversAreKn.into()));
    let unnamed = booklet::cross_curves(
        b"t,0,10\n20,0,0.2\n30,0,0.1\n",
        &TableOptions::default(),
        Some(Levers::GzAtKg(1.5)),
    );
    assert_eq!(unnamed.unwrap().value.levers, Levers::GzAtKg(1.5));
}

#[test]
fn km_is_kb_and_bm_where_a_booklet_does_not_list_it() {
    let rows = booklet::hydrostatics(
        b"Calado,Desplazamiento (t),KB,BMt,BMl\n1,41,0.5,1.25,8\n0.5,20,0.25,2.5,16\n0,0,0,0,0\n",
        &TableOptions::default(),
    );
    let rows: Vec<_> = rows.unwrap().value.iter().map(|row| (row.draft, row.displacement, row.km)).collect();
    assert_eq!(rows, [(Some(0.5), 20.0, 2.75), (Some(1.0), 41.0, 1.75)]);
}

#[test]
fn a_curve_with_an_angle_twice_or_past_180_degrees_is_refused() {
    let read = |text: &str| booklet::gz_curve(text.as_bytes(), &TableOptions::default());
    assert_eq!(read("0,0\n10,0.2\n10,0.3\n"), Err(FileError::RepeatedValue { value: 10.0 }.into()));
    assert_eq!(read("0,0\n190,0.2\n"), Err(FileError::HeelOutOfRange { value: 190.0 }.into()));
}

#[test]
fn weights_are_read_by_their_headers_without_the_total() {
    let text = "Pesos a bordo\nConcepto;Peso (kg);KG (m);LCG (m);TCG\nWinche;450;2,4;3,5;-0,5\nAncla;30;2,7;9,5;\nTOTAL;480;2,42;3,88;\n";
    let weights = adriza::import::read_weights(text.as_bytes(), &TableOptions::default()).unwrap();
    let read: Vec<_> = weights.iter().map(|one| (&*one.name, one.mass, one.lcg, one.tcg, one.vcg)).collect();
    assert_eq!(read, [("Winche", 0.45, 3.5, -0.5, 2.4), ("Ancla", 0.03, 9.5, 0.0, 2.7)]);
}

#[test]
fn weights_with_no_height_are_refused_and_kilograms_are_never_taken_for_one() {
    let refusal = |text: &str| {
        said(adriza::import::read_weights(text.as_bytes(), &TableOptions::default()).unwrap_err())
    };
    assert!(refusal("name,weight (kg),lcg\nWinch,450,3.5\n").contains("no column “vcg”"));
    assert!(refusal("name,weight,lcg,vcg\nWinch,0.4,3.5,2\nAnchor,0.03,9.5,\n").contains("Row 3, column 4"));
    assert!(refusal("0.4,3.5,2\n0.03,9.5,2.7\n").contains("no column “mass”"));
}

#[test]
fn a_load_whose_name_begins_with_total_is_kept() {
    let text = "name,weight,lcg,vcg\nWinch,0.4,3,2\nNet,1,2,2\nTotal catch,5,4,3\nTotal weight,6.4,3.6,2.8\n";
    let weights = adriza::import::read_weights(text.as_bytes(), &TableOptions::default()).unwrap();
    assert_eq!(weights.iter().map(|one| &*one.name).collect::<Vec<_>>(), ["Winch", "Net", "Total catch"]);
}
