function values = eventValues(EEG, field)
%EVENTVALUES The distinct values that a field of the events has in some datasets, as text.

values = {};
for k = 1:numel(EEG)
  if isfield(EEG, 'event') && isfield(EEG(k).event, field)
    values = union(values, fraceeg.eeglab.texts({EEG(k).event(labelling(EEG(k))).(field)}));
  end
end
values = reshape(setdiff(values, {'', 'NaN', 'boundary', '-99'}), 1, []);
end

function chosen = labelling(EEG)
% Of trials, only the events at time 0 are worth offering.
chosen = true(size(EEG.event));
if EEG.trials > 1 && numel([EEG.event.latency]) == numel(chosen)
  locks = abs(mod([EEG.event.latency] - 1 + EEG.xmin * EEG.srate + EEG.pnts / 2, EEG.pnts) - EEG.pnts / 2) < 1.01;
  chosen = locks | ~any(locks);
end
end
