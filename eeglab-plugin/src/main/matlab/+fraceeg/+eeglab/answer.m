function [S, panels] = answer(name, about, EEG, design, options)
%ANSWER Run a command on datasets, or on their last analyses. PANELS are those of its figure.

fetch = [];
if any(strcmp(about.takes, 'locations'))
  options = [{'locations', fraceeg.eeglab.locations(EEG)}, options];
end
if about.many || (strcmp(about.input, 'recordings') && ~isscalar(EEG))
  if ~about.many
    options = byColumn(EEG(1), options);
  end
  [source, fetch] = fraceeg.eeglab.describeAll(EEG, design, options);
elseif strcmp(about.input, 'table')
  [EEG, design] = fraceeg.eeglab.analysed(EEG, design);
  results = arrayfun(@(one) {fraceeg.eeglab.result(one, [], 'refuse')}, EEG);
  if isempty(fraceeg.eeglab.option(options, 'by')) && any(strcmp(about.takes, 'states')) ...
      && all(cellfun(@(T) all(strcmp(T.label, results{1}.label{1})), results))
    lists = fraceeg.eeglab.offers(EEG, design, true);
    options = [options, {'by', lists.by}];
  end
  [results, field] = byField(EEG, design, results, options);
  [source, remove] = fraceeg.internal.describeResults(results, ...
    @(table) fraceeg.eeglab.writeTable(EEG, design, results, table, false, true)); %#ok<ASGLU>
  source.field = field;
elseif strcmp(about.input, 'none')
  source = struct('files', {{}});
else
  options = byColumn(EEG, options);
  source = fraceeg.eeglab.describe(EEG, 'channels', options);
  fetch = fraceeg.eeglab.samples(EEG, 'channels');
end
try
  [S, panels] = fraceeg.internal.answer(name, source, fetch, options);
catch failure
  if strcmp(failure.identifier, 'fraceeg:modelMismatch') && ~isempty(strfind(failure.message, 'each person has one'))
    error(failure.identifier, ['The model compares each person''s datasets with each other, and here each person has one. ' ...
      'Select the STUDY, or all datasets of a person. For a model that takes a single dataset, use Train a classifier.']);
  end
  rethrow(failure);
end
end

function yes = isField(EEG, name)
yes = ~isempty(name) && isfield(EEG, 'event') && isstruct(EEG.event) && any(strcmpi(name, fieldnames(EEG.event)));
end

function options = byColumn(EEG, options)
[by, rest] = fraceeg.internal.takeOption(options, 'by', '');
if isField(EEG, by)
  options = [rest, {'labelColumn', by}];
end
end

function [results, by] = byField(EEG, design, results, options)
% States from a field of the events label the stored epochs anew, unless the design has that column.
by = fraceeg.eeglab.option(options, 'by');
[columns, cells] = fraceeg.eeglab.origins(EEG, design, true);
if ~isField(EEG(1), by) || strcmpi(by, 'label') || ~all(cellfun('isempty', cells(:, strcmpi(columns, by))))
  by = '';
  return
end
for k = 1:numel(EEG)
  results{k}.label = fraceeg.internal.call(struct('op', 'relabel', 'field', by, ...
    'source', fraceeg.eeglab.describe(EEG(k), 'channels', options), 'start', results{k}.start, 'stop', results{k}.stop));
end
end
