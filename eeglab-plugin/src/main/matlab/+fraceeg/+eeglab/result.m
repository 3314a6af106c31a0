function [T, changed] = result(EEG, number, ifChanged)
%RESULT One of a dataset's analyses, by default the last.
%   IFCHANGED says what to do if the data has changed since: 'warn', 'refuse' or 'ignore'.

all = fraceeg.eeglab.stored(EEG);
if isempty(all)
  error('fraceeg:badResult', ['%s has no FracEEG results. ' ...
    'Run Tools > FracEEG > Analyze, or pop_fraceeg, first.'], fraceeg.eeglab.name(EEG));
elseif isempty(number)
  number = numel(all);
end
T = all{fraceeg.internal.choose('analysis', number, cellstr(num2str((1:numel(all)).')))};
changed = ~strcmp(ifChanged, 'ignore') && fraceeg.eeglab.isStale(EEG, T);
message = [fraceeg.eeglab.name(EEG) ' has changed since this analysis. Analyse it again: ' ...
  'EEG = pop_fraceeg(EEG, ''refresh'', true) repeats the last analysis with its settings.'];
if changed && strcmp(ifChanged, 'refuse')
  error('fraceeg:dataChanged', '%s', message);
elseif changed
  fraceeg.internal.raise(struct('code', 'dataChanged', 'message', message));
end
end
