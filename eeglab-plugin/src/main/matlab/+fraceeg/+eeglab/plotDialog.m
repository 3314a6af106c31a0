function options = plotDialog(many, design, type)
%PLOTDIALOG Ask for the options of a type of plot. Cancel gives none.

options = {};
kinds = fraceeg.eeglab.plotKinds();
EEG = many(1);
[analyses, last] = fraceeg.eeglab.analysisList(EEG);
if nargin < 3
  type = inputgui('title', 'FracEEG: plot', 'geometry', {[1, 3]}, 'skipline', 'off', 'minwidth', 420, ...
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
  controls = [controls, {{'style', 'text', 'string', captions.(name{1})}, ...
    {'style', 'popupmenu', 'string', offers(last).(name{1}), 'tag', name{1}, 'value', value}}]; %#ok<AGROW>
end
if ~isscalar(many) && ~strcmp(kind{1}, 'scalp')
  controls = [controls, {{'style', 'text', 'string', 'Dataset'}, {'style', 'popupmenu', 'string', cells(:, 1), 'tag', 'dataset'}}];
end
[~, ~, ~, fields] = inputgui('title', ['FracEEG: ' lower(kind{2}) ' -- pop_fraceeg_plot()'], ...
  'uilist', controls, 'geometry', repmat({[1.6, 4]}, 1, numel(controls) / 2), 'skipline', 'off', 'minwidth', 540);
if isempty(fields)
  return
end
options = {'type', kind{1}};
for name = kind{3}
  k = fields.(name{1});
  was.(name{1}) = offers(fields.analysis).(name{1}){k};
  optional = any(strcmp(name{1}, {'label', 'events'})) || isequal({name{1}, kind{1}}, {'channel', 'time'});
  if strcmp(name{1}, 'epoch')
    options = [options, {'epoch', k}]; %#ok<AGROW>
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
offer = struct('feature', {fraceeg.internal.features(T)}, 'label', {[{'(all epochs)'}, labels(:).']}, ...
  'method', {T.methods}, 'channel', {T.channels}, 'epoch', {epochs(1:end - 1)}, ...
  'events', {[{'(those that label epochs)'}, survey.events]});
if strcmp(type, 'time')
  offer.channel = [{'(mean of all)'}, T.channels];
end
end

function refill(from, offers, names)
for name = names
  set(findobj(ancestor(from, 'figure'), 'Tag', name{1}), 'Value', 1, ...
    'String', offers(get(from, 'Value')).(name{1}));
end
end
