//! The lines plan and the view in three dimensions.

mod turning;

pub use turning::turning;

use crate::{
    import::Bytes,
    kit::*,
    state,
    work::{Entry, Job, Task, Work, entry, watch},
};
use adriza::{
    geometry::{Mesh, loft::Offsets},
    import::export,
    message::Message,
    msg,
    plot::lines::Model,
    report::{Block, lines_plan},
    stability::{Reach, Stability},
};

pub const JOBS: &[Entry] = &[entry::<Afloat>(), entry::<Lines>(), entry::<Export>()];

/// Offsets cut from a mesh have this many spaces between stations.
const EXPORTED_SPACES: usize = 40;

/// The boat at rest under today's load, or dry if she would not float.
struct Afloat;

impl Job for Afloat {
    const NAME: &str = "lines-afloat";
    type Input = ();
    type Output = Model;

    fn run((): (), work: &Work) -> Result<Model, Message> {
        let vessel = work.vessel()?;
        let loaded = vessel.load(&vessel.boat.todays_load()).ok();
        let afloat = loaded.and_then(|loaded| Stability::of(&vessel, &loaded, Reach::Criteria).ok()?.afloat);
        Model::of(&vessel, afloat.map(|afloat| afloat.at_rest.water), work.lang)
            .ok_or(msg!("import-no-lines"))
    }
}

struct Lines;

impl Job for Lines {
    const NAME: &str = "lines-plan";
    type Input = ();
    type Output = Vec<Block>;

    fn run((): (), work: &Work) -> Result<Vec<Block>, Message> {
        Ok(work.vessel()?.shape.as_ref().map_or_else(Vec::new, |shape| lines_plan(shape, work.lang)))
    }
}

/// The hull as STL if the input is true, and otherwise as a CSV of offsets.
struct Export;

impl Job for Export {
    const NAME: &str = "lines-export";
    const SLOW: bool = true;
    type Input = bool;
    type Output = (bool, Bytes);

    fn run(as_mesh: bool, work: &Work) -> Result<(bool, Bytes), Message> {
        let vessel = work.vessel()?;
        let hull = &vessel.shape.as_ref().ok_or(msg!("import-no-lines"))?.hull;
        let bytes = match &vessel.boat.hull.offsets {
            _ if as_mesh => export::stl(
                &vessel.boat.hull.to_mesh()?.unwrap_or_else(|| Mesh::from_triangles(hull.triangles())),
            ),
            Some(offsets) => export::csv(offsets).into_bytes(),
            None => export::csv(&Offsets::cut_from(hull, EXPORTED_SPACES)).into_bytes(),
        };
        Ok((as_mesh, Bytes::of(&bytes)))
    }
}

/// The screens under `#/boat/lines`.
pub fn view(_path: &[&str]) -> AnyView {
    let afloat = watch::<Afloat>(|| Some(()));
    let saving = Task::idle().then(|(as_mesh, bytes): &(bool, Bytes)| {
        let name =
            Some(state::boat().name.clone()).filter(|name| !name.is_empty()).unwrap_or("adriza".into());
        let (extension, kind) = if *as_mesh { ("stl", "model/stl") } else { ("csv", "text/csv") };
        download(&format!("{name}.{extension}"), kind, &bytes.to_vec());
    });
    let save = |label, id, as_mesh| {
        button(label).icon(icons::DOWNLOAD).id(id).press(move || saving.start::<Export>(&as_mesh))
    };
    let exports = vec![
        row(vec![
            save(t!("import-export-offsets"), "export-offsets", false),
            save(t!("import-export-stl"), "export-stl", true),
        ]),
        task_status(saving.status()),
        hint(t!("import-export-hint")),
    ];
    let solid = card(String::new(), vec![outcome(afloat.status(), turning(afloat.bind()))]);
    let plan = card(String::new(), vec![report::<Lines>(|| Some(()))]);
    let body = element("div", "columns lines", vec![solid, plan, card(t!("import-export"), exports)]);
    screen(t!("page-lines"), Some("boat"), vec![body])
}
