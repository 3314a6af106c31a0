function [source, survey] = describe(EEG, kind)
%DESCRIBE Describe a dataset's 'channels' or 'components' to the core, without its samples.
%   SURVEY has their unique names, the cuts, the types of event, an epoch that
%   suits, and the methods. See Datasets.java.

if ~isstruct(EEG) || ~isscalar(EEG) || ~all(isfield(EEG, {'data', 'srate'}))
  error('fraceeg:badInput', 'Give one EEGLAB dataset: a struct with the fields data and srate.');
elseif isempty(EEG.data)
  error('fraceeg:noData', 'The dataset is empty. Load one first.');
elseif ischar(EEG.data)
  shape = [EEG.nbchan, EEG.pnts, EEG.trials];
else
  shape = [size(EEG.data, 1), size(EEG.data, 2), size(EEG.data, 3)];
end
names = repmat({''}, 1, shape(1));
kinds = names;
if strcmp(kind, 'components')
  if ~isfield(EEG, 'icaweights') || isempty(EEG.icaweights)
    error('fraceeg:noChannels', 'The dataset has no ICA components. Run ICA first, or analyse channels.');
  end
  names = arrayfun(@(k) sprintf('IC%d', k), 1:size(EEG.icaweights, 1), 'UniformOutput', false);
elseif isfield(EEG, 'chanlocs') && isfield(EEG.chanlocs, 'labels')
  known = 1:min(shape(1), numel(EEG.chanlocs));
  names(known) = cellfun(@asText, {EEG.chanlocs(known).labels}, 'UniformOutput', false);
  if isfield(EEG.chanlocs, 'type')
    kinds(known) = cellfun(@asText, {EEG.chanlocs(known).type}, 'UniformOutput', false);
  end
end
events = struct('type', {}, 'latency', {});
if isfield(EEG, 'event') && all(isfield(EEG.event, {'type', 'latency'}))
  events = EEG.event;
end
[types, ~, type] = unique(cellfun(@asText, {events.type}, 'UniformOutput', false));
source = struct('rows', numel(names), 'points', shape(2), 'samples', shape(2) * shape(3), ...
  'srate', EEG.srate, 'channels', {names}, 'channelTypes', {kinds}, 'types', {types}, 'type', type, ...
  'latencies', numbers(events, 'latency'), 'durations', numbers(events, 'duration'));
survey = fraceeg.internal.call(struct('op', 'survey', 'source', source));
end

function text = asText(value)
if isnumeric(value)
  value = sprintf('%.15g', value);
end
text = strtrim(char(value));
if isempty(text)
  text = '';
end
end

function values = numbers(events, name)
values = NaN(1, numel(events));
if isfield(events, name)
  items = {events.(name)};
  given = cellfun(@isnumeric, items) & cellfun('prodofsize', items) == 1;
  values(given) = cellfun(@double, items(given));
end
end
