function lists = offers(EEG, design, ofResults)
%OFFERS What a command's dialog lets the user pick: channels, events, methods, features and columns.
%   LISTS.states has the values of each of LISTS.columns, and LISTS.by is the
%   first column that holds a question. With OFRESULTS, the stored analyses count.

[source, survey] = fraceeg.eeglab.describe(EEG(1), 'channels');
[headings, cells] = fraceeg.eeglab.origins(EEG, design, true);
states = arrayfun(@(k) {reshape(setdiff(fraceeg.eeglab.texts(cells(:, k)), {''}), 1, [])}, 1:numel(headings));
lists = struct('channels', {survey.names}, 'events', {fraceeg.eeglab.eventValues(EEG, 'type')}, ...
  'methods', {survey.methods}, 'features', {{}}, 'by', 'label');
labels = lists.events;
% The types of instants, such as a stimulus and its response, are seldom the states in question.
telling = numel(labels) > 1 && any(source.durations > 1);
if ofResults
  results = arrayfun(@(one) {fraceeg.eeglab.result(one, [], 'ignore')}, EEG);
  [lists.features, lists.captions] = fraceeg.eeglab.namedFeatures(results{1});
  lists.channels = results{1}.channels;
  each = cellfun(@(T) {T.label(:).'}, results);
  each = [each{:}];
  labels = reshape(setdiff(each, {''}), 1, []);
  % Joined labels, such as rt+square, are what happened to fall into an epoch.
  telling = nnz(cellfun(@(label) ~any(label == '+') && mean(strcmp(each, label)) > 0.05, labels)) > 1;
end
fields = survey.fields(~ismember(lower(survey.fields), lower([headings, {'label'}])));
values = cellfun(@(field) {fraceeg.eeglab.eventValues(EEG, field)}, fields);
useful = cellfun('length', values) > 1 & cellfun('length', values) <= 20;
varied = cellfun('length', states) > 1;
lists.columns = [headings(varied), {'label'}, fields(useful)];
lists.states = [states(varied), {labels}, values(useful)];
wishes = [{'condition', 'task', 'group', 'session'}, repmat({'label'}, 1, double(telling)), ...
          fields(useful & ~strcmp(fields, 'type')), {'label'}];
lists.by = wishes{find(ismember(wishes, lists.columns), 1)};
end
