# ImageJ on Java 8, patched for headless use as Fiji does it, with libraries of Fiji's first on the class path.
artifacts fiji net.java.dev.jna:jna:5.13.0 org.apache.commons:commons-math3:3.6.1 net.imagej:ij:1.54p \
  net.imagej:ij1-patcher:1.2.6 org.javassist:javassist:3.29.2-GA
jars=$(printf '%s:' fiji/{jna,commons,ij,javassist}*.jar)
"${JAVA_HOME:+$JAVA_HOME/bin/}javac" -nowarn --release 8 -cp "$jars" -d fiji "$root/test-support/platforms/HeadlessFiji.java"
quietly timeout 200 "$(java8)/bin/java" -Djava.awt.headless=true -cp "${jars}fiji" HeadlessFiji FracEEG_.jar '
  run("FracEEG Doctor");
  run("FracEEG Study", "file=people srate=256 names={subject}_{condition}.txt surrogates=19 methods=mfdfa out=fiji/study plot");
  run("FracEEG Generate", "kind=fgn hurst=0.8");
  run("FracEEG Analyze Signal", "table=fgn method=dfa append plot");
  print("H " + d2s(getResult("hurst", nResults - 1), 1));
  run("FracEEG Analyze File", "file=none.edf");
  print("It went on.");'
grep -E 'host|kernel|numbers' output.log
if ! grep -q '^H 0.8' output.log || ! grep -q 'FracEEG error' output.log || grep -q 'It went on' output.log; then
  fail "the macro printed: $(cat output.log)"
fi
same_table standard/study/compare.csv fiji/study/compare.csv
