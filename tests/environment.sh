# Sourced by the scripts that need Python packages. Nothing here needs root.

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
