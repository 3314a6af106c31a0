function present(S, inDialog)
%PRESENT Print a command's answer. A verdict that was asked for in a dialog is shown in one too.

if isfield(S, 'text')
  fprintf('%s', S.text);
  if inDialog && isfield(S, 'verdict')
    fraceeg.eeglab.notice('FracEEG: verdict', [{S.verdict, ''}, {S.findings.text}, ...
      {'', 'The settings to use are in the command window.'}]);
  end
  return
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
