# Sourced by the other scripts: installs what is missing and points QGIS at a private profile.
# Everything it creates, apart from apt packages, lives in .dev/ (or $TAMEIKE_DEV).

ROOT="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
DEV="${TAMEIKE_DEV:-$ROOT/.dev}"
VENV="$DEV/venv"
# QGIS belongs to the system's Python, which need not be the python3 on PATH.
SYSTEM_PYTHON=/usr/bin/python3

apt_install() {
    local missing=() package sudo=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -eq 0 ] && return
    [ "$(id -u)" -eq 0 ] || sudo=(sudo)
    echo "Installing with apt: ${missing[*]}" >&2
    "${sudo[@]}" apt-get update -qq >&2
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# pip_install NAME REQUIREMENT...: does nothing while the list called NAME is unchanged.
pip_install() {
    local stamp="$VENV/installed-$1"
    shift
    [ "$(cat "$stamp" 2>/dev/null)" = "$*" ] && return
    echo "Installing into $VENV: $*" >&2
    # QGIS and GDAL are built against the system's NumPy, so pip must leave it in place.
    "$VENV/bin/python" -m pip install --quiet --disable-pip-version-check "$@" \
        "numpy==$("$SYSTEM_PYTHON" -c 'import numpy; print(numpy.__version__)')" >&2
    echo "$*" >"$stamp"
}

apt_install qgis qgis-providers python3-qgis python3-gdal python3-venv \
    python3-numpy python3-scipy python3-shapely python3-matplotlib
mkdir -p "$DEV/path" "$DEV/qgis/profiles/default/python/plugins"
[ -x "$VENV/bin/pip" ] || "$SYSTEM_PYTHON" -m venv --system-site-packages "$VENV"
pip_install solver numba

# The checkout may have any name; the package is always imported as tameike_risk.
for link in "$DEV/path/tameike_risk" "$DEV/qgis/profiles/default/python/plugins/tameike_risk"; do
    [ "$(readlink "$link")" = "$ROOT" ] || ln -sfn "$ROOT" "$link"
done

export PATH="$VENV/bin:$PATH"
export PYTHONPATH="$DEV/path:$("$VENV/bin/python" -c 'import sysconfig; print(sysconfig.get_path("purelib"))')"
export QGIS_CUSTOM_CONFIG_PATH="$DEV/qgis"
# Debian 13's pyproj does not find this from inside a virtual environment.
export PROJ_DATA="${PROJ_DATA:-/usr/share/proj}"
export QT_QPA_PLATFORM="${QT_QPA_PLATFORM:-offscreen}"
export XDG_RUNTIME_DIR="${XDG_RUNTIME_DIR:-$DEV/runtime}"
mkdir -p -m 700 "$DEV/runtime"
# Debian 12's qgis_process wrapper is broken; the program behind it works.
QGIS_PROCESS="$(command -v qgis_process.bin || command -v qgis_process)"
export QGIS_PROCESS

grep -rqs '^tameike_risk=true' "$DEV/qgis/profiles/default" --include='*.ini' ||
    "$QGIS_PROCESS" plugins enable tameike_risk >/dev/null 2>&1
