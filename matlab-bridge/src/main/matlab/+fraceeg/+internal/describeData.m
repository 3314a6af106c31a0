function [about, fetch, options] = describeData(data, options)
%DESCRIBEDATA Describe a user's data to the core, with a function that fetches its samples.
%   DATA is a file name, an array, or a struct with the field data and any of
%   srate, channels, units, types, bad, events, marks and gaps.

[boundaries, options] = fraceeg.internal.takeOption(options, 'boundaries', []);
data = fraceeg.internal.plain(data);
if ischar(data)
  if ~isempty(boundaries)
    error('fraceeg:badSetting', 'boundaries are for a matrix. A file states its own.');
  end
  about = struct('file', fraceeg.internal.absolute(data));
  fetch = [];
  return
end
if ~isstruct(data)
  data = struct('data', {data});
elseif ~isscalar(data) || ~isfield(data, 'data')
  error('fraceeg:badInput', 'The struct must be a single one with the field data.');
elseif isfield(data, 'chanlocs')
  error('fraceeg:badInput', ...
    'This is an EEGLAB dataset. Use pop_fraceeg, which minds its boundaries and events.');
end
samples = data.data;
if iscell(samples)
  error('fraceeg:badInput', ['The data is a cell array. Give a matrix of channels by time; ' ...
    'for a file with several sampling rates, give its name.']);
end
fraceeg.internal.checkSamples(samples);
if iscolumn(samples)
  samples = samples.';
end
[rows, points, trials] = size(samples);
events = field(data, 'events', struct('onset', {}, 'duration', {}, 'label', {}));
marks = field(data, 'marks', struct('onset', {}, 'duration', {}, 'label', {}));
gaps = field(data, 'gaps', struct('onset', {}, 'duration', {}));
if ~all(isfield(events, {'onset', 'duration', 'label'})) || ~all(isfield(marks, {'onset', 'duration', 'label'})) ...
    || ~all(isfield(gaps, {'onset', 'duration'}))
  error('fraceeg:badInput', 'events, marks and gaps need the fields onset and duration, and the first two a label.');
end
about = struct('rows', rows, 'samples', points * trials, ...
  'srate', field(data, 'srate', NaN), 'channels', {cellstr(field(data, 'channels', {}))}, ...
  'units', {cellstr(field(data, 'units', {}))}, 'channelTypes', {cellstr(field(data, 'types', {}))}, ...
  'boundaries', [double(boundaries(:).'), (1:trials - 1) * points + 0.5], ...
  'bad', find(field(data, 'bad', [])), 'markOnsets', [marks.onset], ...
  'markDurations', [marks.duration], 'markLabels', {{marks.label}}, ...
  'eventOnsets', [events.onset], 'eventDurations', [events.duration], ...
  'eventLabels', {{events.label}}, 'gapOnsets', [gaps.onset], 'gapDurations', [gaps.duration]);
fetch = @(channel, first, last) samples(channel, first:last);
end

function value = field(data, name, value)
if isfield(data, name) && ~isempty(data.(name))
  value = data.(name);
end
end
