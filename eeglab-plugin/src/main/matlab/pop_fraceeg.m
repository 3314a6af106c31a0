function [EEG, com] = pop_fraceeg(EEG, varargin)
%POP_FRACEEG Fractal and multifractal analysis of EEGLAB datasets.
%   [EEG, COM] = pop_fraceeg(EEG) opens a dialog.
%   [EEG, COM] = pop_fraceeg(EEG, NAME, VALUE, ...) needs none, and no display.
%   EEG may be several datasets. COM repeats the call, and is empty on Cancel.
%   No segment spans a boundary event or the edge of a trial. EEG.data is never
%   changed, and after an error or Cancel neither is anything else.
%
%   Options: all those of fraceeg.analyze (methods, epoch, events, bandpass,
%   mfdfa.order and so on), and
%     channels      Names, patterns or indices. Default: all.
%     components    Indices of ICA components, or 'all', in place of channels.
%     epoch         Seconds, or 'trials' for the dataset's own trials.
%                   Default: each channel whole.
%     labelColumn   The field of the events that holds the states, such as
%                   'position'. A trial takes that of its time-locking event.
%     refresh       true repeats the last analysis, with its settings, in each
%                   dataset whose data has changed since.
%     replace       true drops the earlier analyses.
%
%   EEG.etc.fraceeg is what fraceeg.analyze returns, with
%     source        Whether it is of channels or components, and a fingerprint
%                   of the data.
%     earlier       The analyses before it, oldest first, in a cell array.
%
%   Example
%     EEG = pop_fraceeg(EEG, 'methods', {'mfdfa', 'higuchi'}, 'epoch', 8);
%     mean(EEG.etc.fraceeg.mfdfa.h2, 2)
%
%   See also fraceeg.analyze, pop_fraceeg_plot, pop_fraceeg_export.

com = '';
if nargin < 1
  help('pop_fraceeg');
  return
elseif nargin > 1
  EEG = fraceeg.eeglab.analyze(EEG, varargin);
  com = command(varargin);
  return
end

state = fraceeg.eeglab.analysisDialog(EEG);
while ~isempty(state)
  try
    EEG = fraceeg.eeglab.withProgress('Analysing...', ...
      @(progress) fraceeg.eeglab.analyze(EEG, [state.options, {'progress', progress}]));
    break
  catch failure
    if strcmp(failure.identifier, 'fraceeg:cancelled')
      return
    end
    fraceeg.eeglab.complain(failure.message);
    state = fraceeg.eeglab.analysisDialog(EEG);
  end
end
if ~isempty(state)
  com = command(state.options);
  if state.showMap
    try
      com = [com ' ' pop_fraceeg_plot(EEG, 'type', 'scalp', state.mapped{:})];
    catch failure
      fraceeg.eeglab.complain(['The results are kept, but the map failed: ' failure.message]);
    end
  end
  fraceeg.eeglab.showAnalysis(EEG);
end
end

function com = command(options)
if isempty(fraceeg.eeglab.asCode(options))
  options = {struct()}; % With no option at all, the line would open the dialog.
end
com = ['EEG = pop_fraceeg(EEG' fraceeg.eeglab.asCode(options) ');'];
end
