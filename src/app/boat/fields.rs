//! The fields that many editors share: places on the boat, boxes, weights and names.

use crate::{kit::*, state};
use adriza::{
    boat::{Boat, Extent, Weight},
    geometry::Vec3,
    message::Message,
};

pub fn metres(label: String, id: &str) -> Field {
    field(label, id).unit("m")
}

/// A figure as its size and whether it is negative, since screens show no signs.
pub fn signed(value: Bind<f64>) -> (Bind<f64>, Bind<bool>) {
    // At zero, the sign that the next size will take.
    let chosen = Bind::local(false);
    let is_negative = move || match value.get()? {
        0.0 => chosen.get(),
        value => Some(value < 0.0),
    };
    let set = move |size: f64, negative: bool| {
        chosen.set(negative);
        value.set(if negative { 0.0 - size } else { size });
    };
    let size =
        Bind::new(move || value.get().map(f64::abs), move |size| set(size, is_negative() == Some(true)));
    (size, Bind::new(is_negative, move |negative| set(size.get().unwrap_or_default(), negative)))
}

/// A y, as a distance from the centreline and a side.
pub fn across(label: String, id: &str, y: Bind<f64>) -> AnyView {
    let (distance, to_starboard) = signed(y);
    let sides = vec![(false, t!("edit-to-port")), (true, t!("edit-to-starboard"))];
    let side = field(t!("edit-side"), &format!("{id}-side")).narrow().select(to_starboard, sides);
    group(vec![metres(label, id).min(0.0).number(distance), side])
}

pub fn point(id: &str, at: Bind<Vec3>) -> AnyView {
    grid(vec![
        metres(t!("edit-x"), &format!("{id}-x")).number(part!(at, .x)),
        metres(t!("edit-z"), &format!("{id}-z")).number(part!(at, .z)),
        across(t!("edit-y"), &format!("{id}-y"), part!(at, .y)),
    ])
}

/// A centre of gravity.
pub fn centre(id: &str, [lcg, tcg, vcg]: [Bind<f64>; 3]) -> AnyView {
    group(vec![
        metres(t!("edit-lcg"), &format!("{id}-lcg")).number(lcg),
        metres(t!("edit-vcg"), &format!("{id}-vcg")).number(vcg),
        across(t!("edit-tcg"), &format!("{id}-tcg"), tcg),
    ])
}

pub fn span(id: &str, x: Bind<[f64; 2]>) -> AnyView {
    group(vec![
        metres(t!("edit-aft-end"), &format!("{id}-aft")).number(end(x, 0)),
        metres(t!("edit-fore-end"), &format!("{id}-fore")).number(end(x, 1)),
    ])
}

pub fn end(pair: Bind<[f64; 2]>, end: usize) -> Bind<f64> {
    Bind::new(move || pair.with(|pair| pair[end]), move |value| pair.update(|pair| pair[end] = value))
}

pub fn extent(id: &str, extent: Bind<Extent>) -> AnyView {
    let (y, z) = (part!(extent, .y), part!(extent, .z));
    let size = y.convert(
        |[from, to]| [to - from, from.midpoint(*to)],
        |[width, y]| [y - width / 2.0, y + width / 2.0],
    );
    grid(vec![
        span(id, part!(extent, .x)),
        metres(t!("edit-bottom"), &format!("{id}-bottom")).number(end(z, 0)),
        metres(t!("edit-top"), &format!("{id}-top")).number(end(z, 1)),
        across(t!("edit-middle-y"), &format!("{id}-y"), end(size, 1)),
        metres(t!("edit-width"), &format!("{id}-width")).above(0.0).number(end(size, 0)),
    ])
}

pub fn name(id: &str, name: Bind<String>) -> AnyView {
    field(t!("edit-name"), &format!("{id}-name")).text(name)
}

