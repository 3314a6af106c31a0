function [T, changed] = pooled(EEG, design, number)
%POOLED An analysis of several datasets as one, with each dataset's mean as an epoch and its condition as the label.

[results, changed] = arrayfun(@(one) fraceeg.eeglab.result(one, number), EEG, 'UniformOutput', false);
changed = any([changed{:}]);
if any(cellfun(@(one) strcmp(one.source.kind, 'components'), results))
  error('fraceeg:badSetting', 'The components of different datasets do not match. Choose one by dataset.');
end
[columns, cells] = fraceeg.eeglab.origins(EEG, design);
T = results{1};
T.label = fraceeg.eeglab.texts(cells(:, strcmp(columns, 'condition')).');
T.start = 1:numel(EEG);
T.counts = 'datasets';
for method = T.methods
  for feature = fieldnames(T.(method{1})).'
    means = NaN(numel(T.channels), numel(EEG));
    for k = 1:numel(EEG)
      values = fraceeg.internal.feature(results{k}, [method{1} '_' feature{1}]);
      known = ~isnan(values);
      values(~known) = 0;
      [shared, place] = ismember(lower(T.channels), lower(results{k}.channels));
      means(shared, k) = sum(values(place(shared), :), 2) ./ sum(known(place(shared), :), 2);
    end
    T.(method{1}).(feature{1}) = means;
  end
end
end
