function answer = call(request, matrices)
%CALL Send a struct to the Java core, and return its answer or raise its error.
%   MATRICES holds what a job has sent ahead in pieces.

if nargin < 2
  matrices = {};
end
bridge = fraceeg.internal.bridge();
wire = fraceeg.internal.encode(request);
try
  wire = javaMethod('call', bridge, wire);
catch failure
  % The core returns its own errors as data, so this one lies between the host and Java.
  if isempty(regexpi(failure.message, 'OutOfMemory|out of memory|heap space', 'once'))
    error('fraceeg:java', 'The call to Java failed. Please report this, with the output of fraceeg.doctor: %s', ...
      failure.message);
  end
  error('fraceeg:outOfMemory', ['Java could not take %d numbers (%s). Use fraceeg.analyze ' ...
    'with an epoch, or give Java more memory.'], numel(wire), strtok(failure.message, char(10)));
end
reply = fraceeg.internal.decode(wire, matrices);
if ~isempty(reply{1})
  error(['fraceeg:' reply{1}], '%s', reply{2});
end
answer = reply{2};
end
