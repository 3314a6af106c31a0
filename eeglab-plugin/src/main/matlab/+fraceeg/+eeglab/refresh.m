function [EEG, com] = refresh(EEG)
%REFRESH Before a menu entry uses results that are older than the data, offer to compute them again.
%   COM is empty if all results are current. Declining ends the entry.

com = '';
stale = arrayfun(@(one) fraceeg.eeglab.hasResults(one) && fraceeg.eeglab.isStale(one, one.etc.fraceeg), EEG);
if ~any(stale)
  return
end
lead = [fraceeg.eeglab.name(EEG(1)) ' has changed since it was analysed'];
if ~isscalar(EEG)
  lead = sprintf('Of the %d datasets, %d changed after the analysis', numel(EEG), nnz(stale));
end
if fraceeg.eeglab.notice('FracEEG: the results are out of date', {[lead ', so the results no longer ' ...
    'describe the data.'], '', 'Press OK to analyse again with the same settings, and then go on.'}, 'Cancel', true)
  error('fraceeg:cancelled', 'The analysis was cancelled.');
end
EEG = fraceeg.eeglab.withProgress('Analysing...', @(progress) pop_fraceeg(EEG, 'refresh', true, 'progress', progress));
com = 'EEG = pop_fraceeg(EEG, ''refresh'', true);';
end
