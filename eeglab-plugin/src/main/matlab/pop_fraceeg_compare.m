function [com, S] = pop_fraceeg_compare(EEG, varargin)
%POP_FRACEEG_COMPARE Compare labelled states in the results of one or more datasets.
%   [COM, S] = pop_fraceeg_compare(EEG) opens a dialog.
%   [COM, S] = pop_fraceeg_compare(EEG, NAME, VALUE, ...) needs none.
%   STUDY and ALLEEG may stand for EEG. It uses each dataset's last analysis.
%   S and the options are those of fraceeg.compare; with 'plot', true the figure
%   is drawn. The menu leaves S in the variable FRACEEG.
%
%   See also fraceeg.compare, pop_fraceeg.

if nargin < 1
  help('pop_fraceeg_compare');
  return
end
[com, S] = fraceeg.eeglab.study('compare', EEG, varargin);
end
