//! Removes unfinished files and temporary folders when the program is told to stop.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use signal_hook::{consts, flag, low_level};

/// How soon a signal is noticed. Its handler can safely do no more than set a flag.
const PATIENCE: Duration = Duration::from_millis(20);
/// How long a command may take to end by itself after a signal that nobody is there to repeat.
const GRACE: Duration = Duration::from_secs(2);

static STATE: Mutex<State> = Mutex::new(State {
    paths: Vec::new(),
    ends_by_itself: false,
    request: None,
});
/// The signal that has come and is not yet dealt with, or 0.
static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

struct State {
    paths: Vec<PathBuf>,
    ends_by_itself: bool,
    /// The signal after which the command is ending by itself, and when that came.
    request: Option<(i32, Instant)>,
}

/// From now on, Ctrl-C, a request to terminate and the loss of the terminal remove the leftovers,
/// and then end the program.
pub fn remove_on_signal() {
    let watch = || {
        loop {
            std::thread::sleep(PATIENCE);
            drop(Leftovers::hold());
        }
    };
    if std::thread::Builder::new().spawn(watch).is_ok() {
        for signal in [consts::SIGINT, consts::SIGTERM]
            .into_iter()
            .chain(hang_up())
        {
            let _ = flag::register_usize(signal, SIGNAL.clone(), signal as usize);
        }
    }
}

/// SIGHUP, unless the program was started to outlive its terminal, as `nohup` does it.
#[cfg(unix)]
#[allow(
    unsafe_code,
    reason = "only the C library can say how a signal is handled"
)]
fn hang_up() -> Option<i32> {
    // SAFETY: all zeros are a valid `sigaction`. With no new action, the call only fills it in.
    let handler = unsafe {
        let mut current: libc::sigaction = std::mem::zeroed();
        libc::sigaction(consts::SIGHUP, std::ptr::null(), &raw mut current);
        current.sa_sigaction
    };
    (handler != libc::SIG_IGN).then_some(consts::SIGHUP)
}

#[cfg(not(unix))]
fn hang_up() -> Option<i32> {
    None
}

/// From now on the first signal only makes [`is_asked_to_stop`] true, so that the command can end
/// in good order. In case an FMU hangs, a second signal ends the program, and so does the time
/// [`GRACE`] after any signal but Ctrl-C.
pub fn let_command_end_by_itself() {
    Leftovers::hold().0.ends_by_itself = true;
}

pub fn is_asked_to_stop() -> bool {
    Leftovers::hold().0.request.is_some()
}

/// Makes a limit on the size of files an error like a full disk, and not the end of the program.
pub fn survive_size_limit() {
    #[cfg(unix)]
    let _ = flag::register(consts::SIGXFSZ, Arc::default());
}

/// The list of what to remove. While it is held, a signal has to wait.
pub struct Leftovers(MutexGuard<'static, State>);

impl Leftovers {
    /// Does not return if a signal has come that ends the program.
    pub fn hold() -> Self {
        let mut state = STATE.lock().unwrap_or_else(PoisonError::into_inner);
        let signal = SIGNAL.swap(0, Ordering::SeqCst) as i32;
        match state.request {
            None if signal == 0 => {}
            None if state.ends_by_itself => state.request = Some((signal, Instant::now())),
            Some((first, since)) if signal == 0 => {
                if first != consts::SIGINT && since.elapsed() > GRACE {
                    state.end_program(first);
                }
            }
            _ => state.end_program(signal),
        }
        Self(state)
    }

    /// `path` must be one that the program has just made, under a random name.
    pub fn add(&mut self, path: &Path) {
        self.0.paths.retain(|path| path.exists());
        self.0.paths.push(path.to_owned());
    }
}

impl State {
    fn end_program(&self, signal: i32) -> ! {
        for path in &self.paths {
            // A child process may add a file to a folder while that is being emptied.
            for _ in 0..3 {
                let _ = std::fs::remove_file(path).or_else(|_| std::fs::remove_dir_all(path));
            }
        }
        let _ = low_level::emulate_default_handler(signal);
        std::process::exit(128 + signal)
    }
}
