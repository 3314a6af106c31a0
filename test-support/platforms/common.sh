# Sourced by scripts/test-platforms: the work that each platform does, and how it is judged.

ANALYSIS=(--srate 256 --preset eeg --epoch 4 --methods mfdfa,dfa,higuchi,mfdma,leaders,wtmm,sampen)

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

java8() { echo "$(conda_package java8 openjdk=8)/jre"; }

# Six people in two conditions, with one channel each.
make_people() {
  mkdir people
  local seed=0
  for person in 1 2 3 4 5 6; do
    for condition in rest:0.8 task:0.7; do
      cli/fraceeg generate fgn --hurst "${condition#*:}" --length 8192 --seed $((++seed)) \
        --out "people/Zoë 脳${person}_${condition%:*}.txt"
    done
  done
}

# Runs a command whose output matters only if it fails.
quietly() {
  "$@" >output.log 2>&1 </dev/null || { cat output.log >&2; fail "$*"; }
}

# Takes a name for the results, and the command that stands for fraceeg.
run_commands() {
  local name=$1
  shift
  "$@" doctor </dev/null | tr -d '\r' >"$name.txt"
  grep -E 'java|system|kernel|numbers' "$name.txt"
  quietly "$@" analyze people "${ANALYSIS[@]}" --out "$name/analysé 脳"
  quietly "$@" study people --srate 256 --names "{subject}_{condition}.txt" --surrogates 19 --methods mfdfa --out "$name/study"
  quietly "$@" timecourse "people/Zoë 脳1_rest.txt" --srate 256 --epoch 2 --baseline 0,20 --out "$name/timecourse"
  quietly "$@" train "$name/study/features.csv" --by condition --subject subject --explain false --out "$name/forest"
  # The streams themselves need liblsl, which LslIT has.
  quietly "$@" monitor --help
}

# Fails unless two tables have the same text, and numbers within 1e-9 of each other, relative to those above 1.
same_table() {
  awk -F, -v other="$2" '
    function size(x) { return x < 0 ? -x : x }
    {
      if ((getline line <other) <= 0 || split(line, cells, ",") != NF) { print "Row " NR " has other cells."; exit bad = 1 }
      for (i = 1; i <= NF; i++) {
        numbers = $i ~ /^-?[0-9.]+(E-?[0-9]+)?$/ && cells[i] ~ /^-?[0-9.]+(E-?[0-9]+)?$/
        off = numbers ? size($i - cells[i]) / (size($i) > 1 ? size($i) : 1) : ($i "" != cells[i] "")
        if (off > 1e-9) { print "Row " NR ", column " i ": " $i " and " cells[i]; exit bad = 1 }
        if (off > worst) worst = off
      }
    }
    END {
      if (bad || NR < 2 || (getline line <other) > 0) exit 1
      printf "  %s: %d rows, off by %.1g at most\n", other, NR - 1, worst
    }' "$1" || fail "$2 is not as $1"
}

# As run_commands, and compares all with the standard.
agrees() {
  run_commands "$@"
  for table in "analysé 脳/features.csv" study/{features,compare,compare-excess,train}.csv timecourse/features.csv forest/train.csv; do
    same_table "standard/$table" "$1/$table"
  done
}

was_native() { grep -q 'kernel *native' "$1.txt" || fail "$1 did not use the native kernel"; }

# Copies Maven artifacts, each given as group:name:version, into a folder.
artifacts() {
  for artifact in "${@:2}"; do
    quietly mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -Dartifact="$artifact" -DoutputDirectory="$1"
  done
}
