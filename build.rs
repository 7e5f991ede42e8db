//! Joins the translations of each language, and the lessons, so that adding a file needs no list.

use std::{env, fs, io, path::PathBuf};

/// The texts of a folder's files with this extension, in order of name.
fn texts(folder: &str, extension: &str) -> io::Result<Vec<String>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut files = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|own| own == extension));
    files.sort();
    files.iter().map(fs::read_to_string).collect()
}

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    for language in ["en", "es"] {
        fs::write(
            out.join(format!("{language}.ftl")),
            texts(&format!("www/lang/{language}"), "ftl")?.join("\n"),
        )?;
    }
    fs::write(out.join("lessons.json"), format!("[{}]", texts("www/lessons/course", "json")?.join(",")))
}
