function [com, S] = study(name, EEG, options)
%STUDY Run compare or train on the last analysis of some datasets, after a dialog if need be.

com = '';
S = [];
[EEG, about, inputs, options] = fraceeg.eeglab.datasets(EEG, options);
options = fraceeg.eeglab.studyOptions(name, options);
if isempty(options)
  return
end
[draws, rest] = fraceeg.internal.takeOption(options, 'plot', false);
results = arrayfun(@(one) {fraceeg.eeglab.result(one, [])}, EEG);
S = fraceeg.internal.tableStudy(name, results, rest, @(table) fraceeg.eeglab.writeTable(EEG, about, [], table, false));
fraceeg.eeglab.present(S, draws);
com = ['[~, FRACEEG] = pop_fraceeg_' name '(' inputs fraceeg.eeglab.asCode(options) ');'];
end
