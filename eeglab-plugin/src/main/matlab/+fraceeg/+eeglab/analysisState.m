function [state, offered] = analysisState(EEG, afresh)
%ANALYSISSTATE What the dialog of an analysis opens on, and what it offers for these datasets.
%   That is the advice of a check, or else what was last entered as far as it
%   fits, or else, and with AFRESH, the defaults. Choices are held by name.

[source, survey] = fraceeg.eeglab.describe(EEG(1), 'channels');
kinds = {'Channels', 'ICA components'};
modes = {'Whole recording', 'Sliding epochs', 'An epoch from each event', 'The dataset''s trials'};
trials = all([EEG.trials] > 1);
offered = struct('methods', {survey.methods}, 'preset', {{'eeg', 'none', 'sleep', 'seizure'}}, ...
  'kind', {kinds(1:1 + all(arrayfun(@(one) ~isempty(one.icaweights), EEG)))}, ...
  'mode', {modes([true, true, ~trials && ~isempty(survey.events), trials])}, 'field', {survey.fields}, ...
  'source', source, 'survey', survey);
state = struct('methods', {survey.usual}, 'preset', 'eeg', 'kind', kinds{1}, 'which', '', ...
  'mode', modes{max(4 * trials, 1 + ~isnan(survey.epoch))}, 'epoch', regexprep(num2str(survey.epoch), 'NaN', ''), ...
  'step', '', 'field', 'type', 'events', {{}}, 'scaleRange', '', 'map', true, 'details', struct(), ...
  'data', {{survey.names, source.srate, trials}});
advice = fraceeg.eeglab.recall('advice', []);
last = fraceeg.eeglab.recall('analysis', []);
fraceeg.eeglab.remember('advice', []);
if ~isempty(advice)
  state = advised(state, advice, modes);
elseif ~afresh && ~isempty(last)
  for name = {'methods', 'preset', 'scaleRange', 'map', 'details'}
    state.(name{1}) = last.(name{1});
  end
  if isequal(last.data, state.data) && all(cellfun(@(name) any(strcmp(last.(name), offered.(name))), {'kind', 'mode', 'field'}))
    state = last;
  end
end
end

function state = advised(state, advice, modes)
show = @(value) fraceeg.internal.call(struct('op', 'show', 'value', {value}));
state.methods = {advice.methods};
state.preset = advice.preset;
state.mode = modes{1 + isfield(advice, 'epoch')};
for name = setdiff(fieldnames(advice).', {'methods', 'preset'})
  value = advice.(name{1});
  if isfield(state, name{1})
    state.(name{1}) = show(value);
  else
    groups = {advice.methods, 'preprocessing'};
    group = groups{1 + strcmp(name{1}, 'notch')};
    if ~isfield(state.details, group)
      state.details.(group) = {};
    end
    state.details.(group) = [state.details.(group), name, {value}];
  end
end
end
