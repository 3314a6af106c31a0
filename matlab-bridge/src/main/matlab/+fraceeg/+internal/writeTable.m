function count = writeTable(results, leading, origins, file, overwrite)
%WRITETABLE Write several results of analyze as one CSV table, and count its rows.
%   LEADING names the first columns, and row k of ORIGINS fills them for RESULTS{k}.

tables = cell(size(results));
matrices = cell(size(results));
for k = 1:numel(results)
  T = results{k};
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
  matrices{k} = [values, {ofRows.where}];
  if any(cellfun('prodofsize', matrices{k}) ~= numel(T.channels) * numel(T.start))
    error('fraceeg:badResult', 'The features are not channels by epochs. Pass the result unchanged.');
  end
  [labels, ~, label] = unique(T.label);
  tables{k} = struct('leading', {origins(k, :)}, 'channels', {T.channels}, 'columns', {names}, ...
    'start', T.start, 'stop', T.stop, 'labels', {labels}, 'label', label, ...
    'codes', {arrayfun(@(w) regexprep([w.method ':' w.code], '^:', ''), ofRows, 'UniformOutput', false)}, ...
    'options', {{T.settings}}, 'inForce', {T.inForce});
end
written = fraceeg.internal.job(struct('op', 'export', 'file', fraceeg.internal.absolute(file), ...
  'overwrite', overwrite, 'leading', {leading}, 'tables', {tables}), ...
  @(k, first, last) cells(matrices{k}, first:last), false);
fraceeg.internal.raise(written.warnings);
count = written.rows;
end

function block = cells(matrices, range)
block = zeros(numel(range), numel(matrices));
for k = 1:numel(matrices)
  block(:, k) = matrices{k}(range);
end
block = block(:);
end
