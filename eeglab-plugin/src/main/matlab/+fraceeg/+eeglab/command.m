function [com, S, EEG] = command(name, EEG, options)
%COMMAND Run a declared command on datasets, after its dialog if there are no options.

com = '';
S = [];
about = fraceeg.internal.call(struct('op', 'about', 'name', name));
[EEG, design, inputs, options] = fraceeg.eeglab.datasets(EEG, options);
source = struct('files', {{}});
fetch = [];
channels = {};
if about.many
  [source, fetch] = fraceeg.eeglab.describeAll(EEG, design);
elseif any(strcmp(about.input, {'signal', 'recordings'}))
  [source, survey] = fraceeg.eeglab.describe(EEG, 'channels');
  if about.marks && source.points < source.samples
    error('fraceeg:badInput', 'An episode needs continuous data, and the dataset has trials.');
  end
  channels = survey.names;
  fetch = fraceeg.eeglab.samples(EEG, 'channels');
end
asks = isempty(options);
if asks
  [options, accepted, above] = fraceeg.eeglab.parameterDialog(name, {}, [0, 0], NaN, ...
    {'Draw the figure', {'style', 'checkbox', 'value', ~about.speaks, 'tag', 'plot'}}, channels);
  if ~accepted
    return
  end
  options = [options, {'plot', above.plot ~= 0}];
end
if strcmp(about.input, 'table')
  results = arrayfun(@(one) {fraceeg.eeglab.result(one, [])}, EEG);
  [source, remove] = fraceeg.internal.describeResults(results, ...
    @(table) fraceeg.eeglab.writeTable(EEG, design, [], table, false)); %#ok<ASGLU>
end
S = fraceeg.internal.answer(name, source, fetch, options);
fraceeg.eeglab.present(S, asks);
com = ['pop_fraceeg_' name '(' inputs fraceeg.eeglab.asCode(options) ');'];
if about.marks
  EEG = fraceeg.eeglab.addEvents(EEG, S.events);
  com = ['EEG = ' com];
elseif ~about.speaks
  com = ['[~, FRACEEG] = ' com];
end
end
