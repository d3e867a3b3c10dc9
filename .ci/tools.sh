# Sourced by .ci/run: installs what the tests need beyond Python packages, and tells them where it
# is. Downloads and exports stay in the cache, outside the checkout.

install_debian_packages() {
  dpkg --status "$@" >/dev/null 2>&1 && return
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"
}

vehicle_source=$PWD/tests/vehicle/SingleTrack.mo
vehicle_folder=$cache/vehicle-$(cksum <"$vehicle_source" | cut -d' ' -f1)

# Has OpenModelica export the vehicle, unless this version of it is in the cache.
export_vehicle() {
  [ -e "$vehicle_folder/SingleTrack.fmu" ] && return
  install_conda_packages openmodelica omcompiler=1.26
  mkdir -p "$vehicle_folder"
  cat >"$vehicle_folder/export.mos" <<MOS
loadFile("$vehicle_source"); getErrorString();
buildModelFMU(SingleTrack, version="2.0", fmuType="cs"); getErrorString();
MOS
  (cd "$vehicle_folder" && micromamba run --prefix "$cache/openmodelica" omc export.mos)
  test -e "$vehicle_folder/SingleTrack.fmu"
}

install_tools() {
  install_debian_packages binutils chromium firefox-esr gcc-mingw-w64-x86-64-win32 valgrind \
    wine wine64
  install_conda_packages pyfmi pyfmi=2.21
  export_vehicle
  (use_python_packages tests/requirements.txt)
  (use_python_packages build/requirements.txt)
  install_semver_checks
  # With Clippy as its compiler, one build both lints the host and readies its dependencies.
  RUSTC_WORKSPACE_WRAPPER=clippy-driver tests/hosts/fmi_crate/build
}

use_tools() {
  export PYFMI_PYTHON=$cache/pyfmi/bin/python VEHICLE_FMU=$vehicle_folder/SingleTrack.fmu
}
