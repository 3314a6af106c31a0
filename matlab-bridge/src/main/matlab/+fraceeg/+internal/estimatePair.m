function r = estimatePair(method, x, y, options)
%ESTIMATEPAIR Run a method on two series.

if ischar(y) || isa(y, 'string') || ~isvector(y)
  error('fraceeg:badInput', ['%s takes two vectors of one length, as in fraceeg.%s(x, y). ' ...
    'For channels by time, use fraceeg.analyze with pairs.'], method, method);
end
fraceeg.internal.checkSamples(y);
r = fraceeg.internal.estimate(method, x, options, 'second', y(:));
end
