function state = analysisDialog(EEG, state)
%ANALYSISDIALOG Ask what to analyse. STATE.options is for pop_fraceeg; Cancel gives [].
%   An earlier STATE opens the dialog as it was left.

[source, survey] = fraceeg.eeglab.describe(EEG(1), 'channels');
kinds = {'Channels', 'ICA components'};
kinds = kinds(1:1 + all(arrayfun(@(one) ~isempty(one.icaweights), EEG)));
modes = {'Whole recording', 'Sliding epochs', 'The dataset''s trials'};
modes = modes(1:2 + all([EEG.trials] > 1));
types = {};
for k = 1:numel(EEG)
  [~, about] = fraceeg.eeglab.describe(EEG(k), 'channels');
  types = union(types, about.events);
end
types = types(:).';
if nargin < 2
  state.details = struct();
  state.fields = struct('methods', find(ismember(survey.methods, survey.usual)), 'preset', 1, 'kind', 1, ...
    'which', '', 'mode', max(3 * (numel(modes) == 3), 1 + ~isnan(survey.epoch)), ...
    'epoch', regexprep(num2str(survey.epoch), 'NaN', ''), 'step', '', 'events', 1, 'map', isscalar(EEG));
end
was = state.fields;
context = struct('EEG', EEG(1), 'source', source, 'survey', survey, 'details', state.details);
label = @(text) {'style', 'text', 'string', text};
button = @(text, tag, action) {'style', 'pushbutton', 'string', text, 'tag', tag, 'callback', action};
field = @(tag, varargin) [{'style', 'edit', 'string', was.(tag), 'tag', tag}, varargin];
list = @(style, tag, items, varargin) [{'style', style, 'string', items, 'tag', tag}, varargin, {'value', was.(tag)}];
states = {'off', 'on'};
sliding = {'enable', states{1 + (was.mode == 2)}};
controls = {label('Methods'), list('listbox', 'methods', strcat(survey.methods, {': '}, survey.titles), 'max', 2), ...
  {}, button('Parameters...', 'parameters', @editMethods), ...
  button('Preprocessing...', 'preprocessing', @(from, ~) edit(from, 'preprocessing')), ...
  button('More...', 'more', @(from, ~) edit(from, 'details')), ...
  label('Recipe'), list('popupmenu', 'preset', {'eeg: EEG channels at 128 Hz, without hum and artefacts', ...
                                                'none: each method''s own defaults'}), ...
  label('Analyse'), list('popupmenu', 'kind', kinds), ...
  label('Which (empty for all)'), field('which'), button('...', 'pick', @pick), ...
  label('Cut into'), list('popupmenu', 'mode', modes, 'callback', @chooseMode), ...
  label('Epoch length (s)'), field('epoch', sliding{:}), label('  Step (s)'), field('step', sliding{:}), ...
  label('Label epochs by events'), list('listbox', 'events', [{'(all)'}, types], 'max', 2), ...
  {}, {'style', 'checkbox', 'string', 'Show a scalp map when done', 'tag', 'map', 'value', was.map, ...
  'enable', states{1 + isscalar(EEG)}}};
[~, context, ~, fields] = inputgui('title', 'FracEEG: analyze -- pop_fraceeg()', 'uilist', controls, ...
  'geometry', {[1.2, 3], [1.2, 1, 1, 1], [1.2, 3], [1.2, 3], [1.2, 2.5, 0.5], [1.2, 3], [1.2, 1, 1, 1], [1.2, 3], [1.2, 3]}, ...
  'geomvert', [6.6, 1, 1, 1, 1, 1, 1, 2.5, 1], 'userdata', context, 'helpcom', 'fraceeg.eeglab.showHelp();', ...
  'minwidth', 640, 'skipline', 'off');
if isempty(fields)
  state = [];
else
  state = struct('fields', fields, 'details', context.details, 'showMap', fields.map ~= 0, ...
    'options', {optionsOf(fields, context, types)});
end
end

function options = optionsOf(fields, context, types)
methods = context.survey.methods(fields.methods);
options = {'methods', methods};
if fields.preset == 1
  options = [options, {'preset', 'eeg'}];
end
wanted = fraceeg.eeglab.typed(fields.which);
if fields.kind == 2 && isempty(wanted)
  options = [options, {'components', 'all'}];
elseif ~isempty(wanted)
  kinds = {'channels', 'components'};
  options = [options, {kinds{fields.kind}, wanted}];
end
if fields.mode == 3
  options = [options, {'epoch', 'trials'}];
elseif fields.mode == 2
  options = [options, {'epoch', fraceeg.eeglab.typed(fields.epoch, 'nothing')}];
  if ~isempty(strtrim(fields.step))
    options = [options, {'step', fraceeg.eeglab.typed(fields.step)}];
  end
end
if ~any(fields.events == 1) && ~isempty(fields.events)
  options = [options, {'events', types(fields.events - 1)}];
end
for group = intersect(fieldnames(context.details).', [methods, {'preprocessing', 'details'}])
  pairs = context.details.(group{1});
  if any(strcmp(group{1}, methods))
    pairs(1:2:end) = strcat(group{1}, '.', pairs(1:2:end));
  end
  options = [options, pairs]; %#ok<AGROW>
end
end

function control = beside(from, tag)
control = findobj(ancestor(from, 'figure'), 'Tag', tag);
end

function chooseMode(from, ~)
states = {'off', 'on'};
set([beside(from, 'epoch'), beside(from, 'step')], 'Enable', states{1 + (get(from, 'Value') == 2)});
end

function editMethods(from, ~)
context = get(ancestor(from, 'figure'), 'UserData');
for method = context.survey.methods(get(beside(from, 'methods'), 'Value'))
  edit(from, method{1});
end
end

function edit(from, group)
fig = ancestor(from, 'figure');
context = get(fig, 'UserData');
source = context.source;
epoch = round(str2double(get(beside(from, 'epoch'), 'String')) * source.srate);
lengths = {[source.samples, context.survey.longest], [epoch, epoch], [source.points, source.points]};
pairs = {};
if isfield(context.details, group)
  pairs = context.details.(group);
end
[pairs, accepted] = fraceeg.eeglab.parameterDialog(group, pairs, lengths{get(beside(from, 'mode'), 'Value')}, source.srate);
if accepted && ishandle(fig)
  context.details.(group) = pairs;
  set(fig, 'UserData', context);
end
end

function pick(from, ~)
context = get(ancestor(from, 'figure'), 'UserData');
kinds = {'channels', 'components'};
[~, survey] = fraceeg.eeglab.describe(context.EEG, kinds{get(beside(from, 'kind'), 'Value')});
chosen = inputgui('title', 'FracEEG: choose', 'geometry', {1}, 'geomvert', 10, 'skipline', 'off', ...
  'minwidth', 340, 'uilist', {{'style', 'listbox', 'string', survey.names, 'max', 2, 'tag', 'names'}});
if ~isempty(chosen) && ishandle(from)
  set(beside(from, 'which'), 'String', strtrim(sprintf('%d ', chosen{1})));
end
end
