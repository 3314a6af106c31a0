# Windows' Java under Wine, through fraceeg.cmd.
command -v wine >/dev/null || apt_install wine wine64
jdk=$(CONDA_OVERRIDE_WIN=10 conda_package java-windows --platform win-64 openjdk=17.0.18)/Library/lib/jvm
export WINEPREFIX=$scratch/wine WINEDLLOVERRIDES="mscoree,mshtml=" WINEDEBUG=-all
trap 'wineserver -k || true' EXIT
quietly wine wineboot -i
"${JAVA_HOME:+$JAVA_HOME/bin/}javac" -nowarn --release 8 -d "$WINEPREFIX/drive_c" "$root/test-support/platforms/HoldOpen.java"
JAVA_HOME=$(wine winepath -w "$jdk" </dev/null | tr -d '\r')
export JAVA_HOME
fraceeg=(wine cmd /c 'cli\fraceeg.cmd')
agrees windows "${fraceeg[@]}"
was_native windows

# As when Excel has the table open.
before=$(cat "windows/analysé 脳"/*.* | sha256sum)
wine "$jdk/bin/java.exe" -cp 'C:\' HoldOpen windows </dev/null >/dev/null 2>&1 &
until [ -f held ]; do sleep 0.2; done
if "${fraceeg[@]}" analyze people --srate 256 --methods dfa --out "windows/analysé 脳" --overwrite </dev/null >output.log 2>&1; then
  fail "an open table was replaced"
fi
grep -a Excel output.log || fail "$(cat output.log)"
rm held
[ "$before" = "$(cat "windows/analysé 脳"/*.* | sha256sum)" ] || fail "old and new results are mixed"

script -qec "wine cmd /c 'cli\\fraceeg.cmd' analyze --help" /dev/null </dev/null >console.txt
grep -aq 'µV' console.txt || fail "the console garbles µV"
# One of the two folders may be missing. JNA deletes its own library at its next start.
if { find "$WINEPREFIX"/drive_c/users/*/{Temp,AppData/Local/Temp} -type f -name '*fraceeg*' -o -name '*.dll' 2>/dev/null || true; } | grep -v /jna-; then
  fail "files are left in TEMP"
fi
