function [T, changed] = result(EEG, number, checks)
%RESULT One of a dataset's analyses, by default the last. Unless CHECKS is false, it
%   warns if the data has changed since.

all = fraceeg.eeglab.stored(EEG);
if isempty(all)
  error('fraceeg:badResult', ['%s has no FracEEG results. ' ...
    'Run Tools > FracEEG > Analyze, or pop_fraceeg, first.'], fraceeg.eeglab.name(EEG));
elseif isempty(number)
  number = numel(all);
end
T = all{fraceeg.internal.choose('analysis', number, cellstr(num2str((1:numel(all)).')))};
changed = false;
if nargin > 2 && ~checks
  return
end
changed = strcmp(T.source.kind, 'components') && isempty(EEG.icaweights);
if ~changed
  [~, fingerprint] = fraceeg.eeglab.samples(EEG, T.source.kind);
  changed = ~isequal(fingerprint, T.source.fingerprint);
end
if changed
  fraceeg.internal.raise(struct('code', 'dataChanged', 'message', ...
    [fraceeg.eeglab.name(EEG) ' has changed since this analysis. Analyse it again.']));
end
end
