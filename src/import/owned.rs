//! An instance that keeps its FMU loaded, for a caller that holds it for as long as it likes.

use std::sync::Arc;

use super::instance::{Called, Instance};
use super::library::Fmu;

/// An FMU that instances on several threads may share.
pub struct SharedFmu(Fmu);

// SAFETY: `new` drops the one part that is bound to a thread. The rest is only read.
unsafe impl Send for SharedFmu {}
// SAFETY: as above.
unsafe impl Sync for SharedFmu {}

impl SharedFmu {
    pub fn new(mut fmu: Fmu) -> Arc<Self> {
        fmu.before_call = None;
        Arc::new(Self(fmu))
    }

    pub fn get(&self) -> &Fmu {
        &self.0
    }
}

self_cell::self_cell!(
    pub struct OwnedInstance {
        owner: Arc<SharedFmu>,
        #[not_covariant]
        dependent: Movable,
    }
);

/// An instance that one thread after another may call.
pub struct Movable<'a>(pub Instance<'a>);

// SAFETY: FMI binds an instance to no thread, and only forbids two calls of it at once.
unsafe impl Send for Movable<'_> {}

impl OwnedInstance {
    pub fn of(fmu: Arc<SharedFmu>) -> Called<Self> {
        Self::try_new(fmu, |fmu| {
            Instance::new(fmu.get(), &fmu.get().description.name).map(Movable)
        })
    }

    pub fn with<T>(&mut self, calls: impl FnOnce(&Fmu, &mut Instance) -> T) -> T {
        self.with_dependent_mut(|fmu, instance| calls(fmu.get(), &mut instance.0))
    }
}
