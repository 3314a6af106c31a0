function [EEG, com, r] = pop_mfdfa2(EEG, varargin)
%POP_MFDFA2 Ihlen's MFDFA2 on one channel or component of a dataset.
%   [EEG, COM, R] = pop_mfdfa2(EEG) opens a dialog.
%   [EEG, COM, R] = pop_mfdfa2(EEG, NAME, VALUE, ...) needs none.
%   R has Ht, Htbin, Ph and Dh, and is added to the cell array
%   EEG.etc.fraceeg.MFDFA2. No window spans a boundary or the edge of a trial.
%
%   Options
%     channel       Its name or index; or component, the index of one.
%     timeRange     From and to, in seconds. Default: all.
%     scale, m      As for MFDFA2. Default: 7:2:17 and 1.
%     Fig           1 draws the figure.
%
%   Example
%     [EEG, ~, r] = pop_mfdfa2(EEG, 'channel', 1, 'timeRange', [0 60]);
%
%   See also MFDFA2, pop_mfdfa1, pop_fraceeg.

if nargin < 1
  help('pop_mfdfa2');
  return
end
[EEG, com, r] = fraceeg.eeglab.published('MFDFA2', EEG, varargin);
end
