function r = check(data, varargin)
%FRACEEG.CHECK Say whether a signal's numbers can be trusted, and which settings to use.
%   fraceeg.check(X, NAME, VALUE, ...) prints a verdict on a vector, or on one
%   channel of anything that fraceeg.analyze takes.
%   R = fraceeg.check(...) returns it instead: verdict, findings (each with
%   topic, result, ok and text), settings, and the page as text.
%
%   Options
%     srate         The sampling rate, in Hz. Without it, hum cannot be named.
%     channel       By name or number. Default: the first.
%     timeRange     From and to, in seconds. At most 32768 samples are used.
%     plot          true also draws MF-DFA with the surrogates' band.
%
%   Example
%     fraceeg.check(randn(1, 4096), 'srate', 256);
%
%   See also fraceeg.mfdfa, fraceeg.analyze.

if nargin < 1
  data = [];
end
[source, fetch, options] = fraceeg.internal.describeData(data, varargin);
result = fraceeg.internal.checkup(source, fetch, options);
if nargout > 0
  r = result;
else
  fprintf('%s', result.text);
end
end
