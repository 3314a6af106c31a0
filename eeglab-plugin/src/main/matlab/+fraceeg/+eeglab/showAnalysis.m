function showAnalysis(EEG)
%SHOWANALYSIS Say in the window of findings what the last analysis of some datasets holds, and what it warns of.

results = arrayfun(@(one) {one.etc.fraceeg}, EEG);
T = results{1};
epochs = sum(cellfun(@(one) numel(one.start), results));
headline = sprintf('%s analysed: %s, %s.', counted(numel(EEG), 'dataset'), counted(numel(T.channels), T.source.kind(1:end - 1)), ...
  counted(epochs, 'epoch'));
cells = cellfun(@(one) {reshape(fraceeg.internal.feature(one, ''), 1, [])}, results);
cells = [cells{:}];
headline = sprintf('%s There is a value for %.0f%% of the channels and epochs.', headline, floor(100 * mean(~isnan(cells))));

% Of several datasets, each kind of warning is shown once, from the first that has it.
[warnings, seen] = deal(struct('lead', {}, 'message', {}, 'parts', {}), {});
for k = 1:numel(results)
  for w = reshape(results{k}.warnings, 1, [])
    if ~any(strcmp(seen, [w.method ':' w.code]))
      seen{end + 1} = [w.method ':' w.code]; %#ok<AGROW>
      about = {fraceeg.eeglab.name(EEG(k)), w.method, ''};
      lead = strjoin(about([~isscalar(EEG), ~isempty(w.method), true]), ', ');
      warnings(end + 1) = struct('lead', lead, 'message', w.message, 'parts', w.parts); %#ok<AGROW>
    end
  end
end
fraceeg.eeglab.showFinding('analyze', {headline}, {'The results are stored in the dataset, and are saved with it.', T.paragraph}, ...
  warnings, cell(0, 2));
end

function text = counted(count, noun)
text = sprintf('%d %s%s', count, noun, repmat('s', 1, double(count ~= 1)));
end
