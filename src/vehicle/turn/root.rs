//! Solves one equation in one unknown.

/// The zero of `function` above `low`, where its sign changes once. The search upward starts at `guess`.
pub fn root_above(low: f64, guess: f64, function: impl Fn(f64) -> f64) -> Option<f64> {
    let mut below = (low, function(low));
    let mut high = guess;
    for _ in 0..100 {
        let above = (high, function(high));
        if below.1 * above.1 <= 0.0 {
            return narrow(below, above, function);
        }
        // In small strides, because a path that swings much too far loops, and has other zeros.
        (below, high) = (above, low + 1.3 * (high - low));
    }
    None
}

/// The Illinois method, from two arguments whose values differ in sign.
fn narrow(
    mut kept: (f64, f64),
    mut last: (f64, f64),
    function: impl Fn(f64) -> f64,
) -> Option<f64> {
    for _ in 0..200 {
        if last.1.abs() < 1e-13 || (last.0 - kept.0).abs() < 1e-12 * last.0.abs() {
            return Some(last.0);
        }
        let argument = last.0 - last.1 * (last.0 - kept.0) / (last.1 - kept.1);
        let next = (argument, function(argument));
        kept = if next.1 * last.1 < 0.0 {
            last
        } else {
            (kept.0, kept.1 / 2.0)
        };
        last = next;
    }
    None
}
