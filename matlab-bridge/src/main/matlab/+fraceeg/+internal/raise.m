function raise(warnings)
%RAISE Raise each warning under its code, without the trace of our own functions.

if isempty(warnings)
  return
end
before = warning('query', 'backtrace');
warning('off', 'backtrace');
restore = onCleanup(@() warning(before.state, 'backtrace'));
for k = 1:numel(warnings)
  warning(['fraceeg:' warnings(k).code], '%s', warnings(k).message);
end
end
