function r = estimate(method, x, options, only)
%ESTIMATE Run a method on one series, and raise its warnings. ONLY names the fields wanted.

fraceeg.internal.checkSamples(x);
if ~isempty(x) && numel(x) ~= max(size(x))
  error('fraceeg:matrix', ['%s takes one series, but got an array of size %s. ' ...
    'Use fraceeg.analyze for channels by time.'], method, mat2str(size(x)));
end
request = struct('op', 'estimate', 'method', method, 'series', x(:), 'options', {options});
if nargin > 3
  request.only = only;
end
r = fraceeg.internal.call(request);
fraceeg.internal.raise(r.warnings);
end
