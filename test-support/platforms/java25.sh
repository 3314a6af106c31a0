JAVA_HOME=$(conda_package java25 openjdk=25)/lib/jvm
export JAVA_HOME
agrees java25 cli/fraceeg
grep -q 'java *25' java25.txt || fail "that was not Java 25"
if grep WARNING output.log; then fail "Java warns"; fi
