function wire = cross(method, varargin)
%CROSS Call a method of Bridge.java, whose last argument and answer are vectors of doubles.
bridge = fraceeg.internal.bridge();
try
  wire = javaMethod(method, bridge, varargin{:});
catch failure
  % The core returns its own errors as data, so this one lies between the host and Java.
  if isempty(regexpi(failure.message, 'OutOfMemory|out of memory|heap space', 'once'))
    error('fraceeg:java', 'The call to Java failed. Please report this, with the output of fraceeg.doctor: %s', ...
      failure.message);
  end
  error('fraceeg:outOfMemory', ['Java could not take %d numbers (%s). Use fraceeg.analyze ' ...
    'with an epoch, or give Java more memory.'], numel(varargin{end}), strtok(failure.message, char(10)));
end
end
