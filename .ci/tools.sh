# Sourced by .ci/run: installs what the tests need beyond Python packages, and tells them where it
# is. Downloads and exports stay in the cache, outside the checkout.

install_debian_packages() {
  dpkg --status "$@" >/dev/null 2>&1 && return
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"
}

# Has OpenModelica export tests/vehicle/SingleTrack.mo, unless this version of it is in the cache.
export_vehicle() {
  local source=$PWD/tests/vehicle/SingleTrack.mo folder
  folder=$cache/vehicle-$(cksum <"$source" | cut -d' ' -f1)
  if [ ! -e "$folder/SingleTrack.fmu" ]; then
    install_conda_packages openmodelica omcompiler=1.26
    mkdir -p "$folder"
    cat >"$folder/export.mos" <<MOS
loadFile("$source"); getErrorString();
buildModelFMU(SingleTrack, version="2.0", fmuType="cs"); getErrorString();
MOS
    (cd "$folder" && micromamba run --prefix "$cache/openmodelica" omc export.mos)
    test -e "$folder/SingleTrack.fmu"
  fi
  export VEHICLE_FMU=$folder/SingleTrack.fmu
}

install_debian_packages binutils chromium gcc-mingw-w64-x86-64-win32 valgrind wine wine64
install_conda_packages pyfmi pyfmi=2.21
export PYFMI_PYTHON=$cache/pyfmi/bin/python
export_vehicle
