//! Counts the turns of the innermost loops, so that tests can bound a step's work without a clock.

#[cfg(test)]
thread_local! {
    static TURNS: std::cell::Cell<u64> = const { std::cell::Cell::new(0) };
}

/// Notes one turn of a loop. Outside the tests it does nothing.
#[inline(always)]
pub(super) fn count() {
    #[cfg(test)]
    TURNS.set(TURNS.get() + 1);
}

/// The number of turns that `job` takes.
#[cfg(test)]
pub(super) fn of(job: impl FnOnce()) -> u64 {
    let before = TURNS.get();
    job();
    TURNS.get() - before
}
