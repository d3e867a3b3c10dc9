# Sourced by .ci/run: runs functions as stages, and prints how long each took when the script ends.

records=$(mktemp -d)
touch "$records/times" "$records/output"
trap 'wait; cat "$records/output" "$records/times"; print_time total $SECONDS; rm -r "$records"' EXIT

print_time() {
  printf '%3d:%02d  %s\n' $(($2 / 60)) $(($2 % 60)) "$1"
}

stage() {
  local start=$SECONDS
  echo "== $1"
  "$1"
  print_time "$1${2:-}" $((SECONDS - start)) >>"$records/times"
}

# Runs these stages in turn, beside those that follow. Their output waits for await_background.
in_background() {
  (
    renice --priority 5 --pid $BASHPID >/dev/null || true
    for name in "$@"; do
      stage "$name" ', in the background'
    done
  ) >"$records/output" 2>&1 &
  background=$!
}

await_background() {
  local status=0
  wait "$background" || status=$?
  cat "$records/output"
  : >"$records/output"
  return $status
}
