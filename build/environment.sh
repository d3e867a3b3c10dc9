# Sourced by the scripts that need tools beside Rust. Nothing here needs root.

cache=${SENSORFMU_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/sensorfmu}

# Puts on the PATH an environment with the packages of one requirements file, made on first use.
use_python_packages() {
  local folder
  folder=$cache/python-$({ python3 --version && cat "$1"; } | cksum | cut -d' ' -f1)
  if [ ! -e "$folder/complete" ]; then
    echo "Installing $1 into $folder" >&2
    rm -rf "$folder"
    # Debian's Python can make an environment but not put pip in it, unless python3-venv is there.
    if python3 -m venv "$folder" >/dev/null 2>&1; then
      "$folder/bin/python" -m pip install --quiet --requirement "$1"
    else
      python3 -m venv --clear --without-pip "$folder"
      python3 -m pip --python "$folder/bin/python" install --quiet --requirement "$1"
    fi
    touch "$folder/complete"
  fi
  PATH=$folder/bin:$PATH
}

# Builds the Python package's wheel in the folder $1 with cargo's profile $2, and installs it in
# $1/installed. The models in it are compiled apart, so the rest is left unoptimised, which saves minutes.
install_wheel() {
  local folder=$1 profile=$2
  rm -rf "$folder"
  maturin build --profile "$profile" --config "profile.$profile.package.sensorfmu.opt-level=0" \
    --compatibility linux --out "$folder"
  python -m pip install --quiet --no-deps --target "$folder/installed" "$folder"/*.whl
}

# Installs conda-forge packages into $cache/$1, unless they are there.
install_conda_packages() {
  local folder=$cache/$1
  shift
  [ -e "$folder/complete" ] && return
  echo "Installing $* into $folder" >&2
  rm -rf "$folder"
  micromamba create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$@"
  touch "$folder/complete"
}

# Puts cargo-semver-checks on the PATH. No registry has it compiled, and it runs for so short a time
# that optimising it would not pay.
install_semver_checks() {
  local version=0.51.0 folder
  folder=$cache/cargo-semver-checks-$version
  if [ ! -e "$folder/bin/cargo-semver-checks" ]; then
    echo "Installing cargo-semver-checks into $folder" >&2
    env --unset=CARGO_TARGET_DIR CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off \
      CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 CARGO_PROFILE_RELEASE_STRIP=true \
      cargo install --quiet --locked --root "$folder" "cargo-semver-checks@$version"
  fi
  PATH=$folder/bin:$PATH
}
