# Sourced by the launcher and the scripts: installs what a build or a test needs.

# Installs Debian packages. Fails where there is no apt, or no right to use it.
apt_install() {
  command -v apt-get >/dev/null || return 1
  local as_root=(env)
  if [ "$(id -u)" != 0 ]; then
    command -v sudo >/dev/null || return 1
    if [ -t 0 ]; then as_root=(sudo env); else as_root=(sudo -n env); fi
  fi
  echo "Installing $*..." >&2
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Prints the folder of some conda-forge packages, which it installs once. The first argument names the folder.
conda_package() {
  local folder=${XDG_CACHE_HOME:-$HOME/.cache}/fraceeg/$1
  if [ ! -f "$folder/.complete" ]; then
    if ! command -v micromamba >/dev/null; then
      echo "This needs ${*: -1}. Install it, or micromamba, which then fetches it." >&2
      return 1
    fi
    rm -rf "$folder"
    micromamba create -q -y -p "$folder" --override-channels -c conda-forge "${@:2}" >&2 && touch "$folder/.complete" || return 1
  fi
  echo "$folder"
}

has_jdk() {
  local major
  major=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${major:-0}" -ge 17 ]
}

need_build_tools() {
  has_jdk || apt_install openjdk-17-jdk || apt_install default-jdk || true
  command -v mvn >/dev/null || apt_install maven || true
  if ! has_jdk || ! command -v mvn >/dev/null; then
    echo "Building FracEEG needs a JDK, 17 or later, and Maven. Install them (on macOS:" \
      "brew install maven), and check that JAVA_HOME, if set, points to that JDK." >&2
    return 1
  fi
}

# Runs a class of the benchmarks module, after building that if the sources are newer.
run_measurement() {
  local built=benchmarks/target/classpath class=$1
  shift
  if [ ! -f $built ] || [ -n "$(find pom.xml plugin-core/{pom.xml,src/main} benchmarks/{pom.xml,src} test-support \
    -type f -newer $built | head -n 1)" ]; then
    need_build_tools
    mvn -B -q -Dstyle.color=never -DskipTests -pl benchmarks -am package >&2
    touch $built
  fi
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Dfraceeg.root=. -cp "benchmarks/target/test-classes:$(cat $built)" "org.fraceeg.benchmark.$class" "$@"
}