/// Mass, centre and free-surface moment.
pub fn weight(id: &str, weight: Bind<Weight>) -> AnyView {
    let moment = field(t!("edit-free-surface-moment"), &format!("{id}-moment")).unit("t·m").min(0.0);
    grid(vec![
        centre(id, [part!(weight, .lcg), part!(weight, .tcg), part!(weight, .vcg)]),
        field(t!("edit-mass"), &format!("{id}-mass")).unit("t").min(0.0).number(part!(weight, .mass)),
        moment.number(part!(weight, .free_surface_moment)),
    ])
}

/// A list of weights, with the button that adds one.
pub fn weights(id: &'static str, list: Bind<Vec<Weight>>, add: String) -> AnyView {
    let summary =
        |item: &Weight| (item.name.clone(), t!("edit-weight-summary", mass = item.mass, z = item.vcg));
    let editor = move |item: Bind<Weight>, index| {
        let id = format!("{id}-{index}");
        stack(vec![name(&id, part!(item, .name)), weight(&id, item)])
    };
    let add = adder(add, id).press(move || {
        let at = state::boat().lightship.weight().centre();
        list.update(|list| list.push(Weight { name: t!("edit-weight"), ..Weight::at(0.0, at) }));
    });
    stack(vec![list_editor(id, list, summary, editor), add, super::weight_table::view(id, list)])
}

pub fn adder(label: String, id: &str) -> Button {
    button(label).icon(icons::PLUS).id(&format!("add-{id}"))
}

/// A switch for a part that may be absent, and the part's fields while it is there.
pub fn optional_part<T: 'static>(
    switch: Field,
    value: Bind<Option<T>>,
    fresh: impl Fn() -> T + 'static,
    fields: impl Fn(Bind<T>) -> AnyView + 'static,
) -> AnyView {
    let present =
        Bind::new(move || value.with(Option::is_some), move |present| value.set(present.then(&fresh)));
    group(vec![
        switch.toggle(present),
        when(move || present.get() == Some(true), move || fields(value.some())),
    ])
}

/// One of the boat's spaces, or none.
pub fn space_choice(label: String, id: &str, none: String, space: Bind<Option<String>>) -> AnyView {
    let boat = state::boat();
    let spaces = boat.spaces.iter().map(|space| (Some(space.name.clone()), space.name.clone()));
    field(label, id).select(space, [(None, none)].into_iter().chain(spaces).collect())
}

/// A name that other parts of the boat refer to. `rename` follows it there, or says why it cannot.
pub fn unique_name(
    name: Bind<String>,
    index: usize,
    rename: fn(&mut Boat, usize, &str) -> Result<(), Message>,
) -> Bind<String> {
    Bind::new(
        move || name.get(),
        move |to| state::edit(|boat| rename(boat, index, &to).unwrap_or_else(state::warn)),
    )
}

/// For a list that is missing until someone has looked: the switch that says that they found nothing.
pub fn none_at_all<T: 'static>(switch: Field, list: Bind<Option<Vec<T>>>) -> AnyView {
    let looked = Bind::new(move || list.with(Option::is_some), move |looked| list.set(looked.then(Vec::new)));
    when(
        move || list.with(|list| list.iter().all(Vec::is_empty)) == Some(true),
        move || switch.clone().toggle(looked),
    )
}

/// Takes the last row away as "nobody has looked", since removing a row does not say that there are no others.
pub fn surveyed<T: Clone + 'static>(list: Bind<Option<Vec<T>>>) -> Bind<Vec<T>> {
    list.convert(|list| list.clone().unwrap_or_default(), |list| (!list.is_empty()).then_some(list))
}

/// One of the boat's conditions by its position, or `None` for today's load.
pub fn loading_choice(label: String) -> (AnyView, Bind<Option<usize>>) {
    let chosen = Bind::local(None);
    let names =
        || state::boat().conditions.iter().map(|condition| condition.name.clone()).collect::<Vec<_>>();
    let choice = keyed(names, move |names| {
        let conditions = names.into_iter().enumerate().map(|(index, name)| (Some(index), name));
        field(label.clone(), "loading")
            .select(chosen, [(None, t!("edit-today"))].into_iter().chain(conditions).collect())
    });
    (choice, chosen)
}
