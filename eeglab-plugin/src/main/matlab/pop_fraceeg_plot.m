function [com, fig] = pop_fraceeg_plot(EEG, varargin)
%POP_FRACEEG_PLOT Plot the FracEEG results of a dataset.
%   [COM, FIG] = pop_fraceeg_plot(EEG) and pop_fraceeg_plot(EEG, TYPE) open a dialog.
%   [COM, FIG] = pop_fraceeg_plot(EEG, 'type', TYPE, NAME, VALUE, ...) needs none.
%   The figure says so if the data has changed since the analysis.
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
%     epoch         Its number. Default: 1.
%     events        The types to mark. Default: those that label the epochs.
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
options = varargin;
if numel(options) < 2
  options = fraceeg.eeglab.plotDialog(EEG, options{:});
  if isempty(options)
    return
  end
elseif mod(numel(options), 2) == 1
  options = [{'type'}, options];
end
kinds = fraceeg.eeglab.plotKinds();
[type, rest] = fraceeg.internal.takeOption(options, 'type', 'scalp');
kind = kinds(fraceeg.internal.choose('type', type, kinds(:, 1)), :);
known = [kind{3}, {'analysis'}];
for name = known
  [wish.(name{1}), rest] = fraceeg.internal.takeOption(rest, name{1}, '');
end
fraceeg.internal.noOtherOptions(rest, [known, {'type'}]);
[T, changed] = fraceeg.eeglab.result(EEG, wish.analysis);

notes = {};
switch kind{1}
  case 'scalp'
    [fig, notes] = fraceeg.eeglab.drawScalp(EEG, T, wish);
  case 'fit'
    [fig, notes] = drawFit(EEG, T, wish);
  case 'time'
    fig = fraceeg.eeglab.drawTime(EEG, T, wish);
  case 'image'
    fig = fraceeg.internal.drawMap(T, wish.feature);
end
if changed
  notes{end + 1} = 'The data has changed since this analysis. Analyse it again.';
end
fraceeg.internal.caption(fig, strjoin(notes, ' '), changed);
com = ['pop_fraceeg_plot(EEG' fraceeg.eeglab.asCode(options) ');'];
end

function [fig, notes] = drawFit(EEG, T, wish)
for name = {'method', 'channel', 'epoch'}
  if isempty(wish.(name{1}))
    wish.(name{1}) = 1;
  end
end
method = T.methods{fraceeg.internal.choose('method', wish.method, T.methods)};
channel = T.channels{fraceeg.internal.choose('channel', wish.channel, T.channels)};
epoch = fraceeg.internal.choose('epoch', wish.epoch, cellstr(num2str((1:numel(T.start)).')));
panels = fraceeg.internal.job(struct('op', 'fit', 'source', fraceeg.eeglab.describe(EEG, T.source.kind), ...
  'options', {{T.settings, 'labels', 'none'}}, 'method', method, 'channel', channel, 'epoch', epoch), ...
  fraceeg.eeglab.samples(EEG, T.source.kind), false);
fig = fraceeg.internal.draw(panels, [method ' of ' channel]);
notes = {sprintf('%s, %g to %g s.', channel, T.start(epoch), T.stop(epoch))};
end
