# shellcheck shell=bash
# For the checks that use texgen as a user does. Sets $checkout and $jdks, and enters an empty folder, $scratch.
# shellcheck disable=SC2034
checkout=$PWD
unset DISPLAY WAYLAND_DISPLAY TEXGEN_NO_ARCHIVE
# The launchers must print nothing, so this makes a complaint of the driver a failure.
export TEXGEN_JAVA_OPTIONS=-Dtexgen.strict=true

fail() {
  echo "$1" >&2
  exit 1
}

scratch="$(mktemp -d)/a folder"
trap 'wait; chmod -R u+w "$scratch"; rm -rf "${scratch%/*}"' EXIT
mkdir "$scratch"
cd "$scratch" || exit
# The launcher's cache is empty, while Mesa keeps the shaders that the tests have compiled.
export MESA_SHADER_CACHE_DIR=${MESA_SHADER_CACHE_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}}
export XDG_CACHE_HOME=$scratch/cache

# The default JDK, and each other that is installed and new enough.
default=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v java)")")")}
jdks=("${JAVA_HOME-}")
for jdk in /usr/lib/jvm/*; do
  [[ -L $jdk || $jdk -ef $default ]] || ! grep -Eqs '^JAVA_VERSION="(1[7-9]|[2-9][0-9])' "$jdk/release" || jdks+=("$jdk")
done

# Renders with a launcher on each of the JDKs that follow it.
check_launcher() {
  local jdk printed picture=$1.png
  for jdk in "${@:2}"; do
    echo "$1 on ${jdk:-the default JDK}"
    rm -f "$picture"
    printed=$(JAVA_HOME=$jdk "$1" render -e "noise(4, 6).colorize('#123', '#fc8').blur(0.002)" -o "$picture" 2>&1) ||
      printed+=" (failed)"
    [[ -z $printed && $(identify -format '%m %wx%h' "$picture") == "PNG 1024x1024" ]] ||
      fail "$1 printed a message, or wrote no picture: $printed"
    printed=$(echo "text('a').size(8).stats().luma.max > 0" | JAVA_HOME=$jdk "$1" --no-window 2>&1) || true
    [[ $printed == true ]] || fail "the REPL of $1 printed: $printed"
  done
}
