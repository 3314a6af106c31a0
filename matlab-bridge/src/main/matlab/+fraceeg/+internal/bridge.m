function object = bridge()
%BRIDGE The Java core, loaded once.
%   It gets a class loader of its own with no parent. Adding the jar to the
%   host's class path would clear MATLAB's globals, where EEGLAB keeps unsaved
%   data, and would let the host's older libraries shadow ours.

persistent loaded
if isempty(loaded)
  if ~usejava('jvm') && ~startsWithJavaOnPath()
    error('fraceeg:noJava', ['FracEEG needs Java 8 or later, and this session has none. ' ...
      'In MATLAB, start without -nojvm, or install a Java runtime and choose it with jenv. ' ...
      'In Octave, install one and set JAVA_HOME.']);
  end
  toolbox = fileparts(fileparts(fileparts(mfilename('fullpath'))));
  jar = javaObject('java.io.File', fullfile(toolbox, 'lib', 'fraceeg-matlab.jar'));
  if ~javaMethod('isFile', jar)
    error('fraceeg:noJar', ['lib/fraceeg-matlab.jar is missing from %s. Unpack the whole zip, ' ...
      'or build and add matlab-bridge/target/toolbox to the path.'], toolbox);
  end
  urls = javaArray('java.net.URL', 1);
  urls(1) = javaMethod('toURL', javaMethod('toURI', jar));
  loader = javaObject('java.net.URLClassLoader', urls, []);
  loaded = javaMethod('newInstance', ...
    javaMethod('loadClass', loader, 'org.fraceeg.matlab.internal.Bridge'));
  mlock(); % Or each "clear all" would load the core afresh, and slowly.
end
object = loaded;
end

function started = startsWithJavaOnPath()
% Octave looks for Java only where it was built to, and in JAVA_HOME.
started = false;
if fraceeg.internal.isOctave() && isempty(getenv('JAVA_HOME'))
  [~, about] = system('java -XshowSettings:properties -version 2>&1');
  home = regexp(about, 'java\.home = ([^\r\n]+)', 'tokens', 'once');
  if ~isempty(home)
    setenv('JAVA_HOME', home{1});
    started = usejava('jvm');
    unsetenv('JAVA_HOME');
  end
end
end
