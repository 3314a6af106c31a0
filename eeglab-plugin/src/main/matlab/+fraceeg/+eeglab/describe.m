function [source, survey] = describe(EEG, kind, options)
%DESCRIBE Describe a dataset's 'channels' or 'components' to the core, without its samples.
%   SURVEY has their unique names, the cuts, the types of event, and the
%   methods. See Datasets.java. Of the events' further fields,
%   the values are sent of those that OPTIONS name.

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
  names(known) = fraceeg.eeglab.texts({EEG.chanlocs(known).labels});
  if isfield(EEG.chanlocs, 'type')
    kinds(known) = fraceeg.eeglab.texts({EEG.chanlocs(known).type});
  end
end
events = struct('type', {}, 'latency', {});
if isfield(EEG, 'event') && all(isfield(EEG.event, {'type', 'latency'}))
  events = EEG.event;
end
[types, ~, type] = unique(fraceeg.eeglab.texts({events.type}));
source = struct('rows', numel(names), 'points', shape(2), 'samples', shape(2) * shape(3), ...
  'srate', EEG.srate, 'channels', {names}, 'channelTypes', {kinds}, 'types', {types}, 'type', type, ...
  'latencies', fraceeg.eeglab.numbers(events, 'latency'), 'durations', fraceeg.eeglab.numbers(events, 'duration'), ...
  'fields', {fieldnames(events).'}, 'values', struct(), 'xmin', 0, 'rejected', marked(EEG, shape(3)), ...
  'bad', [], 'flagged', [], 'badEvents', []);
if isfield(EEG, 'reject') && isfield(EEG.reject, 'gcompreject')
  source.flagged = find(EEG.reject.gcompreject(:).');
end
if strcmp(kind, 'components')
  [source.bad, source.flagged] = deal(source.flagged, []);
elseif isfield(EEG, 'chanlocs') && isfield(EEG.chanlocs, 'status')
  source.bad = find(strcmpi(fraceeg.eeglab.texts({EEG.chanlocs.status}), 'bad'));
end
if isfield(events, 'code')
  source.badEvents = find(strcmpi(fraceeg.eeglab.texts({events.code}), 'Bad Interval'));
end
if isfield(EEG, 'history') && ischar(EEG.history) && ~isempty(EEG.history)
  % The core reads the filters from it.
  source.history = cellstr(EEG.history).';
end
if isfield(EEG, 'xmin') && isscalar(EEG.xmin)
  source.xmin = EEG.xmin;
end
if nargin > 2
  named = {fraceeg.eeglab.option(options, 'labelColumn'), fraceeg.eeglab.option(options, 'by')};
  for name = source.fields(ismember(lower(source.fields), lower(named)))
    source.values.(name{1}) = fraceeg.eeglab.texts({events.(name{1})});
  end
end
if nargout > 1
  survey = fraceeg.internal.call(struct('op', 'survey', 'source', source));
end
end

function trials = marked(EEG, count)
% Each of EEGLAB's ways to reject keeps its own row of marks.
marks = false(1, count);
if count > 1 && isfield(EEG, 'reject') && isstruct(EEG.reject)
  for name = fieldnames(EEG.reject).'
    own = EEG.reject.(name{1});
    if ~isempty(regexp(name{1}, '^(ica)?rej(manual|thresh|const|jp|kurt|freq|global)$', 'once')) && numel(own) == count
      marks = marks | own(:).' ~= 0;
    end
  end
end
trials = find(marks);
end
