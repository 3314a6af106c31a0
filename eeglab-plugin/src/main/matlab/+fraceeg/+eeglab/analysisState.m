function [state, offered] = analysisState(EEG, afresh)
%ANALYSISSTATE What the dialog of an analysis opens on, and what it offers for these datasets.
%   That is the advice of a check, or else what was last entered as far as it
%   fits, or else, and with AFRESH, the defaults. Choices are held by name.
%   Settings that came from a check are offered again only for the same data.

[source, survey] = fraceeg.eeglab.describe(EEG(1), 'channels');
kinds = {'Channels', 'ICA components'};
modes = {'Whole recording', 'Sliding epochs', 'An epoch from each event', 'The dataset''s trials'};
trials = all([EEG.trials] > 1);
offered = struct('methods', {survey.methods}, 'preset', {{'eeg', 'none', 'sleep', 'seizure'}}, ...
  'kind', {kinds(1:1 + all(arrayfun(@(one) ~isempty(one.icaweights), EEG)))}, ...
  'mode', {modes([true, true, ~trials && ~isempty(survey.events), trials])}, 'field', {survey.fields}, ...
  'source', source, 'survey', survey);
offered.epochs = cellfun(@(preset) {regexprep(num2str(fraceeg.internal.call(struct('op', 'epoch', 'preset', preset, ...
  'srate', source.srate, 'longest', survey.longest))), 'NaN', '')}, offered.preset);
state = struct('methods', {survey.usual}, 'preset', 'eeg', 'kind', kinds{1}, 'which', '', 'step', '', 'field', 'type', ...
  'events', {{}}, 'scaleRange', '', 'map', true, 'details', struct(), 'advice', [], ...
  'data', {{survey.names, source.srate, trials}});
last = fraceeg.eeglab.recall('analysis', []);
check = fraceeg.eeglab.recall('advice', []);
recalls = ~afresh && isempty(check);
if recalls && ~isempty(last)
  for name = {'methods', 'preset', 'scaleRange', 'map', 'details'}
    state.(name{1}) = last.(name{1});
  end
end
state.epoch = offered.epochs{strcmp(offered.preset, state.preset)};
state.mode = modes{max(4 * trials, 1 + ~isempty(state.epoch))};

fitted = fraceeg.eeglab.recall('advised', []);
fits = @(other) isequal(other.data, state.data) ...
  && all(cellfun(@(name) any(strcmp(other.(name), offered.(name))), {'kind', 'mode', 'field'}));
if ~afresh && ~isempty(check)
  fraceeg.eeglab.remember('advice', []);
  state = advised(state, check.analysis, modes);
  state.details.details = {'types', check.types};
  state.advice = struct('feature', check.feature, 'of', identity(EEG));
elseif recalls && ~isempty(fitted) && fits(fitted) && isequal(fitted.advice.of, identity(EEG))
  state = fitted;
elseif recalls && ~isempty(last) && fits(last)
  state = last;
end
end

function fingerprint = identity(EEG)
fingerprint = [];
if isscalar(EEG)
  [~, fingerprint] = fraceeg.eeglab.samples(EEG, 'channels');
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
