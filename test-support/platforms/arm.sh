# Debian's Java for 64-bit ARM, under QEMU.
command -v qemu-aarch64 >/dev/null || apt_install qemu-user
system=${XDG_CACHE_HOME:-$HOME/.cache}/fraceeg/arm
if [ ! -f "$system/.complete" ]; then
  mkdir -p "$system"/apt/{lists/partial,cache/archives/partial}
  touch "$system/apt/status"
  apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures::=arm64 -o APT::Sandbox::User="$(id -un)"
    -o Dir::State="$system/apt" -o Dir::State::status="$system/apt/status" -o Dir::Cache="$system/apt/cache")
  "${apt[@]}" update
  (cd "$system" && "${apt[@]}" download openjdk-17-jre-headless libc6 libstdc++6 libgcc-s1 zlib1g &&
    for package in *.deb; do dpkg -x "$package" .; done && touch .complete)
fi
agrees arm qemu-aarch64 -cpu cortex-a72 -L "$system" "$system/usr/lib/jvm/java-17-openjdk-arm64/bin/java" \
  -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar cli/fraceeg.jar
was_native arm
