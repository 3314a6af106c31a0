function answer = analysisDialog(EEG)
%ANALYSISDIALOG Ask what to analyse. ANSWER.options is for pop_fraceeg; Cancel gives [].

[state, offered] = fraceeg.eeglab.analysisState(EEG, false);
label = @(text) {'style', 'text', 'string', text};
button = @(text, tag, action) {'style', 'pushbutton', 'string', text, 'tag', tag, 'callback', action};
states = {'off', 'on'};
field = @(tag, on) {'style', 'edit', 'string', state.(tag), 'tag', tag, 'enable', states{1 + on}};
list = @(style, tag, items, varargin) [{'style', style, 'string', items, 'tag', tag}, varargin, ...
  {'value', find(ismember(offered.(tag), state.(tag)))}];
[timed, sliding] = needs(state.mode);
events = fraceeg.eeglab.eventValues(EEG, state.field);
controls = {label('Methods'), list('listbox', 'methods', strcat(offered.methods, {': '}, offered.survey.titles), 'max', 2), ...
  label('Recipe'), list('popupmenu', 'preset', {'eeg: EEG channels at 128 Hz, without hum and artefacts', ...
                                                'none: the data as it is, and each method''s own defaults', ...
                                                'sleep: as eeg, but the large waves of sleep are kept', ...
                                                'seizure: as eeg, but a seizure is kept'}, ...
                        'callback', @choosePreset), ...
  label('Analyse'), list('popupmenu', 'kind', offered.kind, 'callback', @(from, ~) set(beside(from, 'which'), 'String', '')), ...
  label('Which (empty: all)'), field('which', true), button('Choose...', 'pick', @pick), ...
  label('Cut into'), list('popupmenu', 'mode', offered.mode, 'callback', @chooseMode), ...
  label('Epoch length (s)'), field('epoch', timed), label('  Step (s)'), field('step', sliding), ...
  label('States from the event field'), list('popupmenu', 'field', offered.field, 'callback', @chooseField), ...
  label('Only these states'), {'style', 'listbox', 'string', [{'(all)'}, events], 'tag', 'events', 'max', 2, ...
    'value', find([~any(ismember(events, state.events)), ismember(events, state.events)])}, ...
  label('Scales from, to (s)'), field('scaleRange', true), label('  Empty: those of the recipe'), ...
  label('More settings'), button('Of the methods...', 'parameters', @editMethods), ...
  button('Filters...', 'preprocessing', @(from, ~) edit(from, 'preprocessing')), ...
  button('Artefacts, time...', 'more', @(from, ~) edit(from, 'details')), ...
  {}, [label(summary(state.details)), {'tag', 'summary'}], button('Defaults', 'defaults', @restore), ...
  {}, {'style', 'checkbox', 'string', 'Show a scalp map when done', 'tag', 'map', 'value', state.map}};
explain = fraceeg.eeglab.helpButton('Compute fractal measures for each channel and epoch, and store them in the dataset.', helpText());
[~, context, ~, fields] = inputgui(explain{:}, 'title', 'FracEEG: analyze -- pop_fraceeg()', 'uilist', controls, ...
  'geometry', {[1.4, 3], [1.4, 3], [1.4, 3], [1.4, 2.3, 0.7], [1.4, 3], [1.4, 1, 1, 1], [1.4, 3], [1.4, 3], ...
               [1.4, 1, 2], [1.4, 1, 1, 1], [1.4, 2.3, 0.7], [1.4, 3]}, ...
  'geomvert', [5, 1, 1, 1, 1, 1, 1, 2.5, 1, 1, 1, 1], ...
  'userdata', struct('EEG', EEG, 'offered', offered, 'details', state.details, 'advice', state.advice), 'minwidth', 760, 'skipline', 'off');
