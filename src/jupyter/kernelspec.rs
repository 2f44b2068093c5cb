//! Registering the kernel with Jupyter, without Python's help.

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const TEMPLATE: &str = include_str!("../../kernel/kernel.json");
const LOGOS: [(&str, &[u8]); 3] = [
    ("logo-svg.svg", include_bytes!("../../kernel/logo-svg.svg")),
    ("logo-32x32.png", include_bytes!("../../kernel/logo-32x32.png")),
    ("logo-64x64.png", include_bytes!("../../kernel/logo-64x64.png")),
];

/// For whom the kernel is registered.
pub enum Scope {
    User,
    /// Everyone who uses the active Python environment.
    Environment,
    Prefix(PathBuf),
}

impl Scope {
    pub fn folder(&self) -> Result<PathBuf, String> {
        let jupyter = match self {
            Scope::User => user_data().ok_or("there is no home folder; set JUPYTER_DATA_DIR, or give --prefix DIR")?,
            Scope::Environment => environment()
                .ok_or("no Python environment is active and jupyter is not on the PATH; give --prefix DIR")?
                .join("share/jupyter"),
            Scope::Prefix(prefix) => prefix.join("share/jupyter"),
        };
        Ok(jupyter.join("kernels/sunzi"))
    }
}

fn path_in(variable: &str) -> Option<PathBuf> {
    env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from)
}

fn user_data() -> Option<PathBuf> {
    path_in("JUPYTER_DATA_DIR").or_else(|| match env::consts::OS {
        "macos" => Some(env::home_dir()?.join("Library/Jupyter")),
        "windows" => Some(path_in("APPDATA")?.join("jupyter")),
        _ => Some(path_in("XDG_DATA_HOME").or_else(|| Some(env::home_dir()?.join(".local/share")))?.join("jupyter")),
    })
}

/// What Python would call `sys.prefix`.
fn environment() -> Option<PathBuf> {
    path_in("VIRTUAL_ENV").or_else(|| path_in("CONDA_PREFIX")).or_else(|| {
        let name = format!("jupyter{}", env::consts::EXE_SUFFIX);
        let jupyter =
            env::split_paths(&env::var_os("PATH")?).find_map(|folder| folder.join(&name).canonicalize().ok())?;
        Some(jupyter.parent()?.parent()?.to_owned())
    })
}

/// Writes a kernelspec that starts this very program.
pub fn install(folder: &Path) -> io::Result<()> {
    let program = env::current_exe()?.into_os_string().into_string();
    let mut spec: Value = serde_json::from_str(TEMPLATE)?;
    spec["argv"][0] = program.map_err(|_| io::Error::other("the path of this program is not valid Unicode"))?.into();
    fs::create_dir_all(folder)?;
    for (name, image) in LOGOS {
        fs::write(folder.join(name), image)?;
    }
    fs::write(folder.join("kernel.json"), format!("{spec:#}\n"))
}

/// Tells whether there was a kernelspec to remove.
pub fn uninstall(folder: &Path) -> io::Result<bool> {
    match fs::remove_dir_all(folder) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(false),
        outcome => outcome.map(|()| true),
    }
}
