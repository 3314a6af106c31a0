function [names, values, codes, where] = matrices(T)
%MATRICES All that a result of analyze holds for each channel and epoch, checked.
%   NAMES and VALUES are the features and the counts of artefacts. CODES are the
%   warnings that concern cells, and WHERE says for each which cells those are.

if ~isstruct(T) || ~isscalar(T) || ~all(isfield(T, {'methods', 'channels', 'start', 'warnings', 'settings', 'inForce'}))
  error('fraceeg:badResult', 'Give the struct that fraceeg.analyze returned.');
end
[names, values] = fraceeg.internal.features(T);
for counted = {'blinks', 'muscle'}
  if isfield(T, counted{1}) && isnumeric(T.(counted{1}))
    names = [names, counted]; %#ok<AGROW>
    values = [values, {T.(counted{1})}]; %#ok<AGROW>
  end
end
ofRows = T.warnings(~cellfun('isempty', {T.warnings.where}));
codes = arrayfun(@(w) regexprep([w.method ':' w.code], '^:', ''), ofRows, 'UniformOutput', false);
where = {ofRows.where};
if any(cellfun('prodofsize', [values, where]) ~= numel(T.channels) * numel(T.start))
  error('fraceeg:badResult', 'The features are not channels by epochs. Pass the result unchanged.');
end
end
