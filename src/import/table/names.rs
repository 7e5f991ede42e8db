//! The usual columns, under their English, Spanish and Portuguese headers.

use super::Column;
use super::Measure::{self, Degrees, Metres, Millimetres, Plain, Seconds, TonneMetres, Tonnes};

const fn column(measure: Measure, names: &'static [&'static str]) -> Column {
    Column { names, measure }
}

pub(crate) const HEEL: Column = column(
    Degrees,
    &[
        "heel",
        "escora",
        "banda",
        "angle",
        "angulo",
        "inclinacion",
        "inclinacao",
        "theta",
        "phi",
        "θ",
        "φ",
        "deg",
    ],
);
pub const GZ: Column = column(Metres, &["gz", "righting lever", "righting arm", "lever", "brazo", "braco"]);
pub const DISPLACEMENT: Column = column(
    Tonnes,
    &["displacement", "desplazamiento", "deslocamento", "displ", "despl", "desloc", "disp", "Δ"],
);
pub const DRAFT: Column = column(Metres, &["draft", "draught", "calado", "t"]);
pub const KM: Column = column(Metres, &["km", "kmt", "tkm", "kmo"]);
pub const KB: Column = column(Metres, &["kb", "vcb", "kc"]);
pub const BM: Column = column(Metres, &["bm", "bmt", "cm t", "cmt"]);
pub const FREEBOARD: Column = column(Metres, &["freeboard", "francobordo", "franco bordo", "borda livre"]);
pub(crate) const FLOODING_ANGLE: Column =
    column(Degrees, &["flooding", "downflooding", "inundacion", "alagamento", "inundacao"]);

pub const NAME: Column =
    column(Plain, &["name", "item", "nombre", "concepto", "nome", "description", "descripcion", "descricao"]);
pub const MASS: Column = column(Tonnes, &["mass", "weight", "peso", "masa", "massa"]);
pub(crate) const LCG: Column = column(Metres, &["lcg", "xg", "x"]);
pub const TCG: Column = column(Metres, &["tcg", "yg", "y"]);
pub const VCG: Column = column(Metres, &["vcg", "zg", "z", "kg"]);

pub const MOMENT: Column = column(TonneMetres, &["moment", "momento"]);
pub const DEFLECTION: Column = column(
    Millimetres,
    &["deflection", "deflexion", "desviacion", "desvio", "deflexao", "pendulum", "pendulo"],
);
pub const TIME: Column = column(Seconds, &["time", "tiempo", "tempo", "t", "seconds", "segundos"]);
pub const ROLL: Column = column(
    Degrees,
    &[
        "roll", "rolido", "balance", "balanceo", "balanco", "jogo", "heel", "escora", "angle", "angulo",
        "phi", "φ",
    ],
);
pub(crate) const ELEVATION: Column =
    column(Metres, &["elevation", "elevacion", "elevacao", "eta", "η", "wave", "ola", "onda"]);
