function [com, fig] = pop_fraceeg_plot(EEG, varargin)
%POP_FRACEEG_PLOT Plot the FracEEG results of a dataset.
%   [COM, FIG] = pop_fraceeg_plot(EEG) and pop_fraceeg_plot(EEG, TYPE) open a dialog.
%   [COM, FIG] = pop_fraceeg_plot(EEG, 'type', TYPE, NAME, VALUE, ...) needs none.
%   Several datasets, or STUDY and ALLEEG, may stand for EEG. The scalp map is
%   then the mean over them, and a label is a condition.
%   If the data has changed since the analysis, the figure says so, and a fit
%   is refused.
%
%   TYPE, and its options
%     scalp         The mean over epochs on the scalp, or on each component's
%                   map: feature, label.
%     fit           One epoch's log-log fit and spectrum: method, channel, epoch.
%     time          A feature over time, with events: feature, channel, events.
%     image         A feature over channels and time: feature.
%
%   Options
%     feature       Such as 'mfdfa.width'. Default: the first.
%     label         Use only the epochs with this label.
%     method        Default: the first.
%     channel       A name, or an index among those analysed. Default: the
%                   first for fit, and the mean of all for time.
%     epoch         Its number. Default: the first that was not rejected.
%     events        The types to mark. Default: those that label the epochs.
%     dataset       Which of several datasets, from 1. Default: all for scalp,
%                   and else the first.
%     analysis      Which of the dataset's analyses, from 1. Default: the last.
%
%   Example
%     pop_fraceeg_plot(EEG, 'type', 'scalp', 'feature', 'mfdfa.h2');
%
%   See also pop_fraceeg, fraceeg.plot.

com = '';
fig = [];
if nargin < 1
  help('pop_fraceeg_plot');
  return
end
[EEG, design, inputs, options] = fraceeg.eeglab.datasets(EEG, varargin);
if numel(options) < 2
  options = fraceeg.eeglab.plotDialog(EEG, design, options{:});
  if isempty(options)
    return
  end
elseif mod(numel(options), 2) == 1
  options = [{'type'}, options];
end
kinds = fraceeg.eeglab.plotKinds();
[type, rest] = fraceeg.internal.takeOption(options, 'type', 'scalp');
kind = kinds(fraceeg.internal.choose('type', type, kinds(:, 1)), :);
known = [kind{3}, {'analysis', 'dataset'}];
wish.channel = '';
for name = known
  [wish.(name{1}), rest] = fraceeg.internal.takeOption(rest, name{1}, '');
end
fraceeg.internal.noOtherOptions(rest, [known, {'type'}]);
if ~isscalar(EEG) && isempty(wish.dataset) && strcmp(kind{1}, 'scalp')
  [T, changed] = fraceeg.eeglab.pooled(EEG, design, wish.analysis, wish.feature);
else
  if isempty(wish.dataset)
    wish.dataset = 1;
  end
  EEG = EEG(fraceeg.internal.choose('dataset', wish.dataset, cellstr(num2str((1:numel(EEG)).'))));
  % A fit is computed from the data, so it cannot show an analysis of other data.
  ways = {'warn', 'refuse'};
  [T, changed] = fraceeg.eeglab.result(EEG, wish.analysis, ways{1 + strcmp(kind{1}, 'fit')});
end

notes = {};
alarming = changed;
switch kind{1}
  case 'scalp'
    [fig, notes] = fraceeg.eeglab.drawScalp(EEG, T, wish);
  case 'fit'
    if isempty(wish.channel)
      wish.channel = 1;
    end
    [fig, notes, alarming] = fraceeg.eeglab.drawFit(EEG, T, wish);
  case 'time'
    fig = fraceeg.eeglab.drawTime(EEG, T, wish, ~changed);
  case 'image'
    fig = fraceeg.internal.drawMap(T, wish.feature);
end
if changed
  notes{end + 1} = 'The data has changed since this analysis. Analyse it again.';
end
fraceeg.internal.caption(fig, strjoin(notes, ' '), alarming);
if strcmp(T.source.kind, 'components') && ~isempty(wish.channel)
  fraceeg.eeglab.addComponent(fig, EEG, T.channels{fraceeg.internal.choose('channel', wish.channel, T.channels)});
end
com = ['pop_fraceeg_plot(' inputs fraceeg.eeglab.asCode(options) ');'];
end
