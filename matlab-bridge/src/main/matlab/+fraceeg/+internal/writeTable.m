function count = writeTable(results, leading, origins, file, overwrite)
%WRITETABLE Write several results of analyze as one CSV table, and count its rows.
%   LEADING names the first columns, and row k of ORIGINS fills them for RESULTS{k}.

tables = cell(size(results));
matrices = cell(size(results));
for k = 1:numel(results)
  T = results{k};
  [names, values, codes, where] = fraceeg.internal.matrices(T);
  matrices{k} = [values, where];
  [labels, ~, label] = unique(T.label);
  tables{k} = struct('leading', {origins(k, :)}, 'channels', {T.channels}, 'columns', {names}, ...
    'start', T.start, 'stop', T.stop, 'labels', {labels}, 'label', label, ...
    'codes', {codes}, 'options', {{T.settings}}, 'inForce', {T.inForce});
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
