# Set-up steps shared by the scripts beside this file. Each is quick when there is nothing to do.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/nakagami-outage
export PATH="$ROOT/node_modules/.bin:$CACHE/tools/bin:$PATH"

# These take half the time of all Rust tests. `check` leaves them to `test`.
SLOW_RUST_TESTS=(shadowing::references_ shadowing::corners_ tasks::slow_ traces:: networks:: network_properties::)

say() { printf '==> %s\n' "$*" >&2; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# Runs two functions at once, since most tools use one core. It waits for both, and fails if either does.
side_by_side() {
  # Jobs in the background would not hear Ctrl+C.
  trap 'kill 0' INT
  "$1" &
  local first=$! status=0
  "$2" &
  wait $! || status=$?
  wait $first || status=$?
  return $status
}

# Installs those of the named Debian packages that are missing: as root, else by telling how.
install_packages() {
  command -v apt-get >/dev/null || fail "Install your system's equivalent of Debian's: $*"
  local missing=() package
  for package; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  local install=(apt-get install -y --no-install-recommends "${missing[@]}")
  ((EUID == 0)) || fail "Run this, then try again: sudo apt-get update && sudo ${install[*]}"
  say "Installing ${missing[*]}"
  apt-get update -qq >&2
  DEBIAN_FRONTEND=noninteractive "${install[@]}" -qq >&2
}

# Exports the variable $1 as the path of a program: its own value if set, else the first of the
# commands $3… on PATH, else what Debian's package $2 brings.
find_program() {
  local variable=$1 package=$2 path
  shift 2
  [[ -n ${!variable:-} ]] && return
  path=$(type -P "$@" | head -n 1) || true
  if [[ -z $path ]]; then
    say "No $1 on PATH; set $variable if it is elsewhere"
    install_packages "$package"
    path=$(type -P "$1")
  fi
  export "$variable=$path"
}

setup_node() {
  if [[ ! -e node_modules/.package-lock.json || package-lock.json -nt node_modules/.package-lock.json ]]; then
    say "Installing npm packages"
    npm ci --ignore-scripts --include=dev --no-dry-run --no-audit --no-fund >&2
  fi
}

# After this, `for_wasm COMMAND…` runs a command with a Rust that can target wasm32.
setup_wasm() {
  command -v cargo >/dev/null || fail "Install Rust 1.89 or later: https://rustup.rs"
  WASM_TOOLCHAIN=$(bash "$ROOT/scripts/wasm-toolchain")
}

# Only the tests of the bindings need these.
setup_wasm_pack() {
  local version=0.15.1
  if [[ $(wasm-pack --version 2>/dev/null) != "wasm-pack $version" ]]; then
    say "Installing wasm-pack $version (a few minutes, once)"
    cargo install --quiet --locked --force --debug --root "$CACHE/tools" wasm-pack --version "$version"
  fi
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  if [[ $(wasm-bindgen --version 2>/dev/null) != "wasm-bindgen $version" ]]; then
    say "Installing wasm-bindgen $version (a few minutes, once)"
    cargo install --quiet --force --root "$CACHE/tools" wasm-bindgen-cli --version "$version"
  fi
}

for_wasm() {
  # A panic names its source file, but not the folders of whoever built it. Cargo splits these flags at spaces.
  local flags='' folder
  for folder in "$HOME" "${CARGO_HOME:-}" "${RUSTUP_HOME:-}"; do
    [[ -z $folder || $folder == *' '* ]] || flags+=" --remap-path-prefix=$folder=~"
  done
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$flags PATH="${WASM_TOOLCHAIN:+$WASM_TOOLCHAIN:}$PATH" "$@"
}

setup_chromium() { find_program CHROMIUM chromium chromium chromium-browser google-chrome; }

# Puts first on PATH a private Python environment that has the requirements file $1.
setup_python() {
  local venv=$CACHE/python stamp
  stamp=$venv/installed-$(cksum <"$1" | cut -d' ' -f1)
  if [[ ! -e $stamp ]]; then
    say "Installing the Python packages of $1"
    python3 -c 'import ensurepip' 2>/dev/null || install_packages python3-venv
    python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet --requirement "$1" >&2
    touch "$stamp"
  fi
  export PATH="$venv/bin:$PATH"
}

# Builds the wheel into target/wheels, and installs it in that environment.
setup_wheel() {
  setup_python scripts/requirements.txt
  bash scripts/build-widget
  say "Building the Python wheel"
  rm -rf target/wheels
  MATURIN_NO_MISSING_BUILD_BACKEND_WARNING=1 maturin build --quiet --out target/wheels
  pip install --quiet --disable-pip-version-check --force-reinstall --no-deps target/wheels/*.whl
}

# With what it needs to build a MEX file, and to draw a figure where there is no screen.
setup_octave() {
  find_program OCTAVE octave octave-cli
  command -v mkoctfile >/dev/null || install_packages octave-dev
  command -v gnuplot >/dev/null || install_packages gnuplot-nox
  ! command -v apt-get >/dev/null || install_packages fonts-freefont-otf
}
