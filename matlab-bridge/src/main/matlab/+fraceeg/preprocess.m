function [y, srate] = preprocess(data, varargin)
%FRACEEG.PREPROCESS Filter, resample, denoise or z-score, or take an envelope.
%   [Y, SRATE] = fraceeg.preprocess(DATA, 'srate', RATE, NAME, VALUE, ...) takes
%   a vector, a matrix of channels by time, or channels by time by trials, and
%   gives doubles in the same arrangement, with their sampling rate. These are
%   the samples that fraceeg.analyze sees under the same options. No step runs
%   across a NaN, a boundary or the edge of a trial.
%
%   Options, in the order in which they are applied
%<preprocess>
%     boundaries    Cuts, in samples: 500.5 lies between 500 and 501.
%
%   Here an epoch, for zscore, is a trial or a stretch between boundaries.
%
%   Example
%     x = randn(2, 256 * 60);
%     [y, srate] = fraceeg.preprocess(x, 'srate', 256, 'bandpass', [1 40], 'resample', 100);
%     alpha = fraceeg.preprocess(x, 'srate', 256, 'envelope', [8 13]);
%
%   See also fraceeg.analyze.
if nargin < 1
  data = [];
elseif ischar(data) || isa(data, 'string')
  error('fraceeg:badInput', 'fraceeg.preprocess takes samples. Read the file with fraceeg.read first.');
end
[source, fetch, options] = fraceeg.internal.describeData(data, varargin);
r = fraceeg.internal.job(struct('op', 'preprocess', 'source', source, 'options', {options}), ...
  fetch, false);
fraceeg.internal.raise(r.warnings);
if isstruct(data)
  data = data.data;
end
y = r.data;
if iscolumn(data)
  y = y.';
elseif mod(size(y, 2), size(data, 3)) == 0
  y = reshape(y, size(y, 1), [], size(data, 3));
end
srate = r.srate;
end
