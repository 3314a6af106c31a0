function [com, S] = pop_fraceeg_train(EEG, varargin)
%POP_FRACEEG_TRAIN Validate a random forest on the results of datasets, and save it.
%   [COM, S] = pop_fraceeg_train(EEG) opens a dialog.
%   [COM, S] = pop_fraceeg_train(EEG, NAME, VALUE, ...) needs none.
%   STUDY and ALLEEG may stand for EEG. It uses each dataset's last analysis.
%   S and the options are those of fraceeg.train; with 'plot', true the figure
%   is drawn. The menu leaves S in the variable FRACEEG.
%
%   See also fraceeg.train, pop_fraceeg.

if nargin < 1
  help('pop_fraceeg_train');
  return
end
[com, S] = fraceeg.eeglab.study('train', EEG, varargin);
end
