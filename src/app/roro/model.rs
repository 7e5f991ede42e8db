//! The model test: the plan and the waves, then the laboratory's records and the report.

use super::{jobs, loading, loading_choice, ship};
use crate::{boat::fields::metres, kit::*, state, work::Task};
use adriza::{message::Message, roro::model_test::MEASUREMENTS};

thread_local! {
    /// The laboratory's files, and the opening of a boat that they belong to. They are too large to keep with her.
    static FILES: Bind<(u32, jobs::Files)> = Bind::lasting((0, Vec::new()));
}

fn files() -> Bind<jobs::Files> {
    let (kept, opening) = (FILES.with(|files| *files), state::openings);
    Bind::new(
        move || kept.with(|(owner, files)| if *owner == opening() { files.clone() } else { Vec::new() }),
        move |files| kept.set((opening(), files)),
    )
}

pub fn plan() -> AnyView {
    let model = part!(ship::bound(), .model);
    let scale = field(t!("roro-scale-field"), "roro-scale").min(1.0).max(40.0).hint(t!("roro-scale-hint"));
    let choices = grid(vec![
        loading_choice(),
        scale.optional(part!(model, .scale)),
        metres(t!("roro-superstructure-height"), "roro-superstructure")
            .above(0.0)
            .optional(part!(model, .superstructure_height)),
        metres(t!("roro-drift"), "roro-drift").above(0.0).optional(part!(model, .drift)),
    ]);
    let measured = move || {
        let all = part!(model, .measured);
        let one = |&(id, unit): &(&'static str, &str)| {
            let value = Bind::new(
                move || all.with(|all| all.get(id).copied()),
                move |value| {
                    all.update(|all| {
                        all.remove(id);
                        all.extend(value.map(|value| (id.to_owned(), value)));
                    });
                },
            );
            field(state::say(&Message::new(format!("roro-need-{id}"))), &format!("measured-{id}"))
                .unit(unit)
                .optional(value)
        };
        grid(MEASUREMENTS.iter().map(one).collect())
    };
    columns(
        vec![card(String::new(), vec![choices, disclosure(t!("roro-built"), "built", measured)]), waves()],
        vec![card(String::new(), vec![report::<jobs::ModelPlan>(loading)])],
    )
}

fn waves() -> AnyView {
    let (seed, is_scaled) = (Bind::local(1_usize), Bind::local(true));
    let train = Task::<(String, String)>::idle().then(move |(name, text)| {
        download(name, "text/csv", text.as_bytes());
        seed.update(|seed| *seed = seed.saturating_add(1));
    });
    let get = button(t!("roro-download-train")).icon(icons::DOWNLOAD).id("download-train");
    let get = get.press(move || {
        seed.get().zip(is_scaled.get()).iter().for_each(|wanted| train.start::<jobs::Waves>(wanted))
    });
    let scales = vec![(true, t!("roro-model-scale")), (false, t!("roro-full-scale"))];
    let body = vec![
        hint(t!("roro-waves-hint")),
        field(t!("roro-train"), "train").min(1.0).decimals(0).stepper(seed.figure(), 1.0),
        field(t!("roro-scale"), "train-scale").choice(is_scaled, scales),
        row(vec![get]),
        task_status(train.status()),
    ];
    card(t!("roro-waves"), body)
}

pub fn records() -> AnyView {
    let files = files();
    let add = file_button(t!("roro-add-files"), "add-records", "", move |file| {
        files.update(|files| files.push((file.name.clone(), jobs::packed(&file.bytes()))));
    });
    let listed = list_editor("record", files, |(name, _)| (name.clone(), String::new()), |_, _| nothing());
    let printing = Task::<String>::idle().then(|html| print_document(html));
    let saving = Task::<String>::idle().then(|html| {
        download(
            &format!("{}.html", t!("roro-report-title", name = &state::boat().name)),
            "text/html",
            html.as_bytes(),
        );
    });
    let start = move |task: Task<String>| {
        move || loading().zip(files.get()).iter().for_each(|input| task.start::<jobs::Document>(input))
    };
    let document = vec![
        hint(t!("roro-report-hint")),
        loading_choice(),
        row(vec![
            button(t!("roro-print")).primary().id("roro-print").press(start(printing)),
            button(t!("roro-save-report")).icon(icons::DOWNLOAD).id("roro-save").press(start(saving)),
        ]),
        task_status(printing.status()),
        task_status(saving.status()),
    ];
    let results = test_id("records-result", report::<jobs::Records>(move || loading().zip(files.get())));
    columns(
        vec![
            card(t!("roro-tab-records"), vec![hint(t!("roro-files-hint")), listed, row(vec![add])]),
            card(t!("roro-report"), document),
        ],
        vec![card(String::new(), vec![results])],
    )
}
