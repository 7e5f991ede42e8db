//! The words of a table of offsets, in English, Spanish and Portuguese, as `Words` spells them.

pub(crate) const ALONG: &[&str] = &[
    "x",
    "position",
    "posicion",
    "posicao",
    "distance",
    "distancia",
    "dist",
    "length",
    "longitudinal",
    "abscisa",
    "abscissa",
];

pub(crate) const STATION: &[&str] = &[
    "station",
    "stations",
    "stn",
    "sta",
    "st",
    "section",
    "frame",
    "estacion",
    "estaciones",
    "seccion",
    "cuaderna",
    "estacao",
    "estacoes",
    "baliza",
    "balizas",
    "secao",
    "caverna",
];

pub(crate) const WIDTH: &[&str] = &[
    "y",
    "half",
    "halfbreadth",
    "halfbreadths",
    "breadth",
    "breadths",
    "width",
    "widths",
    "beam",
    "hb",
    "semimanga",
    "semimangas",
    "semi",
    "manga",
    "mangas",
    "ancho",
    "anchos",
    "meia",
    "meias",
    "boca",
    "bocas",
    "largura",
    "transverse",
    "transversal",
    "offset",
];

pub(crate) const HEIGHT: &[&str] =
    &["z", "height", "heights", "altura", "alturas", "h", "vertical", "elevation", "cota"];

pub(crate) const WATERLINE: &[&str] = &[
    "wl",
    "dwl",
    "lwl",
    "waterline",
    "waterlines",
    "water line",
    "w l",
    "la",
    "l a",
    "lda",
    "linea de agua",
    "lineas de agua",
    "linha d agua",
    "linhas d agua",
    "linha de agua",
    "flotacion",
];

pub(crate) const BUTTOCK: &[&str] =
    &["buttock", "buttocks", "butt", "vertical", "longitudinal", "plano do alto", "linha do alto"];

pub(crate) const DIAGONAL: &[&str] = &["diagonal", "diagonals", "diag", "vagra", "diagonales", "diagonais"];

/// Lines that lie on the centreline unless they are given a breadth.
pub(crate) const KEEL: &[&str] = &[
    "keel", "profile", "contour", "rabbet", "bottom", "skeg", "quilla", "perfil", "alefriz", "fondo",
    "quilha", "fundo",
];

/// Lines at which the watertight hull ends.
pub(crate) const SHEER: &[&str] = &[
    "deck",
    "sheer",
    "gunwale",
    "cubierta",
    "arrufo",
    "regala",
    "borda",
    "trancanil",
    "conves",
    "tosamento",
];

pub(crate) const OTHER_LINE: &[&str] = &[
    "chine", "knuckle", "coaming", "bulwark", "rail", "codillo", "pantoque", "arista", "amurada", "brazola",
    "quina", "quinado",
];

pub(crate) const BOW: &[&str] = &["bow", "stem", "fp", "proa", "roda", "ppr", "pv"];
pub(crate) const STERN: &[&str] = &["stern", "transom", "ap", "popa", "espejo", "espelho", "codaste", "ppp"];

/// Words that tell nothing of which line is meant.
pub(crate) const FILLER: &[&str] = &[
    "of", "at", "above", "from", "base", "baseline", "line", "de", "del", "la", "en", "sobre", "linea", "do",
    "da", "linha",
];