answer = [];
if ~isempty(fields)
  for name = {'which', 'epoch', 'step', 'scaleRange', 'map'}
    state.(name{1}) = fields.(name{1});
  end
  for name = {'preset', 'kind', 'mode', 'field'}
    state.(name{1}) = offered.(name{1}){fields.(name{1})};
  end
  state.methods = offered.methods(fields.methods);
  events = fraceeg.eeglab.eventValues(EEG, state.field);
  state.events = events(fields.events(all(fields.events > 1) & fields.events > 1) - 1);
  state.details = context.details;
  state.advice = context.advice;
  mapped = {};
  if isempty(state.advice)
    fraceeg.eeglab.remember('analysis', state);
    fraceeg.eeglab.remember('advised', []);
  else
    % Advice is fitted to one dataset, so it is kept apart from what the next one is offered.
    fraceeg.eeglab.remember('advised', state);
    if any(strcmp(state.methods, strtok(state.advice.feature, '_')))
      mapped = {'feature', state.advice.feature};
    end
  end
  answer = struct('showMap', state.map ~= 0, 'mapped', {mapped}, 'options', {optionsOf(state)});
end
end

function paragraphs = helpText()
paragraphs = {
  'Methods: what is computed. Hold Ctrl to choose several.', ...
  ['Recipe: a set of filters, artefact rules and scales that work together. With eeg, datasets of different ' ...
   'sampling rates can be compared. The dataset''s own samples are never changed.'], ...
  'Analyse, Which: channels or ICA components, by name or number. An empty field takes all that the recipe allows.', ...
  ['Cut into, Epoch length, Step: each epoch gets its own values. The length offered holds at least 1000 samples at ' ...
   'the rate of the recipe, unless the recipe has a length of its own. Without a step the epochs do not overlap.'], ...
  'States from the event field, Only these states: where each epoch''s label comes from, and which epochs to keep.', ...
  'Scales from, to: the shortest and the longest time scale of the fit. The longest should fit four times into an epoch.', ...
  'More settings: those of each chosen method, the filters and the reference, and the rejection of artefacts.', ...
  'Defaults: forgets what was entered before.'};
end

function choosePreset(from, ~)
% A length that the user has typed stays.
context = get(ancestor(from, 'figure'), 'UserData');
offer = context.offered.epochs{get(from, 'Value')};
if ~isempty(offer) && any(strcmp(get(beside(from, 'epoch'), 'String'), context.offered.epochs))
  set(beside(from, 'epoch'), 'String', offer);
end
end

function [timed, sliding] = needs(mode)
sliding = strncmp(mode, 'Sliding', 7);
timed = sliding || strncmp(mode, 'An epoch', 8);
end

function options = optionsOf(state)
typed = @fraceeg.eeglab.typed;
[timed, sliding] = needs(state.mode);
trials = strncmp(state.mode, 'The', 3);
wanted = typed(state.which);
components = ~strcmp(state.kind, 'Channels');
if components && isempty(wanted)
  wanted = 'all';
end
fields = {
  'methods', state.methods, true
  'preset', state.preset, ~strcmp(state.preset, 'none')
  'channels', wanted, ~components && ~isempty(wanted)
  'components', wanted, components
  'epoch', 'trials', trials
  'epoch', typed(state.epoch, 'nothing'), timed
  'step', typed(state.step), sliding && ~isempty(strtrim(state.step))
  'labelBy', 'onset', timed && ~sliding
  'labelColumn', state.field, trials || ~strcmp(state.field, 'type')
  'events', state.events, ~isempty(state.events)
  'scaleRange', typed(state.scaleRange), ~isempty(strtrim(state.scaleRange))};
