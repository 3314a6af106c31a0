function places = locations(EEG)
%LOCATIONS The places of the channels of some datasets, as the setting locations takes them.
%   A channel takes its place from the first dataset that has one for it.

places = {};
for k = 1:numel(EEG)
  if isfield(EEG, 'chanlocs') && all(isfield(EEG(k).chanlocs, {'labels', 'theta', 'radius'})) ...
      && (k == 1 || ~isequaln(EEG(k).chanlocs, EEG(k - 1).chanlocs))
    own = EEG(k).chanlocs;
    fields = cellfun(@(name) {fraceeg.eeglab.numbers(own, name)}, {'theta'; 'radius'; 'Z'});
    places = [places, fraceeg.internal.call(struct('op', 'locations', 'names', {fraceeg.eeglab.texts({own.labels})}, ...
      'places', reshape(vertcat(fields{:}), 1, [])))]; %#ok<AGROW>
  end
end
if isempty(places)
  places = [];
else
  [~, first] = unique(lower(regexprep(places, '=[^=]*$', '')), 'first');
  places = places(sort(first));
end
end
