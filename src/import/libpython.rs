//! Loads Python's library for an FMU that expects its host to have it, as those of PythonFMU do.

use std::path::Path;
use std::process::{Command, Stdio};

const WHERE_IT_IS: &str =
    "import sysconfig; print(*sysconfig.get_config_vars('LIBDIR', 'INSTSONAME'), sep='/', end='')";

/// Whether this is why a library cannot be loaded.
pub fn is_wanted(cause: &str) -> bool {
    ["undefined symbol: Py", "undefined symbol: _Py"]
        .iter()
        .any(|words| cause.contains(words))
}

/// Takes that of the `python3` on the PATH, whose packages the FMU then finds. It stays loaded.
pub fn load() -> Result<(), String> {
    let refusal = |cause: &str| {
        format!(
            "the FMU needs Python's library, but {cause}; run it with the sensorfmu command of the Python package, which has that"
        )
    };
    let mut python = Command::new("python3");
    let answer = python
        .args(["-I", "-c", WHERE_IT_IS])
        .stdin(Stdio::null())
        .output();
    let answer = answer.map_err(|_| refusal("there is no python3 on the PATH"))?;
    let path = String::from_utf8_lossy(&answer.stdout);
    if answer.status.success() && open_for_all(&path) {
        Ok(())
    } else {
        Err(refusal(&format!("python3 has none at {path}")))
    }
}

#[cfg(unix)]
fn open_for_all(path: &str) -> bool {
    use libloading::os::unix::{Library, RTLD_GLOBAL, RTLD_NOW};

    // SAFETY: loading Python's library starts no interpreter.
    let library = unsafe { Library::open(Some(path), RTLD_NOW | RTLD_GLOBAL) };
    library.map(std::mem::forget).is_ok()
}

/// A DLL names the libraries that it needs, and Windows looks for them itself.
#[cfg(not(unix))]
fn open_for_all(_: &str) -> bool {
    false
}

/// PythonFMU 0.7 frees its state twice if its library is still loaded when the process ends, which
/// can abort the process. Its own clean-up prevents that if it runs first, so this arranges for it.
#[cfg(target_os = "linux")]
pub fn clean_up_at_exit(library: &libloading::Library, path: &Path) {
    use libloading::os::unix::{Library, RTLD_NOW};
    use std::path::PathBuf;
    use std::sync::Mutex;

    const CLEAN_UP: &str = "finalizePythonInterpreter";
    /// One for each handler that is registered. Those run in the reverse order.
    static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

    extern "C" fn clean_up_the_last() {
        let Some(path) = PATHS.lock().ok().and_then(|mut paths| paths.pop()) else {
            return;
        };
        // SAFETY: no library is loaded anew, and PythonFMU's function has no arguments or result.
        unsafe {
            if let Ok(library) = Library::open(Some(&path), RTLD_NOW | libc::RTLD_NOLOAD)
                && let Ok(clean_up) = library.get::<unsafe extern "C" fn()>(CLEAN_UP)
            {
                clean_up();
            }
        }
    }

    // SAFETY: only the symbol's address is taken.
    if unsafe { library.get::<usize>(CLEAN_UP) }.is_ok()
        && let Ok(mut paths) = PATHS.lock()
    {
        paths.push(path.to_owned());
        // SAFETY: the handler is in this program, or in a module that Python never unloads.
        unsafe { libc::atexit(clean_up_the_last) };
    }
}

#[cfg(not(target_os = "linux"))]
pub fn clean_up_at_exit(_: &libloading::Library, _: &Path) {}
