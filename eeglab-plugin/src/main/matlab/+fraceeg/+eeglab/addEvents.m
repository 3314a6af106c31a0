function EEG = addEvents(EEG, episodes, prefix, strengths)
%ADDEVENTS Add episodes to a dataset's events, in the place of earlier ones with that prefix.

events = struct('type', {}, 'latency', {});
if isfield(EEG, 'event') && ~isempty(EEG.event)
  events = EEG.event;
end
if isfield(events, 'fraceeg')
  events = events(cellfun('isempty', {events.fraceeg}) | ~strncmp({events.type}, prefix, numel(prefix)));
end
% Beside our types EEGLAB would turn numbers into text, and '-99' is no boundary to it.
for k = find(cellfun(@isnumeric, {events.type}))
  events(k).type = regexprep(num2str(events(k).type), '^-99$', 'boundary');
end
for k = 1:numel(episodes.onset)
  events(end + 1).type = [prefix episodes.label{k}]; %#ok<AGROW>
  events(end).latency = episodes.onset(k) * double(EEG.srate) + 1;
  events(end).duration = episodes.duration(k) * double(EEG.srate);
  events(end).fraceeg = strengths(k);
end
[~, order] = sort([events.latency]);
EEG.event = events(order);
EEG.saved = 'no';
end
