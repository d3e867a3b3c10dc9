//! Removes unfinished files and temporary folders when the program is told to stop.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use signal_hook::{consts, flag, low_level};

/// How soon a signal is noticed. Its handler can safely do no more than set a flag.
const PATIENCE: Duration = Duration::from_millis(20);

static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
/// The signal that has come, or 0.
static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// From now on, Ctrl-C and a request to terminate remove the leftovers, and then end the program.
pub fn remove_on_signal() {
    let watch = || {
        loop {
            std::thread::sleep(PATIENCE);
            drop(Leftovers::hold());
        }
    };
    if std::thread::Builder::new().spawn(watch).is_ok() {
        for signal in [consts::SIGINT, consts::SIGTERM] {
            let _ = flag::register_usize(signal, SIGNAL.clone(), signal as usize);
        }
    }
}

/// Makes a limit on the size of files an error like a full disk, and not the end of the program.
pub fn survive_size_limit() {
    #[cfg(unix)]
    let _ = flag::register(consts::SIGXFSZ, Arc::default());
}

/// While this is held, a signal has to wait.
pub struct Leftovers(MutexGuard<'static, Vec<PathBuf>>);

impl Leftovers {
    /// Does not return if a signal has come.
    pub fn hold() -> Self {
        let paths = PATHS.lock().unwrap_or_else(PoisonError::into_inner);
        let signal = SIGNAL.load(Ordering::SeqCst) as i32;
        if signal != 0 {
            for path in paths.iter() {
                let _ = std::fs::remove_file(path).or_else(|_| std::fs::remove_dir_all(path));
            }
            let _ = low_level::emulate_default_handler(signal);
            std::process::exit(128 + signal);
        }
        Self(paths)
    }

    /// `path` must be one that the program has just made, under a random name.
    pub fn add(&mut self, path: &Path) {
        self.0.retain(|path| path.exists());
        self.0.push(path.to_owned());
    }
}
