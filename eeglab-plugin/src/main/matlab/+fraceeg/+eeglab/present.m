function present(S, draws)
%PRESENT Print a study's notes and its summary, and draw its figure if asked.

fprintf('FracEEG: %s\n', S.notes{:});
if isfield(S, 'summary')
  names = fieldnames(S.summary);
  for row = 1:min(40, numel(S.summary.(names{1})))
    cells = cellfun(@(name) [name ' ' shown(S.summary.(name), row)], names, 'UniformOutput', false);
    fprintf('  %s\n', strjoin(cells.', ', '));
  end
end
if fraceeg.internal.isOn('plot', draws)
  fraceeg.plot(S);
end
end

function text = shown(column, row)
if iscell(column)
  text = column{row};
else
  text = sprintf('%.3g', column(row));
end
end
