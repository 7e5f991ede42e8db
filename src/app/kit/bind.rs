//! What a field edits: a part of the boat, a signal, or a value computed both ways.

use leptos::prelude::*;
use std::{any::Any, marker::PhantomData, rc::Rc};

type Read = dyn Fn(&mut dyn FnMut(&dyn Any));
type Write = dyn Fn(&mut dyn FnMut(&mut dyn Any));

/// The type is erased here so that the reactive machinery is compiled once, not once a type.
#[derive(Clone, Copy)]
struct Access(StoredValue<(Rc<Read>, Rc<Write>), LocalStorage>);

impl Access {
    fn new(read: Rc<Read>, write: Rc<Write>) -> Self {
        Self(StoredValue::new_local((read, write)))
    }

    fn read(self, visit: &mut dyn FnMut(&dyn Any)) {
        if let Some((read, _)) = self.0.try_get_value() {
            read(visit);
        }
    }

    fn write(self, visit: &mut dyn FnMut(&mut dyn Any)) {
        if let Some((_, write)) = self.0.try_get_value() {
            write(visit);
        }
    }
}

/// Two-way access to a value. The value may be gone (a deleted row, a closed screen): then reading gives
/// `None` and writing does nothing.
pub struct Bind<T>(Access, PhantomData<fn() -> T>);

impl<T> Clone for Bind<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Bind<T> {}

impl<T: 'static> Bind<T> {
    pub(crate) fn from_visitors(read: Rc<Read>, write: Rc<Write>) -> Self {
        Self(Access::new(read, write), PhantomData)
    }

    /// A value that is computed on reading, and handed back whole on writing.
    pub fn new(get: impl Fn() -> Option<T> + 'static, set: impl Fn(T) + 'static) -> Self {
        let get: Rc<dyn Fn() -> Option<T>> = Rc::new(get);
        let current = get.clone();
        Self::from_visitors(
            Rc::new(move |visit| {
                if let Some(value) = get() {
                    visit(&value);
                }
            }),
            Rc::new(move |visit| {
                if let Some(mut value) = current() {
                    visit(&mut value);
                    set(value);
                }
            }),
        )
    }

    /// State of its own, which lasts as long as the screen that makes it.
    pub fn local(value: T) -> Self {
        Self::boxed(Box::new(value))
    }

    /// State of its own, which outlives screens and changes of language. Keep it in a `thread_local!`.
    pub fn lasting(value: T) -> Self {
        crate::state::forever(|| Self::local(value))
    }

    fn boxed(value: Box<dyn Any>) -> Self {
        Self(own(value), PhantomData)
    }

    /// Reads the value, and subscribes to it.
    pub fn with<R>(self, read: impl FnOnce(&T) -> R) -> Option<R> {
        let (mut read, mut result) = (Some(read), None);
        self.0.read(&mut |value| result = cast(value).zip(read.take()).map(|(value, f)| f(value)));
        result
    }

    pub fn get(self) -> Option<T>
    where
        T: Clone,
    {
        self.with(T::clone)
    }

    pub fn update(self, change: impl FnOnce(&mut T)) {
        let mut change = Some(change);
        self.0.write(&mut |value| {
            if let Some((value, change)) = cast_mut(value).zip(change.take()) {
                change(value);
            }
        });
    }

    pub fn set(self, value: T) {
        self.update(|old| *old = value);
    }

    /// A part that may be absent. [`part!`](crate::part) writes both functions.
    pub fn part<U: 'static>(
        self,
        get: fn(&T) -> Option<&U>,
        get_mut: fn(&mut T) -> Option<&mut U>,
    ) -> Bind<U> {
        Bind::from_visitors(
            Rc::new(move |visit| {
                self.with(|whole| get(whole).map(|part| visit(part)));
            }),
            Rc::new(move |visit| {
                self.update(|whole| {
                    if let Some(part) = get_mut(whole) {
                        visit(part);
                    }
                });
            }),
        )
    }

    /// The same value in other terms, such as a fraction shown as a percentage.
    pub fn convert<U: 'static>(self, to: fn(&T) -> U, from: fn(U) -> T) -> Bind<U> {
        Bind::new(move || self.with(to), move |value| self.set(from(value)))
    }
}

impl<T: 'static> Bind<Vec<T>> {
    pub fn item(self, index: usize) -> Bind<T> {
        Bind::from_visitors(
            Rc::new(move |visit| {
                self.with(|items| items.get(index).map(|item| visit(item)));
            }),
            Rc::new(move |visit| {
                self.update(|items| {
                    if let Some(item) = items.get_mut(index) {
                        visit(item);
                    }
                });
            }),
        )
    }
}

impl<T: 'static> Bind<Option<T>> {
    /// The value, while there is one.
    pub fn some(self) -> Bind<T> {
        self.part(Option::as_ref, Option::as_mut)
    }
}

impl Bind<f64> {
    /// The figure in other units: `scaled(100.0)` shows metres as centimetres.
    pub fn scaled(self, factor: f64) -> Self {
        Self::new(move || self.with(|value| value * factor), move |value| self.set(value / factor))
    }
}

// Kept out of line, or each of several hundred callers carries its own copy of the type's 16-byte id.
#[inline(never)]
fn cast<T: 'static>(value: &dyn Any) -> Option<&T> {
    value.downcast_ref()
}

#[inline(never)]
fn cast_mut<T: 'static>(value: &mut dyn Any) -> Option<&mut T> {
    value.downcast_mut()
}

fn own(value: Box<dyn Any>) -> Access {
    let signal = RwSignal::new_local(value);
    Access::new(
        Rc::new(move |visit| {
            signal.try_with(|value| visit(value.as_ref()));
        }),
        Rc::new(move |visit| {
            signal.try_update(|value| visit(value.as_mut()));
        }),
    )
}

/// A field of a bound value, `part!(boat, .lightship.mass)`, or of one of its variants,
/// `part!(load, Load::Boxes { count, .. } => count)`.
#[macro_export]
macro_rules! part {
    ($bind:expr, . $($path:tt)+) => {
        $bind.part(|whole| Some(&whole.$($path)+), |whole| Some(&mut whole.$($path)+))
    };
    ($bind:expr, $variant:pat => $name:ident) => {
        $bind.part(
            |whole| if let $variant = whole { Some($name) } else { None },
            |whole| if let $variant = whole { Some($name) } else { None },
        )
    };
}
