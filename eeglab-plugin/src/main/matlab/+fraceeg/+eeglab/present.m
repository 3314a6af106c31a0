function present(S, out)
%PRESENT Print a command's answer in the command window.

if isfield(S, 'text')
  fprintf('%s', S.text);
  return
end
if ~isempty(out)
  fprintf('FracEEG: the tables and the report are in %s\n', fraceeg.internal.absolute(out));
end
for note = S.notes
  fprintf('FracEEG: %s\n', note{1});
end
if isfield(S, 'summary')
  names = fieldnames(S.summary);
  for row = 1:min(40, numel(S.summary.(names{1})))
    cells = cellfun(@(name) [name ' ' shown(S.summary.(name), row)], names, 'UniformOutput', false);
    fprintf('  %s\n', strjoin(cells.', ', '));
  end
end
end

function text = shown(column, row)
if iscell(column)
  text = column{row};
else
  text = sprintf('%.3g', column(row));
end
end
