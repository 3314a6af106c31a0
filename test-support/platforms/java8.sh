# A Java 8 runtime, with no compiler.
JAVA_HOME=$(java8)
export JAVA_HOME
agrees java8 cli/fraceeg
grep -q 'java *1\.8' java8.txt || fail "that was not Java 8"
quietly cli/fraceeg demo
if [ -d "$root/../shared/data/studies/arithmetic" ]; then
  quietly cli/fraceeg study "$root/../shared/data/studies/arithmetic" --names "Subject{subject}_{condition}.edf" \
    --rename 1=rest,2=task --by condition --out tutorial
  grep 'The states differ' output.log || fail "the tutorial's study has another finding"
fi
