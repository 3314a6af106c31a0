function [lines, last] = analysisList(EEG)
%ANALYSISLIST A line for each of a dataset's analyses, for a menu, and the number of the last.

all = fraceeg.eeglab.stored(EEG);
if isempty(all)
  fraceeg.eeglab.result(EEG, [], 'ignore');
end
last = numel(all);
lines = arrayfun(@(k) sprintf('%d: %s; %d %s by %d epochs', k, strjoin(all{k}.methods, ', '), ...
  numel(all{k}.channels), all{k}.source.kind, numel(all{k}.start)), 1:last, 'UniformOutput', false);
end
