function EEG = keepFeatures(EEG, design, S)
%KEEPFEATURES Store each dataset's rows of a study's table of features as its last analysis.
%   Every other entry of the menus can then carry on from the study.

[~, origins] = fraceeg.eeglab.origins(EEG, design);
[files, ~, file] = unique(S.features.file);
for k = 1:numel(EEG)
  own = find(ismember(file, find(strcmp(files, origins{k, 1}))));
  if ~isempty(own)
    T = analysisOf(structfun(@(column) column(own), S.features, 'UniformOutput', false), S.analysis);
    [~, fingerprint] = fraceeg.eeglab.samples(EEG(k), 'channels');
    T.source = struct('kind', 'channels', 'fingerprint', fingerprint);
    done = fraceeg.eeglab.keep(EEG(k), T, false);
    [EEG(k).etc, EEG(k).saved] = deal(done.etc, done.saved);
  end
end
end

function T = analysisOf(own, shared)
% The rows go epoch by epoch, so each column is a matrix of channels by epochs as it is.
count = nnz(own.start_s == own.start_s(1));
matrix = @(column) reshape(column, count, []);
first = @(column) reshape(column(1:count:end), 1, []);
T = rmfield(shared, {'features', 'counts', 'warnings'});
T.channels = reshape(own.channel(1:count), 1, []);
T.start = first(own.start_s);
T.stop = first(own.end_s);
T.label = first(own.label);
for name = shared.features
  [method, feature] = strtok(name{1}, '_');
  T.(method).(feature(2:end)) = matrix(own.(name{1}));
end
for name = shared.counts
  T.(name{1}) = matrix(own.(name{1}));
end
[sets, ~, index] = unique(own.warnings);
T.warnings = struct('code', {}, 'method', {}, 'message', {}, 'where', {}, 'parts', {});
for w = reshape(shared.warnings, 1, [])
  where = [];
  if w.ofRows
    holds = cellfun(@(codes) any(strcmp(strsplit(codes, ' '), w.code)), sets);
    where = matrix(holds(index));
  end
  if ~w.ofRows || any(where(:))
    T.warnings(end + 1) = struct('code', regexprep(w.code, '^.*:', ''), 'method', regexprep(w.code, ':?[^:]*$', ''), ...
      'message', ['In the whole study: ' w.message], 'where', where, 'parts', w.parts);
  end
end
end
