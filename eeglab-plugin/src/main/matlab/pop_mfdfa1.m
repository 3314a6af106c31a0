function [EEG, com, r] = pop_mfdfa1(EEG, varargin)
%POP_MFDFA1 Ihlen's MFDFA1 on one channel or component of a dataset.
%   [EEG, COM, R] = pop_mfdfa1(EEG) opens a dialog.
%   [EEG, COM, R] = pop_mfdfa1(EEG, NAME, VALUE, ...) needs none.
%   R has Hq, tq, hq, Dq and Fq, and is added to the cell array
%   EEG.etc.fraceeg.MFDFA1. No segment spans a boundary or the edge of a trial.
%
%   Options
%     channel       Its name or index; or component, the index of one.
%     timeRange     From and to, in seconds. Default: all.
%     scale, q, m   As for MFDFA1. Default: those of fraceeg.mfdfa.
%     Fig           1 draws the figure.
%
%   Example
%     [EEG, ~, r] = pop_mfdfa1(EEG, 'channel', 1, 'scale', [16 32 64 128], 'q', -5:5);
%
%   See also MFDFA1, pop_mfdfa2, pop_fraceeg.

if nargin < 1
  help('pop_mfdfa1');
  return
end
[EEG, com, r] = fraceeg.eeglab.published('MFDFA1', EEG, varargin);
end
