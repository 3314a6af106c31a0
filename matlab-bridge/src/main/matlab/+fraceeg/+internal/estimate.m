function r = estimate(method, x, options, varargin)
%ESTIMATE Run a method on one series, and raise its warnings.
%   More names and values go into the request: only, the fields wanted, and
%   breaks, the number of samples before each cut.

fraceeg.internal.checkSamples(x);
if ~isempty(x) && numel(x) ~= max(size(x))
  error('fraceeg:matrix', ['%s takes one series, but got an array of size %s. ' ...
    'Use fraceeg.analyze for channels by time.'], method, mat2str(size(x)));
end
request = struct('op', 'estimate', 'method', method, 'series', x(:), 'options', {options});
for k = 1:2:numel(varargin)
  request.(varargin{k}) = varargin{k + 1};
end
r = fraceeg.internal.call(request);
fraceeg.internal.raise(r.warnings);
end
