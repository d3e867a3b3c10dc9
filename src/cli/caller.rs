//! Lets a program that calls a verb as a function take its words, and cancel it.

#![cfg_attr(not(feature = "python"), allow(dead_code))]

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::error::{Error, Result};

thread_local! {
    static CALLER: RefCell<Option<Arc<Caller>>> = const { RefCell::new(None) };
}

#[derive(Default)]
pub struct Caller {
    words: Mutex<Words>,
    is_cancelled: AtomicBool,
}

/// What would have gone to the console.
#[derive(Default)]
pub struct Words {
    pub printed: String,
    pub messages: Vec<String>,
}

/// What a cancelled verb unwinds with.
struct Cancelled;

impl Caller {
    /// The one that this thread works for, unless it works for the console.
    pub fn current() -> Option<Arc<Self>> {
        CALLER.with_borrow(Clone::clone)
    }

    pub fn serve<T>(self: &Arc<Self>, verb: impl FnOnce() -> Result<T>) -> Result<T> {
        let earlier = CALLER.replace(Some(self.clone()));
        let outcome = panic::catch_unwind(AssertUnwindSafe(verb));
        CALLER.set(earlier);
        outcome.unwrap_or_else(|cause| {
            if !cause.is::<Cancelled>() {
                panic::resume_unwind(cause);
            }
            Err(Error::Failed("interrupted".to_owned()))
        })
    }

    pub fn words(&self) -> MutexGuard<'_, Words> {
        self.words.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn cancel(&self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }
}

/// Leaves the verb if its caller has cancelled it. It unwinds, because the numerical code that
/// reports its progress on the way has no errors to return.
pub fn unwind_if_cancelled() {
    if Caller::current().is_some_and(|caller| caller.is_cancelled.load(Ordering::Relaxed)) {
        panic::resume_unwind(Box::new(Cancelled));
    }
}
