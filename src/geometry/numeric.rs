//! Roots and interpolation in one variable.

/// A root of `f` between two points `(x, f(x))` of opposite sign, to within `tolerance` in x.
///
/// False position with the Illinois rule (Dowell and Jarratt, 1971), and a bisection every third step so
/// that the bracket shrinks on any function. `None` if the signs agree or `f` gives up.
pub fn root(
    mut f: impl FnMut(f64) -> Option<f64>,
    (mut a, mut fa): (f64, f64),
    (mut b, mut fb): (f64, f64),
    tolerance: f64,
) -> Option<f64> {
    if fa == 0.0 || fb == 0.0 {
        return Some(if fa == 0.0 { a } else { b });
    }
    if (fa < 0.0) == (fb < 0.0) {
        return None;
    }
    for step in 1..=300 {
        let secant = b - fb * (b - a) / (fb - fa);
        if (b - a).abs() <= tolerance {
            return Some(secant).filter(|x| x.is_finite());
        }
        // A trial at least half the tolerance from either end closes the bracket as soon as the root is near.
        let (low, high) = (a.min(b) + tolerance / 2.0, a.max(b) - tolerance / 2.0);
        let x = if step % 3 == 0 && step > 6 { a.midpoint(b) } else { secant.max(low).min(high) };
        let fx = f(x).filter(|value| value.is_finite())?;
        if fx == 0.0 {
            return Some(x);
        }
        if (fx < 0.0) == (fb < 0.0) {
            fa /= 2.0;
        } else {
            (a, fa) = (b, fb);
        }
        (b, fb) = (x, fx);
    }
    None
}

/// Reads a table of `(x, y)` in rising x by straight lines. It never extrapolates.
pub(crate) fn interpolate(table: impl IntoIterator<Item = (f64, f64)>, x: f64) -> Option<f64> {
    let mut before: Option<(f64, f64)> = None;
    for (x1, y1) in table {
        if (x - x1).abs() <= 1e-9 * x1.abs() {
            return Some(y1);
        }
        if x < x1 {
            return before.map(|(x0, y0)| y0 + (y1 - y0) * (x - x0) / (x1 - x0));
        }
        before = Some((x1, y1));
    }
    None
}

/// `steps + 1` evenly spaced values, both ends included.
pub fn spaced(from: f64, to: f64, steps: usize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    (0..=steps)
        .map(move |step| if step == steps { to } else { from + (to - from) * step as f64 / steps as f64 })
}
