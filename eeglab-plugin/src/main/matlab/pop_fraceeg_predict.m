function [EEG, com, S] = pop_fraceeg_predict(EEG, varargin)
%POP_FRACEEG_PREDICT Apply a model to a continuous dataset, and add its episodes as events.
%   [EEG, COM, S] = pop_fraceeg_predict(EEG) opens a dialog.
%   [EEG, COM, S] = pop_fraceeg_predict(EEG, 'model', FILE, ...) needs none.
%   The events have types such as predicted_seizure, and replace those of an
%   earlier prediction. S and the options are those of fraceeg.predict; with
%   'plot', true the figure is drawn. This is for research, not for diagnosis.
%
%   See also fraceeg.predict, pop_fraceeg_train.

com = '';
S = [];
if nargin < 1
  help('pop_fraceeg_predict');
  return
end
source = fraceeg.eeglab.describe(EEG, 'channels');
if source.points < source.samples
  error('fraceeg:badInput', 'An episode needs continuous data, and the dataset has trials.');
end
options = fraceeg.eeglab.studyOptions('predict', varargin);
if isempty(options)
  return
end
[draws, rest] = fraceeg.internal.takeOption(options, 'plot', false);
S = fraceeg.internal.study(struct('study', 'predict', 'source', source), fraceeg.eeglab.samples(EEG, 'channels'), rest);
fraceeg.eeglab.present(S, draws);

events = struct('type', {}, 'latency', {});
if isfield(EEG, 'event') && ~isempty(EEG.event)
  events = EEG.event;
end
if isfield(events, 'fraceeg')
  events = events(cellfun('isempty', {events.fraceeg}));
end
for k = 1:numel(S.events.onset)
  events(end + 1).type = ['predicted_' S.events.label{k}]; %#ok<AGROW>
  events(end).latency = S.events.onset(k) * source.srate + 1;
  events(end).duration = S.events.duration(k) * source.srate;
  events(end).fraceeg = S.events.probability(k);
end
[~, order] = sort([events.latency]);
EEG.event = events(order);
EEG.saved = 'no';
com = ['EEG = pop_fraceeg_predict(EEG' fraceeg.eeglab.asCode(options) ');'];
end
