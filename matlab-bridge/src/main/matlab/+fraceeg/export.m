function export(T, file, varargin)
%FRACEEG.EXPORT Write the result of an analysis as a CSV table.
%   fraceeg.export(T, FILE) writes a row for each channel and epoch, as the
%   command line's features.csv has. T may be a cell array of results, whose
%   numbers then fill the column file.
%
%   Options
%     overwrite     true replaces FILE if it exists.
%
%   Example
%     T = fraceeg.analyze(randn(2, 4096), 'srate', 256, 'epoch', 4);
%     fraceeg.export(T, [tempname, '.csv']);
%
%   See also fraceeg.analyze.

if nargin < 2
  error('fraceeg:badInput', 'Give the result of fraceeg.analyze and the name of a file.');
end
[overwrite, options] = fraceeg.internal.takeOption(varargin, 'overwrite', false);
fraceeg.internal.noOtherOptions(options, {'overwrite'});
if ~iscell(T)
  T = {T};
end
fraceeg.internal.writeTable(T, {'file'}, num2cell((1:numel(T)).'), file, overwrite);
end
