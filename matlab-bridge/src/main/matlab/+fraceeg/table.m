function result = table(T)
%FRACEEG.TABLE The result of an analysis as a table, with a row for each channel and epoch.
%   RESULT = fraceeg.table(T) gives a MATLAB table. Where there are no tables, as
%   in Octave, it gives a struct with a field for each column. The columns are
%   channel, start_s, end_s, label, one for each feature, and warnings, as in the
%   command line's features.csv.
%
%   T may be any of these:
%     - a result of fraceeg.analyze, or EEG.etc.fraceeg of an EEGLAB dataset;
%     - a cell array of such results, whose numbers then fill the column file;
%     - the result of a study or of a folder, which gives its table of features;
%     - any one table of a command, such as S.tests of fraceeg.compare.
%
%   Example
%     T = fraceeg.analyze(randn(2, 4096), 'srate', 256, 'epoch', 4);
%     t = fraceeg.table(T);
%     disp(mean(t.mfdfa_h2(strcmp(t.channel, 'ch2'))))
%
%   See also fraceeg.analyze, fraceeg.export.

if nargin < 1
  T = [];
end
if iscell(T) && ~isempty(T)
  result = stacked(cellfun(@(one) {fraceeg.internal.asColumns(one)}, T));
elseif isstruct(T) && isscalar(T) && isfield(T, 'features') && areColumns(T.features)
  result = T.features;
elseif areColumns(T)
  result = T;
else
  result = fraceeg.internal.asColumns(T);
end
if ~isempty(which('struct2table'))
  result = struct2table(result);
end
end

function yes = areColumns(value)
yes = isstruct(value) && isscalar(value) && numel(fieldnames(value)) > 0 ...
  && all(structfun(@(one) iscolumn(one) && (isnumeric(one) || islogical(one) || iscell(one)), value)) ...
  && isscalar(unique(structfun(@numel, value)));
end

function whole = stacked(parts)
% A result that lacks a feature has NaN there.
parts = reshape(parts, [], 1);
counts = cellfun(@(part) numel(part.channel), parts);
whole.file = reshape(repelem(1:numel(parts), counts.'), [], 1);
names = cellfun(@(part) {fieldnames(part)}, parts);
names = unique(vertcat(names{:}), 'stable');
for name = [names(~strcmp(names, 'warnings')).', {'warnings'}]
  pieces = arrayfun(@(count) {NaN(count, 1)}, counts);
  has = cellfun(@(part) isfield(part, name{1}), parts);
  pieces(has) = cellfun(@(part) {part.(name{1})}, parts(has));
  whole.(name{1}) = vertcat(pieces{:});
end
end
