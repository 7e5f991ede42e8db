//! Each folder uses only those above it in the architecture page.

use crate::common::sources;
use std::path::Path;

#[test]
fn folders_depend_only_on_those_above_them() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = std::fs::read_to_string(root.join("docs/architecture.md")).unwrap();
    let table = page.split("\n## ").find(|section| section.starts_with("Folders")).unwrap();
    let order: Vec<&str> =
        table.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next()).collect();

    let entries = std::fs::read_dir(root.join("src")).unwrap().map(|entry| entry.unwrap().path());
    for folder in entries.filter(|path| path.is_dir()) {
        let name = folder.file_name().unwrap().to_str().unwrap();
        let place =
            order.iter().position(|listed| *listed == name).unwrap_or_else(|| panic!("{name} is not listed"));
        for (path, source) in sources(&folder) {
            // The command and the page are programs of their own, which the library cannot name.
            for below in order[place + 1..].iter().filter(|_| name != "cli") {
                assert!(!source.contains(&format!("crate::{below}")), "{path:?} uses {below}");
            }
            assert!(name == "app" || !source.contains("web_sys"), "{path:?} touches the browser");
        }
    }
}
