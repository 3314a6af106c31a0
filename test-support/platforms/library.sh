# A project of a user's, which depends on the library as the manual installs it.
pom=$(echo plugin-core-*.pom)
version=${pom#plugin-core-}
quietly mvn -B -q org.apache.maven.plugins:maven-install-plugin:3.1.3:install-file -Dfile="${pom%.pom}.jar" -DpomFile="$pom"
mkdir -p project/src/main/java recordings
# The demo writes its recordings as CSV.
sed "s/}.edf/}.csv/" "$root/docs/examples/FromFolderToReport.java" >project/src/main/java/FromFolderToReport.java
sed "s/@VERSION@/${version%.pom}/" "$root/test-support/platforms/project.xml" >project/pom.xml
quietly mvn -B -q -f project/pom.xml package
for person in 1 2 3; do
  quietly cli/fraceeg demo --out demo --overwrite
  for file in demo/fraceeg-simulated*; do cp "$file" "recordings/$person${file#demo/fraceeg-simulated}"; done
done
quietly "$(java8)/bin/java" -cp 'project/target/classes:project/target/dependency/*' FromFolderToReport recordings project/out
ls project/out/*.html
