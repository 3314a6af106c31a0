function options = plotDialog(many, design, type)
%PLOTDIALOG Ask for the options of a type of plot. Cancel gives none.

options = {};
kinds = fraceeg.eeglab.plotKinds();
[~, first] = max(fraceeg.eeglab.hasResults(many));
EEG = many(first);
[analyses, last] = fraceeg.eeglab.analysisList(EEG);
if nargin < 3
  explain = fraceeg.eeglab.helpButton('Draw the results that the dataset holds.', strcat(kinds(:, 2), {': '}, kinds(:, 4)).');
  type = inputgui(explain{:}, 'title', 'FracEEG: plot', 'geometry', {[1, 3]}, 'skipline', 'off', 'minwidth', 420, ...
    'uilist', {{'style', 'text', 'string', 'Plot'}, {'style', 'popupmenu', 'string', kinds(:, 2), 'tag', 'type'}});
  if isempty(type)
    return
  end
  type = type{1};
end
kind = kinds(fraceeg.internal.choose('type', type, kinds(:, 1)), :);
all = fraceeg.eeglab.stored(EEG);
[~, survey] = fraceeg.eeglab.describe(EEG, 'channels');
offers = cellfun(@(T) offered(T, kind{1}, survey), all);
[columns, cells] = fraceeg.eeglab.origins(many, design);
if ~isscalar(many)
  conditions = setdiff(fraceeg.eeglab.texts(cells(:, strcmp(columns, 'condition'))), {''});
  [offers.label] = deal([{'(all datasets)'}, conditions(:).']);
end
was = fraceeg.eeglab.recall(['plot_' kind{1}], struct());
captions = struct('feature', 'Feature', 'label', 'State', 'method', 'Method', 'channel', 'Channel or component', ...
  'epoch', 'Epoch', 'events', 'Mark the events');
controls = {{'style', 'text', 'string', 'Analysis'}, {'style', 'popupmenu', 'string', analyses, ...
  'value', last, 'tag', 'analysis', 'callback', @(from, ~) refill(from, offers, kind{3})}};
for name = kind{3}
  value = 1;
  if isfield(was, name{1})
    value = max([1, find(strcmp(offers(last).(name{1}), was.(name{1})))]);
  end
  control = {'style', 'popupmenu', 'string', shown(offers(last), name{1}), 'tag', name{1}, 'value', value};
  controls = [controls, {{'style', 'text', 'string', captions.(name{1})}, control}]; %#ok<AGROW>
end
if ~isscalar(many) && ~strcmp(kind{1}, 'scalp')
  controls = [controls, {{'style', 'text', 'string', 'Dataset'}, {'style', 'popupmenu', 'string', cells(:, 1), 'tag', 'dataset', ...
    'value', first}}];
end
explain = fraceeg.eeglab.helpButton(kind{2}, {kind{4}, '', ...
  'Analysis: a dataset keeps every analysis that was run on it, and this chooses one of them.'});
[~, ~, ~, fields] = inputgui(explain{:}, 'title', ['FracEEG: ' lower(kind{2}) ' -- pop_fraceeg_plot()'], ...
  'uilist', controls, 'geometry', repmat({[1.6, 4]}, 1, numel(controls) / 2), 'skipline', 'off', 'minwidth', 640);
if isempty(fields)
  return
end
options = {'type', kind{1}};
for name = kind{3}
  k = fields.(name{1});
  was.(name{1}) = offers(fields.analysis).(name{1}){k};
  optional = any(strcmp(name{1}, {'label', 'events', 'epoch'})) || isequal({name{1}, kind{1}}, {'channel', 'time'});
  if strcmp(name{1}, 'epoch') && k > 1
    options = [options, {'epoch', k - 1}]; %#ok<AGROW>
  elseif k > 1 || ~optional
    options = [options, name, offers(fields.analysis).(name{1})(k)]; %#ok<AGROW>
  end
end
fraceeg.eeglab.remember(['plot_' kind{1}], was);
if isfield(fields, 'dataset')
  options = [options, {'dataset', fields.dataset}];
end
if fields.analysis ~= last
  options = [options, {'analysis', fields.analysis}];
end
end

function offer = offered(T, type, survey)
labels = unique(T.label(~cellfun('isempty', T.label)));
epochs = strsplit(sprintf('%d: %g to %g s;', [1:numel(T.start); T.start; T.stop]), ';');
lost = sum(~fraceeg.eeglab.usable(T, T.methods{1}), 1);
for k = find(lost)
  epochs{k} = sprintf('%s, rejected in %d of %d %s', epochs{k}, lost(k), numel(T.channels), T.source.kind);
end
[features, captions] = fraceeg.eeglab.namedFeatures(T);
offer = struct('feature', {features}, 'captions', {captions}, ...
  'label', {[{'(all epochs)'}, labels(:).']}, ...
  'method', {T.methods}, 'channel', {T.channels}, 'epoch', {[{'(the first that was not rejected)'}, epochs(1:end - 1)]}, ...
  'events', {[{'(those that label epochs)'}, survey.events]});
if strcmp(type, 'time')
  offer.channel = [{'(mean of all)'}, T.channels];
end
end

function refill(from, offers, names)
for name = names
  set(findobj(ancestor(from, 'figure'), 'Tag', name{1}), 'Value', 1, ...
    'String', shown(offers(get(from, 'Value')), name{1}));
end
end

function items = shown(offer, name)
items = offer.(strrep(name, 'feature', 'captions'));
end