options = reshape(fields([fields{:, 3}], 1:2).', 1, []);
options = [options, pairsOf(state.details, state.methods)];
end

function options = pairsOf(details, methods)
options = {};
for group = reshape(intersect(fieldnames(details).', [methods, {'preprocessing', 'details'}]), 1, [])
  pairs = details.(group{1});
  if any(strcmp(group{1}, methods))
    pairs(1:2:end) = strcat(group{1}, '.', pairs(1:2:end));
  end
  options = [options, pairs]; %#ok<AGROW>
end
end

function text = summary(details)
pairs = pairsOf(details, setdiff(fieldnames(details).', {'preprocessing', 'details'}));
text = strjoin(arrayfun(@(k) [pairs{k} ' ' fraceeg.internal.call(struct('op', 'show', 'value', pairs(k + 1)))], ...
  1:2:numel(pairs), 'UniformOutput', false), '; ');
end

function control = beside(from, tag)
control = findobj(ancestor(from, 'figure'), 'Tag', tag);
end

function value = chosen(from, tag)
context = get(ancestor(from, 'figure'), 'UserData');
value = context.offered.(tag){get(beside(from, tag), 'Value')};
end

function chooseMode(from, ~)
states = {'off', 'on'};
[timed, sliding] = needs(chosen(from, 'mode'));
set(beside(from, 'epoch'), 'Enable', states{1 + timed});
set(beside(from, 'step'), 'Enable', states{1 + sliding});
end

function chooseField(from, ~)
context = get(ancestor(from, 'figure'), 'UserData');
set(beside(from, 'events'), 'Value', 1, 'String', [{'(all)'}, fraceeg.eeglab.eventValues(context.EEG, chosen(from, 'field'))]);
end

function restore(from, ~)
context = get(ancestor(from, 'figure'), 'UserData');
[state, offered] = fraceeg.eeglab.analysisState(context.EEG, true);
for name = {'methods', 'preset', 'kind', 'mode', 'field'}
  set(beside(from, name{1}), 'Value', find(ismember(offered.(name{1}), state.(name{1}))));
end
for name = {'which', 'epoch', 'step', 'scaleRange'}
  set(beside(from, name{1}), 'String', state.(name{1}));
end
chooseMode(from);
chooseField(from);
context.advice = [];
keep(from, context, state.details);
end

function keep(from, context, details)
context.details = details;
set(ancestor(from, 'figure'), 'UserData', context);
set(beside(from, 'summary'), 'String', summary(details));
end

function editMethods(from, ~)
context = get(ancestor(from, 'figure'), 'UserData');
for method = context.offered.methods(get(beside(from, 'methods'), 'Value'))
  edit(from, method{1});
end
end

function edit(from, group)
context = get(ancestor(from, 'figure'), 'UserData');
source = context.offered.source;
mode = chosen(from, 'mode');
samples = [source.samples, context.offered.survey.longest];
if needs(mode)
  samples(:) = round(str2double(get(beside(from, 'epoch'), 'String')) * source.srate);
elseif strncmp(mode, 'The', 3)
  samples(:) = source.points;
end
details = context.details;
if ~isfield(details, group)
  details.(group) = {};
end
[details.(group), accepted] = fraceeg.eeglab.parameterDialog(group, details.(group), ...
  struct('samples', samples, 'srate', source.srate, 'hidden', {{'preset'}}, ...
  'preset', strrep(chosen(from, 'preset'), 'none', '')));
if accepted && ishandle(from)
  keep(from, context, details);
end
end

function pick(from, ~)
context = get(ancestor(from, 'figure'), 'UserData');
kinds = {'channels', 'components'};
kind = kinds{get(beside(from, 'kind'), 'Value')};
[~, survey] = fraceeg.eeglab.describe(context.EEG(1), kind);
typed = strtrim(strsplit(get(beside(from, 'which'), 'String'), ','));
names = fraceeg.eeglab.pickFrom(kind, survey.names, typed(ismember(typed, survey.names)), survey.names);
text = strjoin(names, ', ');
if ~isempty(regexp(strjoin(names, '|'), '[,*?]|(^|\|)[\d\s:.]+(\||$)', 'once'))
  % Such names would be read as lists, patterns or indices.
  text = strtrim(sprintf('%d ', find(ismember(survey.names, names))));
end
if ishandle(from)
  set(beside(from, 'which'), 'String', text);
end
end
