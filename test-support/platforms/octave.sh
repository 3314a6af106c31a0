# The toolbox and the EEGLAB plugin in Octave, on Java 8 as in MATLAB.
command -v octave >/dev/null || apt_install octave
JAVA_HOME=$(java8)/lib/amd64/server
export JAVA_HOME
for folder in fraceeg-toolbox fraceeg[0-9]*/; do
  rm -rf octave
  quietly octave --no-window-system --norc --quiet --path "$PWD/$folder" --path "$root/test-support/platforms" --eval "in_matlab();
    fraceeg.study('people', 'srate', 256, 'names', '{subject}_{condition}.txt', 'surrogates', 19, 'methods', 'mfdfa', 'out', 'octave');"
  grep 'java *1\.8' output.log || fail "that was not Java 8"
  same_table standard/study/compare.csv octave/compare.csv
done
