function [T, changed] = pooled(EEG, design, number, wish)
%POOLED One feature of several datasets as one analysis, with each dataset's mean as an epoch and its condition as the label.

[EEG, design] = fraceeg.eeglab.analysed(EEG, design);
[results, changed] = arrayfun(@(one) fraceeg.eeglab.result(one, number, 'warn'), EEG, 'UniformOutput', false);
changed = any([changed{:}]);
if any(cellfun(@(one) strcmp(one.source.kind, 'components'), results))
  error('fraceeg:badSetting', 'The components of different datasets do not match. Choose one by dataset.');
end
[headings, cells] = fraceeg.eeglab.origins(EEG, design);
T = results{1};
[~, name] = fraceeg.internal.feature(T, wish);
channels = cellfun(@(one) {one.channels}, results);
channels = [channels{:}];
[~, first] = unique(lower(channels), 'first');
T.channels = channels(sort(first));
T.label = fraceeg.eeglab.texts(cells(:, strcmp(headings, 'condition')).');
T.start = 1:numel(EEG);
T.counts = 'datasets';
means = NaN(numel(T.channels), numel(EEG));
for k = 1:numel(EEG)
  [~, place] = ismember(lower(results{k}.channels), lower(T.channels));
  means(place, k) = fraceeg.internal.meanOfKnown(fraceeg.internal.feature(results{k}, name), 2);
end
[method, feature] = strtok(name, '_');
T.methods = {method};
T.(method) = struct(feature(2:end), means);
end
