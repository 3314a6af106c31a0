function present(S, inDialog, out)
%PRESENT Print a command's answer. A verdict that was asked for in a dialog is shown in one too.

if isfield(S, 'text')
  fprintf('%s', S.text);
  if inDialog && isfield(S, 'verdict')
    advise(S);
  end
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

function advise(S)
entry = findobj(findobj('Tag', 'fraceeg tools'), 'Label', 'Analyze...');
paragraphs = [{S.verdict, ''}, {S.findings.text}];
if isempty(entry) || isempty(fieldnames(S.analysis))
  fraceeg.eeglab.notice('FracEEG: verdict', paragraphs);
elseif fraceeg.eeglab.notice('FracEEG: verdict', paragraphs, 'Analyze with the advised settings...')
  fraceeg.eeglab.remember('advice', S.analysis);
  evalin('base', get(entry(1), 'Callback'));
end
end

function text = shown(column, row)
if iscell(column)
  text = column{row};
else
  text = sprintf('%.3g', column(row));
end
end
